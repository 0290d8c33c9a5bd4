package io.github.s112.convert.internal.validation;

import io.github.s112.catalogue.checks.XmlValidator;
import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.findings.Findings;
import io.github.s112.catalogue.findings.Location;
import io.github.s112.catalogue.findings.ValidationOptions;
import io.github.s112.convert.internal.input.Inputs;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.gml.Gml;
import io.github.s112.io.files.Failures;
import io.github.s112.io.files.Staging;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.options.Options;
import io.github.s112.io.xml.Namespaces;
import io.github.s112.model.S112Exception;
import io.github.s112.model.TableOptions;
import io.github.s112.model.messages.Failure;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.xml.PlainXml;
import io.github.s112.xml.format.XmlFormat;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sends each input to the checks for its format, and writes the report files. */
public final class ValidationRun {
    private static final Map<String, Function<Findings, String>> REPORTS =
            Map.of("json", Findings::toJson, "html", Findings::toHtml, "xml", Findings::toJUnitXml);
    /** The signatures, certificates and support files of an exchange set (S-100 Part 17). */
    private static final Pattern BESIDE_DATASETS = Pattern.compile(
            "(?is).*(\\.(sign?|crt|pem)|S100_ROOT[/\\\\](.*[/\\\\])?(SUPPORT_FILES|CATALOGUES)[/\\\\].*)");

    private final Options options;
    private final @Nullable Path catalogue;
    private boolean anythingChecked;

    public ValidationRun(Options options) {
        this.options = options;
        catalogue = options.get(ValidationOptions.CATALOGUE).orElse(null);
    }

    public void run(Inputs inputs, Findings findings) throws IOException {
        List<Path> read = new ArrayList<>(inputs.files());
        if (catalogue != null) {
            read.add(catalogue);
        }
        try (Staging staging = new Staging(read)) {
            Map<Staging.Entry, Function<Findings, String>> files = new LinkedHashMap<>();
            for (Path report : options.get(ValidationOptions.REPORT).orElse(List.of())) {
                Function<Findings, String> form = REPORTS.get(
                        report.toString().replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT));
                if (form == null) {
                    throw Failures.options(ValidationOptions.REPORT
                            .with(report.toString())
                            .then(": the name must end in .json, .html or .xml (for JUnit)."));
                }
                files.put(staging.add(report), form);
            }
            check(inputs, findings);
            for (Map.Entry<Staging.Entry, Function<Findings, String>> file : files.entrySet()) {
                file.getKey().write(file.getValue().apply(findings));
            }
            staging.commit();
        }
    }

    private void check(Inputs inputs, Findings findings) throws IOException {
        XmlValidator xml;
        try {
            xml = new XmlValidator(
                    options,
                    (of, root) -> root.equals(Namespaces.PLAIN_ROOT) ? PlainXml.schema(of) : Gml.schema(of),
                    findings);
        } catch (IOException e) {
            throw Failures.reading(
                    e instanceof FileSystemException failure
                            ? String.valueOf(failure.getFile())
                            : String.valueOf(catalogue),
                    e);
        }
        ReadOptions readOptions = ReadOptions.NONE.with(options.get(ValidationOptions.LAYER)
                .map(TableOptions.NONE::withLayer)
                .orElse(TableOptions.NONE));
        inputs.passOver(name -> {
            boolean is = BESIDE_DATASETS.matcher(name).matches();
            if (is) {
                findings.note(name + ": passed over, as it is part of an exchange set and no dataset.");
            }
            return is;
        });
        List<S112Exception> refusals = new ArrayList<>();
        inputs.read(
                Settings.DEFAULT,
                (kind, warning) -> findings.add(
                        new Fault(kind == WarningKind.NOT_GML ? Check.MALFORMED_XML : Check.UNREADABLE_RECORD, warning),
                        Location.NOWHERE),
                (source, format) -> {
                    try {
                        if (format instanceof XmlFormat) {
                            anythingChecked |= xml.check(source);
                        } else if (source.name().matches("(?is).*\\.gml")) {
                            // The file may be empty, or hold a server's error message. If we read it as a log, we would
                            // find no fault.
                            findings.add(
                                    new Fault(Check.MALFORMED_XML, "The file is named as GML, but holds no XML.")
                                            .remedy("Get a whole copy of it."),
                                    Location.of(source.name()));
                            findings.checked(source.name(), "no XML");
                            anythingChecked = true;
                        } else {
                            anythingChecked |= RecordChecks.check(source, format, readOptions, findings);
                        }
                    } catch (S112Exception e) {
                        if (e.kind() != S112Exception.Kind.OPTIONS) {
                            throw e;
                        }
                        if (refusals.isEmpty()) {
                            refusals.add(e);
                        }
                        findings.add(
                                new Fault(
                                        Check.UNCHECKED_INPUT,
                                        Message.of(e).mapWords(words -> words.replaceAll("\\s+", " "))),
                                Location.of(source.name()));
                        findings.checked(source.name(), "not checked");
                    }
                });
        if (!anythingChecked) {
            throw !refusals.isEmpty()
                    ? refusals.get(0)
                    : new Failure(
                            S112Exception.Kind.DATA,
                            Message.of(
                                            "nothing to validate: the input holds no dataset, no catalogue and no FI 31 message. To see what it does hold, ")
                                    .then(Message.either("run s112 inspect.", "use Inspection.")));
        }
    }
}
