package io.github.s112.convert.internal.validation;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.catalogue.Finding;
import io.github.s112.catalogue.checks.Catalogues;
import io.github.s112.catalogue.checks.XmlValidator;
import io.github.s112.catalogue.findings.AllFindings;
import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.CheckList;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.findings.Findings;
import io.github.s112.catalogue.findings.KnownFinding;
import io.github.s112.catalogue.findings.Location;
import io.github.s112.catalogue.findings.ValidationOptions;
import io.github.s112.convert.internal.input.Inputs;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.gml.Gml;
import io.github.s112.imports.format.ListFiles;
import io.github.s112.io.bytes.FileChecksum;
import io.github.s112.io.bytes.Sha256;
import io.github.s112.io.files.Failures;
import io.github.s112.io.files.Staging;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.formats.ReadableFormat;
import io.github.s112.io.formats.Source;
import io.github.s112.io.options.Options;
import io.github.s112.io.xml.Namespaces;
import io.github.s112.model.S112Exception;
import io.github.s112.model.TableOptions;
import io.github.s112.model.messages.Failure;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.messages.Warnings;
import io.github.s112.model.text.ValueText;
import io.github.s112.xml.PlainXml;
import io.github.s112.xml.format.XmlFormat;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sends each input to the checks for its format, and writes the report files. */
public final class ValidationRun {
    private static final Map<String, Function<Findings, String>> REPORTS =
            Map.of("json", Findings::toJson, "html", Findings::toHtml, "xml", Findings::toJUnitXml);
    /** A file with such a name is meant to be a dataset, so it fails if it holds nothing. */
    private static final Pattern NAMED_AS_DATASET = Pattern.compile("(?is).*\\.(xml|csv|geojson|gpkg)(\\.gz)?");

    private final Options options;
    private final Consumer<Finding> listener;
    private final List<FileChecksum> read = new ArrayList<>();
    private boolean anythingChecked;
    private String presentFile = "";

    /** Creates a run. The listener gets every finding, if the options ask for all findings. */
    public ValidationRun(Options options, Consumer<Finding> listener) {
        this.options = options;
        this.listener = listener;
    }

