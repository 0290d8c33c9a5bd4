package io.github.s112.convert;

import io.github.s112.catalogue.Finding;
import io.github.s112.catalogue.GeometryLevel;
import io.github.s112.catalogue.Severity;
import io.github.s112.catalogue.ValidationReport;
import io.github.s112.catalogue.findings.Findings;
import io.github.s112.catalogue.findings.ValidationOptions;
import io.github.s112.convert.internal.input.Inputs;
import io.github.s112.convert.internal.validation.ValidationRun;
import io.github.s112.io.options.Option;
import io.github.s112.io.options.Options;
import io.github.s112.model.Profile;
import io.github.s112.model.S112Exception;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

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
    private Options options = Options.NONE;
    private Wording wording = Wording.JAVA;
    private Consumer<Finding> onFinding = finding -> {};

    private Validation(List<Input> given) {
        inputs = Input.together(given);
    }

    /** Checks files, folders and streams, in order. */
    public static Validation of(List<Input> inputs) {
        return new Validation(inputs);
    }

    /** Checks files and folders, which may be compressed. */
    public static Validation of(Path... inputs) {
        return of(Input.all(inputs));
    }

    /** Checks a stream, which is left open. The name stands for it in findings. */
    public static Validation of(String name, InputStream in) {
        return of(List.of(Input.of(name, in)));
    }

    /** Checks against this profile of S-112, and not the one that a dataset's namespace names. */
    public Validation profile(Profile profile) {
        return with(ValidationOptions.PROFILE, profile);
    }

    /**
     * Adds a product's feature catalogue, of S-100 Edition 5.0 to 5.2, or a folder of catalogues. Each dataset is
     * checked against that of its own product. If there is one catalogue and one dataset, that catalogue is used.
     */
    public Validation catalogue(Path file) {
        List<Path> earlier = options.get(ValidationOptions.CATALOGUE).orElse(List.of());
        return with(
                ValidationOptions.CATALOGUE,
                Stream.concat(earlier.stream(), Stream.of(file)).toList());
    }

    /**
     * Reads a table of known findings, with the columns check and reason, and optionally file and feature. Such
     * findings are shown as accepted, and do not fail the run.
     */
    public Validation accept(Path file) {
        return with(ValidationOptions.ACCEPT, file);
    }

    /**
     * Gives every finding to the {@link #onFinding listener}, and to the JSON and HTML {@link #report files}. The
     * report that {@link #run} returns still holds only the first findings, so that its memory is bounded.
     */
    public Validation allFindings() {
        return with(ValidationOptions.ALL_FINDINGS, true);
    }

    /**
     * Gives each finding to a listener as soon as it is made, perhaps on another thread. It needs {@link #allFindings}.
     */
    public Validation onFinding(Consumer<? super Finding> listener) {
        onFinding = finding -> Caller.callBack(() -> listener.accept(finding));
        return this;
    }

    /** Adds XSD validation, with a folder that holds a copy of the official S-100 schemas. */
    public Validation schemas(Path folder) {
        return with(ValidationOptions.SCHEMAS, folder);
    }

    /** Adds the checks that depend on the product's level of geometry. */
    public Validation geometryLevel(GeometryLevel level) {
        return with(ValidationOptions.GEOMETRY_LEVEL, level);
    }

    /** Names the layer of a GeoPackage. It is needed only if several hold observations. */
    public Validation layer(String name) {
        return with(ValidationOptions.LAYER, name);
    }

    /** Adds the check of S-100's convention for file names. */
    public Validation checkNames() {
        return with(ValidationOptions.CHECK_NAMES, true);
    }

    /**
     * Chooses the lowest severity that counts as a failure, both in the report's texts and for {@link
     * ValidationReport#failed()}. The default is {@link Severity#ERROR}.
     */
    public Validation failOn(Severity severity) {
        return with(ValidationOptions.FAIL_ON, severity);
    }

    /**
     * Also writes the report to a file. The extension chooses the format: {@code .json}, {@code .html}, or {@code .xml}
     * for JUnit. Call this again to write more files.
     */
    public Validation report(Path file) {
        List<Path> earlier = options.get(ValidationOptions.REPORT).orElse(List.of());
        return with(
                ValidationOptions.REPORT,
                Stream.concat(earlier.stream(), Stream.of(file)).toList());
    }

    /** Tells a listener how far the inputs have been read. */
    public Validation onProgress(Progress listener) {
        inputs.onProgress(Caller.guarded(listener));
        return this;
    }

    /**
     * Sets an option by its flag, with its value as it is typed on the command line: {@code option("--profile",
     * "draft")}. An option that has no value takes an empty text. {@link CommandOptions#VALIDATE} lists the options.
     *
     * @throws S112Exception if there is no such option, or the text is not a value of it
     */
    public Validation option(String flag, String text) throws S112Exception {
        try {
            options = CommandOptions.VALIDATE.with(options, flag, text);
        } catch (S112Exception e) {
            throw wording.worded(e);
        }
        return this;
    }

    private <T> Validation with(Option<T> option, T value) {
        options = options.with(option, value);
        return this;
    }

    /** Chooses how messages name an option. The default is {@link Wording#JAVA}. */
    public Validation wording(Wording chosen) {
        wording = chosen;
        return this;
    }

    /** Runs the checks. An interrupt ends them with an {@link InterruptedIOException}. */
    public ValidationReport run() throws IOException {
        return Caller.run(wording, () -> {
            Findings report =
                    new Findings(options.get(ValidationOptions.FAIL_ON).orElse(Severity.ERROR), wording::text);
            new ValidationRun(options, onFinding).run(inputs, report);
            return report;
        });
    }
}
