package io.github.s112.catalogue;

import io.github.s112.catalogue.checks.Catalogues;
import io.github.s112.catalogue.checks.XmlValidator;
import io.github.s112.catalogue.findings.Findings;
import io.github.s112.catalogue.findings.ValidationOptions;
import io.github.s112.catalogue.types.Catalogue;
import io.github.s112.catalogue.types.CompoundType;
import io.github.s112.io.bytes.FileChecksum;
import io.github.s112.io.bytes.Sha256;
import io.github.s112.io.files.Failures;
import io.github.s112.io.formats.Source;
import io.github.s112.io.options.Options;
import io.github.s112.model.Profile;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.Message;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An S-100 feature catalogue: what it defines, and whether a dataset keeps to it.
 *
 * <pre>{@code
 * ValidationReport report = FeatureCatalogue.s112(Profile.EXTENDED).validate(Path.of("tides.gml"));
 * List<ObjectType> types = FeatureCatalogue.load(Path.of("FC.xml")).featureTypes();
 * }</pre>
 *
 * <p>A catalogue is immutable and may be shared between threads. Nothing is fetched from a network.
 */
public final class FeatureCatalogue {
    private final Catalogue catalogue;
    private final @Nullable Profile profile;
    private final Options options;

    private FeatureCatalogue(Catalogue catalogue, @Nullable Profile profile, Options options) {
        this.options = options;
        this.catalogue = catalogue;
        this.profile = profile;
    }

    /** Returns this toolkit's catalogue for a profile of S-112. {@link S112Catalogue} gives it as XML. */
    public static FeatureCatalogue s112(Profile profile) {
        return new FeatureCatalogue(
                Catalogue.of(profile), profile, Options.NONE.with(ValidationOptions.PROFILE, profile));
    }

    /**
     * Reads a catalogue of S-100 Edition 5.0 to 5.2. If the catalogue has faults, its usable parts are still loaded. To
     * find the faults, pass its file to {@link #validate(Path)}.
     *
     * @throws S112Exception if the file cannot be read, or is no catalogue
     */
    public static FeatureCatalogue load(Path file) throws IOException {
        return new FeatureCatalogue(Catalogue.read(file), null, Options.NONE);
    }

    /** Returns a catalogue like this one that also runs the checks for the given geometry level. */
    public FeatureCatalogue withGeometryLevel(GeometryLevel level) {
        return new FeatureCatalogue(catalogue, profile, options.with(ValidationOptions.GEOMETRY_LEVEL, level));
    }

    /** Returns the catalogue's name. */
    public String name() {
        return catalogue.name();
    }

    /** Returns the catalogue's version. */
    public String version() {
        return catalogue.version();
    }

    /** Returns the product, such as {@code S-112}; empty if the catalogue names none. */
    public String productId() {
        return catalogue.productId();
    }

    /** Returns the feature types, in the catalogue's order. */
    public List<ObjectType> featureTypes() {
        return types(CompoundType.Kind.FEATURE);
    }

    /** Returns the information types, in the catalogue's order. */
    public List<ObjectType> informationTypes() {
        return types(CompoundType.Kind.INFORMATION);
    }

    private List<ObjectType> types(CompoundType.Kind kind) {
        return catalogue.types().values().stream()
                .filter(type -> type.kind() == kind)
                .map(Definitions::objectType)
                .toList();
    }

    /** Finds a feature type or an information type by its code. */
    public Optional<ObjectType> type(String code) {
        return Optional.ofNullable(catalogue.types().get(code)).map(Definitions::objectType);
    }

    /** Returns the simple attributes and then the complex ones, in the catalogue's order. */
    public List<AttributeType> attributes() {
        return Stream.concat(
                        catalogue.simpleAttributes().values().stream().map(Definitions::simple),
                        catalogue.complexAttributes().values().stream().map(Definitions::complex))
                .toList();
    }

    /** Finds a simple or a complex attribute by its code. */
    public Optional<AttributeType> attribute(String code) {
        return Optional.ofNullable(catalogue.simpleAttributes().get(code))
                .map(Definitions::simple)
                .or(() -> Optional.ofNullable(catalogue.complexAttributes().get(code))
                        .map(Definitions::complex));
    }

    /**
     * Checks a dataset in GML or plain XML against this catalogue, reading it as a stream. If the file is itself a
     * catalogue, checks that catalogue alone. A mistake in the data is a finding, not an exception.
     */
    public ValidationReport validate(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return validate(file.toString(), in);
        } catch (IOException e) {
            throw Failures.reading(file.toString(), e);
        }
    }

    /** Checks a stream, which is left open. Findings use the given name as their file name. */
    public ValidationReport validate(String name, InputStream in) throws IOException {
        Findings report = new Findings(Severity.ERROR, Message::forJava);
        Sha256 sum = new Sha256();
        InputStream watched = sum.watching(in);
        new XmlValidator(
                        options,
                        (of, root) -> "",
                        profile == null ? Catalogues.only(catalogue) : new Catalogues(),
                        report)
                .check(new Source(name, watched, null));
        watched.transferTo(OutputStream.nullOutputStream());
        report.finish(options, List.of(new FileChecksum(name, sum.size(), sum.finish())));
        return report;
    }
}