    public void run(Inputs inputs, Findings findings) throws IOException {
        List<Path> inputFiles = inputs.files();
        Catalogues catalogues = Catalogues.of(options);
        List<Path> kept = new ArrayList<>(inputFiles);
        kept.addAll(catalogues.files());
        options.get(ValidationOptions.ACCEPT).ifPresent(kept::add);
        try (Staging staging = new Staging(kept);
                AllFindings all = options.has(ValidationOptions.ALL_FINDINGS) ? new AllFindings() : null) {
            Map<Staging.Entry, String> reports = new LinkedHashMap<>();
            for (Path report : options.get(ValidationOptions.REPORT).orElse(List.of())) {
                String form = report.toString().replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT);
                if (!REPORTS.containsKey(form)) {
                    throw Failures.options(ValidationOptions.REPORT
                            .with(report.toString())
                            .then(": the name must end in .json, .html or .xml (for JUnit)."));
                }
                reports.put(staging.add(report), form);
            }
            readAccepted(findings);
            if (all != null) {
                findings.onFinding(listener.andThen(all::add));
            }
            check(inputs, inputFiles, catalogues, findings);
            findings.finish(options, read);
            for (Map.Entry<Staging.Entry, String> report : reports.entrySet()) {
                write(findings, all, report.getValue(), report.getKey());
            }
            staging.commit();
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private static void write(Findings findings, @Nullable AllFindings all, String form, Staging.Entry file)
            throws IOException {
        if (all == null || form.equals("xml")) {
            file.write(Objects.requireNonNull(REPORTS.get(form)).apply(findings));
            return;
        }
        try (Writer out = new BufferedWriter(new OutputStreamWriter(file.open(), UTF_8))) {
            if (form.equals("json")) {
                findings.writeJson(all, out);
            } else {
                findings.writeHtml(all, out);
            }
        }
    }

    private void readAccepted(Findings findings) throws IOException {
        Path file = options.get(ValidationOptions.ACCEPT).orElse(null);
        if (file == null) {
            return;
        }
        List<String> ids = Stream.of(Check.values()).map(Check::id).toList();
        List<KnownFinding> known = new ArrayList<>();
        for (Map.Entry<Long, List<String>> row :
                ListFiles.knownFindings(file, (kind, warning) -> {}).entrySet()) {
            List<String> cells = row.getValue();
            String place = file + ":" + row.getKey();
            if (!ids.contains(cells.get(0).toUpperCase(Locale.ROOT))) {
                throw new S112Exception(
                        S112Exception.Kind.CANNOT_RUN,
                        place + ": " + ValueText.quoted(cells.get(0))
                                + " is not the id of a check, such as 100_0005. Copy it from the report.");
            }
            known.add(new KnownFinding(place, cells.get(0), cells.get(1), cells.get(2), cells.get(3)));
        }
        findings.accept(known);
        read.add(FileChecksum.of(file));
    }

    private XmlValidator validator(Catalogues catalogues, Findings findings) throws IOException {
        try {
            return new XmlValidator(
                    options,
                    (of, root) -> root.equals(Namespaces.PLAIN_ROOT) ? PlainXml.schema(of) : Gml.schema(of),
                    catalogues,
                    findings);
        } catch (FileSystemException e) {
            throw Failures.reading(String.valueOf(e.getFile()), e);
        }
    }

    private void check(Inputs inputs, List<Path> files, Catalogues catalogues, Findings findings) throws IOException {
        ExchangeSets sets = new ExchangeSets(inputs, files);
        sets.addCatalogues(catalogues, findings);
        XmlValidator xml = validator(catalogues, findings);
        ReadOptions readOptions = ReadOptions.NONE.with(options.get(ValidationOptions.LAYER)
                .map(TableOptions.NONE::withLayer)
                .orElse(TableOptions.NONE));
        inputs.withChecksums().passOver(name -> {
            presentFile = name;
            boolean is = sets.isBesideDatasets(name);
            if (is) {
                findings.note(name + ": passed over, as it is part of an exchange set and no dataset.");
            }
            return is || sets.isExchangeCatalogue(name);
        });
        List<S112Exception> refusals = new ArrayList<>();
        Warnings unread = (kind, warning) -> {
            if (kind == WarningKind.NOT_GML) {
                findings.add(new Fault(Check.MALFORMED_XML, warning), Location.of(presentFile));
                endUnchecked(presentFile, "no XML", findings);
            } else {
                findings.add(new Fault(Check.UNREADABLE_RECORD, warning), Location.NOWHERE);
            }
        };
        List<Inputs.Part> parts = inputs.parts(Settings.DEFAULT);
        for (Inputs.Part part : parts) {
            part.read(
                    unread,
                    (source, format) -> {
                        // A file in an archive has no checksum of its own among the inputs.
                        boolean isInArchive =
                                source.file() == null && source.name().contains("!");
                        if (parts.size() == 1 && !isInArchive) {
                            catalogues.expectOneDataset();
                        }
                        Sha256 sum = new Sha256();
                        InputStream in = isInArchive ? sum.watching(source.stream()) : source.stream();
                        checkFile(
                                new Source(source.name(), in, source.file()),
                                format,
                                xml,
                                readOptions,
                                findings,
                                refusals);
                        if (isInArchive) {
                            in.transferTo(OutputStream.nullOutputStream());
                            read.add(new FileChecksum(source.name(), sum.size(), sum.finish()));
                        }
                    },
                    inputs::count);
        }
        List<FileChecksum> ofSets =
                files.size() == 1 && sets.isExchangeCatalogue(files.get(0).toString())
                        ? List.of()
                        : sets.check(findings);
        anythingChecked |= !ofSets.isEmpty();
        read.addAll(ofSets);
        read.addAll(inputs.checksums());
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

    private void checkFile(
            Source source,
            ReadableFormat format,
            XmlValidator xml,
            ReadOptions readOptions,
            Findings findings,
            List<S112Exception> refusals)
            throws IOException {
        try {
            if (format instanceof XmlFormat) {
                anythingChecked |= xml.check(source);
            } else if (source.name().matches("(?is).*\\.gml")) {
                // The file may be empty, or hold a server's error message. If we read it as a log, we would find no
                // fault.
                findings.add(
                        new Fault(Check.MALFORMED_XML, "The file is named as GML, but holds no XML.")
                                .remedy("Get a whole copy of it."),
                        Location.of(source.name()));
                endUnchecked(source.name(), "no XML", findings);
                anythingChecked = true;
            } else {
                anythingChecked |= RecordChecks.check(
                        source,
                        format,
                        readOptions,
                        NAMED_AS_DATASET.matcher(source.name()).matches(),
                        findings);
            }
        } catch (S112Exception e) {
            if (e.kind() != S112Exception.Kind.OPTIONS) {
                throw e;
            }
            if (refusals.isEmpty()) {
                refusals.add(e);
            }
            findings.add(
                    new Fault(Check.UNCHECKED_INPUT, Message.of(e).mapWords(words -> words.replaceAll("\\s+", " "))),
                    Location.of(source.name()));
            endUnchecked(source.name(), "not checked", findings);
        }
    }

    private static void endUnchecked(String file, String description, Findings findings) {
        CheckList.forAnyProduct()
                .forEach(check ->
                        findings.skip(check, Message.of("Not in a file that could not be checked at all."), 0));
        findings.checked(file, description);
    }
}
