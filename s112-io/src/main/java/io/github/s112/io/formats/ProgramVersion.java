package io.github.s112.io.formats;

import java.lang.module.ModuleDescriptor;
import java.util.Objects;
import java.util.Optional;

/** The version of this library, which summaries and manifests record. */
public final class ProgramVersion {
    /** Such as "1.2.0". The classes of a build that was not packaged have no version. */
    public static final String TEXT = Optional.ofNullable(
                    ProgramVersion.class.getModule().getDescriptor())
            .flatMap(ModuleDescriptor::rawVersion)
            .orElse(Objects.requireNonNullElse(
                    ProgramVersion.class.getPackage().getImplementationVersion(), "unknown"));

    private ProgramVersion() {}
}
