package io.github.s112.convert;

import io.github.s112.catalogue.Severity;
import io.github.s112.catalogue.ValidationReport;
import io.github.s112.convert.internal.input.Inputs;
import io.github.s112.convert.internal.validation.ValidationRun;
import io.github.s112.model.Profile;
import io.github.s112.model.S112Exception;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * Checks S-112 datasets, other S-100 products' GML, catalogues and raw FI 31 logs. Nothing is fetched from a network.
 *
 * <pre>{@code
 * ValidationReport report = Validation.of(Path.of("tides.gml")).run();
 * }</pre>
 *
 * <p>A mistake in the data is a finding. An {@link S112Exception} means that the checks could not be run. A validation
 * is not thread-safe.
 */
public final class Validation {
    private final Inputs inputs;
    private final ValidationRun run = new ValidationRun();

    private Validation(Inputs inputs) {
        this.inputs = inputs;
    }

    /** Checks files and folders, which may be compressed. */
    public static Validation of(Path... inputs) {
        return new Validation(new Inputs(InputFormat.KNOWN).addAll(inputs));
    }

    /** Checks a stream, which is left open. The name stands for it in findings. */
    public static Validation of(String name, InputStream in) {
        return new Validation(new Inputs(InputFormat.KNOWN).add(name, in));
    }

    /** Checks against this profile of S-112, and not the one that a dataset's namespace names. */
    public Validation profile(Profile profile) {
        run.profile = profile;
        return this;
    }

    /** Checks against a product's feature catalogue, of S-100 Edition 5.0 to 5.2. */
    public Validation catalogue(Path file) {
        run.catalogue = file;
        return this;
    }

    /** Adds XSD validation, with a folder that holds a copy of the official S-100 schemas. */
    public Validation schemas(Path folder) {
        run.schemas = folder;
        return this;
    }

    /** Adds the check of S-100's convention for file names. */
    public Validation checkNames() {
        run.checkNames = true;
        return this;
    }

    /** Chooses the mildest class that the report's texts call a failure. The default is {@link Severity#ERROR}. */
    public Validation failOn(Severity severity) {
        run.failOn = severity;
        return this;
    }

    /** Runs the checks. */
    public ValidationReport run() throws IOException {
        return run.run(inputs, List.of());
    }
}
