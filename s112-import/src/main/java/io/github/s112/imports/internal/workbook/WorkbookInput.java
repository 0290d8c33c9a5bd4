package io.github.s112.imports.internal.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.imports.internal.publishers.Publishers;
import io.github.s112.imports.internal.table.TableInput;
import io.github.s112.io.bytes.ScratchFile;
import io.github.s112.io.bytes.UnicodeStream;
import io.github.s112.io.files.Failures;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.formats.ReportReader;
import io.github.s112.io.formats.Source;
import io.github.s112.io.options.TableOptionList;
import io.github.s112.io.threads.Interruption;
import io.github.s112.model.S112Exception;
import io.github.s112.model.TableOptions;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.messages.Warnings;
import io.github.s112.model.reports.CallRecorder;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.text.ValueText;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads the sheet of a workbook that the user named, or else the only one with a table. */
public final class WorkbookInput {

    private final Source source;

    /** The options of a table of data, or null for a list, whose sheet cannot be chosen. */
    private final @Nullable ReadOptions options;

    private final ReportSink sink;

    private WorkbookInput(Source source, @Nullable ReadOptions options, ReportSink sink) {
        this.source = source;
        this.options = options;
        this.sink = sink;
    }

    public static ReportReader reader(ReadOptions options, ReportReader logs) {
        return (source, sink) -> {
            try (ScratchFile csv = new ScratchFile()) {
                String sheet = new WorkbookInput(source, options, sink).copySheet(csv);
                TableInput.reader(options, text -> Publishers.tableIn(text).titled(sheet), logs)
                        .read(new Source(source.name(), UnicodeStream.ofUtf8(csv.stream()), null), sink);
            }
        };
    }

    /** Returns the only sheet that holds anything, as CSV in UTF-8. */
    public static byte[] onlySheetAsCsv(String name, byte[] workbook, Warnings warnings) throws IOException {
        ReportSink sink = new CallRecorder() {
            @Override
            protected void record(Call call) {
                // A list has no records to count. Only the warnings matter.
            }

            @Override
            public void warn(WarningKind kind, Message message) {
                warnings.warn(kind, message);
            }
        };
        try (ScratchFile csv = new ScratchFile()) {
            new WorkbookInput(new Source(name, new ByteArrayInputStream(workbook), null), null, sink).copySheet(csv);
            return csv.stream().readAllBytes();
        }
    }

    /** Writes the sheet as CSV, and returns its name. */
    private String copySheet(ScratchFile csv) throws IOException {
        try {
            byte[] workbook = WorkbookLimits.checked(source);
            Parts parts = new Parts(workbook);
            if (StrictForm.isUsedBy(parts)) {
                return copySheet(StrictForm.asUsual(parts), csv);
            }
            try {
                return copySheet(workbook, csv);
            } catch (RuntimeException e) {
                if (!StrictForm.isAboutDateCell(e)) {
                    throw e;
                }
                csv.channel().truncate(0);
                return copySheet(StrictForm.asUsual(parts), csv);
            }
        } catch (S112Exception e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged workbook with many kinds of exception. It also wraps our own exception when
            // the CSV cannot be written.
            Interruption.check();
            if (e.getCause() instanceof S112Exception cause) {
                throw cause;
            }
            if (e.getCause() instanceof Error cause) {
                throw cause;
            }
            throw new S112Exception(
                    S112Exception.Kind.CANNOT_RUN,
                    source.name() + ": the workbook cannot be read ("
                            + ValueText.printable(String.valueOf(e.getMessage()))
                            + "). Save it again from a spreadsheet program, or save the sheet as CSV.",
                    e);
        }
    }

    private String copySheet(byte[] workbook, ScratchFile csv) throws IOException {
        Parts parts = new Parts(workbook);
        boolean hasStyles = !parts.stylesPart().isEmpty();
        try (ReadableWorkbook book = new ReadableWorkbook(
                new ByteArrayInputStream(workbook), new org.dhatim.fastexcel.reader.ReadingOptions(hasStyles, false))) {
            Cells cells = new Cells(book.isDate1904(), parts.asksForCalculation());
            List<Sheet> sheets = book.getSheets().toList();
            try {
                Sheet sheet = chosen(sheets, cells);
                SheetText text =
                        new SheetText(source.name(), sheet, cells, new SheetMarks(parts, sheet.getId()), statedUnits());
                text.write(
                        new BufferedWriter(new OutputStreamWriter(csv.output(), UTF_8)),
                        WorkbookLimits.mostExpanded(workbook));
                text.report(sink);
                return sheet.getName();
            } catch (OutOfMemoryError e) {
                // The library allocates memory up to whatever column a cell claims to be in. So look for an impossible
                // column. If there is none, the workbook did not cause the error.
                for (Sheet sheet : sheets) {
                    WorkbookLimits.checkColumns(source.name(), parts, sheet.getId());
                }
                throw e;
            }
        }
    }

    private StatedUnits statedUnits() {
        return new StatedUnits(
                options != null && options.table().unit().orElse(TableOptions.LevelUnit.M) != TableOptions.LevelUnit.M);
    }

    private Sheet chosen(List<Sheet> sheets, Cells cells) throws IOException {
        Optional<String> named =
                options == null ? Optional.empty() : options.table().sheet();
        sink.used(TableOptionList.SHEET);
        if (named.isPresent()) {
            return sheets.stream()
                    .filter(sheet ->
                            sheet.getName().strip().equalsIgnoreCase(named.get().strip()))
                    .findFirst()
                    .orElseThrow(() -> Failures.options(Message.of(source.name() + ": ")
                            .then(TableOptionList.SHEET)
                            .then(" names " + ValueText.quoted(named.get()) + ", but the sheets are " + names(sheets)
                                    + ".")));
        }
        List<Sheet> filled = new ArrayList<>();
        List<Sheet> tables = new ArrayList<>();
        for (Sheet sheet : sheets) {
            String start = new SheetText(source.name(), sheet, cells, new SheetMarks(), statedUnits()).start();
            if (!start.replace('"', ' ').isBlank()) {
                filled.add(sheet);
            }
            if (sheet.getVisibility() == SheetVisibility.VISIBLE && TableInput.hasRowsOfData(start)) {
                tables.add(sheet);
            }
        }
        if (options == null && filled.size() > 1) {
            throw new S112Exception(
                    S112Exception.Kind.CANNOT_RUN,
                    source.name() + ": a list must be the only sheet of its workbook, and this one has " + names(filled)
                            + ". Save the list by itself.");
        }
        List<Sheet> candidates = !tables.isEmpty() ? tables : !filled.isEmpty() ? filled : sheets.subList(0, 1);
        if (candidates.size() > 1) {
            throw Failures.missingOption(
                    Message.of(source.name() + ": the workbook has several sheets, which are never merged. Give ")
                            .then(TableOptionList.SHEET.with("NAME"))
                            .then(" with one of " + names(candidates) + "."),
                    TableOptionList.SHEET,
                    "NAME");
        }
        Sheet chosen = candidates.get(0);
        filled.remove(chosen);
        if (!filled.isEmpty()) {
            sink.warn(
                    WarningKind.NOT_READ,
                    Message.of(source.name() + ": only the sheet " + names(List.of(chosen)) + " was read, and not "
                                    + names(filled) + ". To read another, give ")
                            .then(TableOptionList.SHEET)
                            .then("."));
        }
        return chosen;
    }

    private static String names(List<Sheet> sheets) {
        return sheets.stream().map(sheet -> ValueText.quoted(sheet.getName())).collect(Collectors.joining(", "));
    }
}
