package io.github.s112.trials;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.s112.ais.wire.AisMessage;
import io.github.s112.ais.wire.Bits;
import io.github.s112.ais.wire.Sentences;
import io.github.s112.catalogue.ValidationReport;
import io.github.s112.convert.Conversion;
import io.github.s112.convert.Decoding;
import io.github.s112.convert.Format;
import io.github.s112.convert.Input;
import io.github.s112.convert.InputFormat;
import io.github.s112.convert.Validation;
import io.github.s112.model.S112Exception;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Jazzer's entry point. The first byte picks a parser and the rest is its input. A crash is any exception but an
 * {@link S112Exception}, or a dataset that does not pass validation.
 */
public final class FuzzTarget {
    private static final TableOptions TABLE = TableOptions.NONE
            .withSourceId("2320999")
            .withPosition(BigDecimal.ONE, BigDecimal.ONE)
            .withDatum(VerticalDatum.CHART_DATUM)
            .withUnit(TableOptions.LevelUnit.M)
            .withTimezone(ZoneId.of("Europe/London"));
    private static final int[][] APPLICATIONS = {{1, 31}, {1, 11}, {1, 26}, {366, 33}, {367, 33}, {316, 1}, {1, 29}};

    private FuzzTarget() {}

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        if (data.length < 2) {
            return;
        }
        byte[] input = Arrays.copyOfRange(data, 1, data.length);
        String text = new String(input, ISO_8859_1);
        switch (Math.floorMod(data[0] - '0', 10)) {
            case 0 -> log(text);
            case 1 -> log(withChecksums(text));
            case 2 -> log(message(input));
            case 3 -> convert(input, InputFormat.CSV);
            case 4 -> convert(("time,level,lat,lon\n" + text).getBytes(ISO_8859_1), InputFormat.CSV);
            case 5 -> convert(input, InputFormat.JSON);
            case 6 -> convert(input, InputFormat.XML);
            case 7 -> validate(input);
            case 8 -> convert(input, null);
            default -> convert(workbook(input), null);
        }
    }

    /** A fuzzer would seldom guess a checksum, and so never get past it. */
    private static String withChecksums(String text) {
        return Pattern.compile("([!$\\\\])([^!$\\\\*\\r\\n]*)\\*")
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(found.group(1) + Sentences.withChecksum(found.group(2))));
    }

    private static String message(byte[] input) {
        int[] application = APPLICATIONS[Math.floorMod(input[0], APPLICATIONS.length)];
        int length = Math.min(input.length - 1, 200);
        Bits bits = AisMessage.broadcast(0, 3_669_999, application[0], application[1], length * 8);
        for (int i = 0; i < length; i++) {
            bits.put(AisMessage.BROADCAST_DATA + i * 8, 8, input[i + 1]);
        }
        return Sentences.tagBlock("c:1774062400") + Sentences.sentence(bits);
    }

    /** Zips the input as the rows of a workbook's only sheet. The cell style 1 is a date and time. */
    private static byte[] workbook(byte[] rows) throws IOException {
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                        "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/>"
                                + "<Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>",
                "xl/workbook.xml",
                        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='a' sheetId='1' r:id='r1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='r1' Target='worksheets/sheet1.xml'/></Relationships>",
                "xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>",
                "xl/worksheets/sheet1.xml",
                        "<worksheet><sheetData>" + new String(rows, ISO_8859_1) + "</sheetData></worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : new TreeMap<>(parts).entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(ISO_8859_1));
            }
        }
        return bytes.toByteArray();
    }

    private static void log(String text) throws IOException {
        byte[] input = text.getBytes(ISO_8859_1);
        convert(input, InputFormat.NMEA);
        validate(input);
        unlessRefused(() -> Decoding.of(List.of(Input.of("input", new ByteArrayInputStream(input))))
                .writeTo(OutputStream.nullOutputStream()));
    }

    /** Converts an input of some format, or of whichever its content shows. */
    private static void convert(byte[] input, @Nullable InputFormat format) throws IOException {
        ByteArrayOutputStream gml = new ByteArrayOutputStream();
        Conversion conversion =
                Conversion.from("input", new ByteArrayInputStream(input)).table(TABLE);
        Optional.ofNullable(format).ifPresent(conversion::inputFormat);
        if (unlessRefused(() -> conversion.writeTo(gml, Format.GML))) {
            ValidationReport report = Validation.of("output", new ByteArrayInputStream(gml.toByteArray()))
                    .run();
            if (!report.passes()) {
                throw new IllegalStateException(report.toString());
            }
        }
    }

    private static void validate(byte[] input) throws IOException {
        unlessRefused(
                () -> Validation.of("input", new ByteArrayInputStream(input)).run());
    }

    @FunctionalInterface
    private interface Work {
        Object run() throws IOException;
    }

    private static boolean unlessRefused(Work work) throws IOException {
        try {
            return !work.run().toString().isEmpty();
        } catch (S112Exception e) {
            return false;
        }
    }
}
