package io.github.s112.imports.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.formats.Source;
import io.github.s112.model.Attribute;
import io.github.s112.model.Correction;
import io.github.s112.model.DataDescription;
import io.github.s112.model.S112Exception;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.messages.Warnings;
import io.github.s112.testing.Checkout;
import io.github.s112.testing.RecordingSink;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The workbooks are made up, and written here by the rules of ECMA-376. Day 46102 is 21 March 2026. */
class WorkbookFormatTest {
    private static final TableOptions STATION =
            TableOptions.NONE.withSourceId("2320999").withPosition(BigDecimal.ONE, BigDecimal.ONE);
    private static final String HEADER = row(1, text("Time (UTC)"), text("Level (m above CD)"));
    private static final String READING = row(2, number(1, "46102.125"), number(0, "3.52"));
    private static final String MAIN = " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    @Test
    void oneLongTextInManyRowsIsRefusedByItsLimit() throws IOException {
        String rows = IntStream.rangeClosed(3, 2000)
                .mapToObj(number -> row(number, number(1, "46102.125"), number(0, "3.52")))
                .collect(Collectors.joining());
        String first = row(2, number(1, "46102.125"), number(0, "3.52"), text("x".repeat(32_000)));
        byte[] merged = workbook(
                "", "Data", HEADER + first + rows + "</sheetData><mergeCells><mergeCell ref='C2:C2000'/></mergeCells>");

        assertThatThrownBy(() -> read(merged, STATION))
                .hasMessageContainingAll("the text of its cells", "the limit for its size");
    }

    private static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    /**
     * The styles are: 0 general, 1 date and time, 2 date, 3 time, 4 a number with the letters "days", 5 struck out, 6
     * feet.
     */
    private static String number(int style, String value) {
        return "<c s='" + style + "'><v>" + value + "</v></c>";
    }

    private static String row(int number, String... cells) {
        return "<row r='" + number + "'>" + String.join("", cells) + "</row>";
    }

    private static byte[] workbook(String properties, String... namesAndRows) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder sheets = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 0; i < namesAndRows.length; i += 2) {
            sheets.append("<sheet name='%s' sheetId='%d' r:id='r%2$d'/>".formatted(namesAndRows[i], i + 1));
            links.append("<Relationship Id='r%d' Type='%s/worksheet' Target='worksheets/s%1$d.xml'/>"
                    .formatted(i + 1, RELATIONS));
            parts.put(
                    "xl/worksheets/s" + (i + 1) + ".xml",
                    "<worksheet" + MAIN + "><sheetData>"
                            + (namesAndRows[i + 1]
                                    + (namesAndRows[i + 1].contains("</sheetData>") ? "" : "</sheetData>"))
                            + "</worksheet>");
        }
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + type + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + type + "styles+xml'/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r='" + RELATIONS + "'><workbookPr " + properties + "/><sheets>" + sheets
                        + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet" + MAIN
                        + "><numFmts><numFmt numFmtId='164' formatCode='[Red]0.0 \"days\"'/><numFmt numFmtId='165' formatCode='0.0\" ft\"'/></numFmts>"
                        + "<fonts><font/><font><strike/></font></fonts><cellXfs>"
                        + "<xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='14'/><xf numFmtId='20'/><xf numFmtId='164'/>"
                        + "<xf numFmtId='0' fontId='1'/><xf numFmtId='165'/></cellXfs></styleSheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static RecordingSink read(byte[] workbook, TableOptions options) throws IOException {
        RecordingSink sink = new RecordingSink();
        new WorkbookFormat()
                .reader(ReadOptions.NONE.with(options))
                .read(new Source("input", new ByteArrayInputStream(workbook), null), sink);
        return sink;
    }

    @Test
    void aWorkbookOfAnotherProgramIsRead() throws IOException {
        RecordingSink sink =
                read(Files.readAllBytes(Checkout.file("s112-import/src/test/resources/tables/gauge.xlsx")), STATION);
        assertThat(sink.all(Attribute.OBSERVATION_TIME)).containsExactly("2026-03-21T03:00:00Z");
        assertThat(sink.all(Attribute.REPORTED_WATER_LEVEL)).containsExactly("3.52");
    }

    @Test
    void datesAndTimesMayStandApartAndCountFrom1904() throws IOException {
        String rows = row(3, text("Date"), text("Time (UTC)"), text("Level (m above CD)"))
                + row(4, number(2, "44640"), number(3, "0.12916666666"), number(4, "1.1000000000000001"))
                + row(9, number(2, "44640"), number(3, "0"), "<c><f>C4*2</f><v>2.2</v></c>")
                + row(12, number(2, "44640"), number(3, "0.5"), "<c><f>C4*3</f></c>");
        RecordingSink sink = read(workbook("date1904='1'", "Data", rows), STATION);
        assertThat(sink.all(Attribute.OBSERVATION_TIME))
                .containsExactly("2026-03-21T03:06:00Z", "2026-03-21T00:00:00Z");
        assertThat(sink.all(Attribute.REPORTED_WATER_LEVEL)).containsExactly("1.1", "2.2");
        assertThat(sink.rejections).extracting(RecordingSink.Rejection::line).containsExactly(12L);
    }

    @Test
    void ofSeveralTablesOneMustBeNamed() throws IOException {
        byte[] two = workbook(
                "", "Notes", row(1, text("Made up")), "Gauge", HEADER + READING, "Predictions", HEADER + READING);
        assertThatThrownBy(() -> read(two, STATION))
                .hasMessageContaining("withSheet(NAME) with one of \"Gauge\", \"Predictions\"");
        assertThatThrownBy(() -> read(two, STATION.withSheet("Tide"))).hasMessageContaining("\"Notes\", \"Gauge\"");
        assertThat(read(two, STATION.withSheet("gauge")).all(Attribute.DATA_DESCRIPTION))
                .doesNotContain("predicted");
        assertThat(read(two, STATION.withSheet("Predictions")).features().get(0).dataDescription())
                .contains(DataDescription.PREDICTED);
    }

    @Test
    void whatIsPassedOverOrHiddenIsNamed() throws IOException {
        RecordingSink sink = read(
                workbook(
                        "",
                        "Notes",
                        row(1, text("Made up")),
                        "Gauge",
                        HEADER + READING.replace("<row", "<row hidden='1'")),
                STATION);
        assertThat(sink.reports).hasSize(1);
        assertThat(String.join("", sink.warnings)).contains("and not \"Notes\"", "1 hidden row");
    }

    @Test
    void limitsAndDamageAreNamed() throws IOException {
        byte[] bomb = workbook("", "Data", " ".repeat(30 << 20));
        assertThatThrownBy(() -> read(bomb, STATION)).hasMessageContaining("expands to more than");
        byte[] wide = workbook("", "Data", row(1, "<c r='ZZZZ1'><v>1</v></c>"));
        assertThatThrownBy(() -> read(wide, STATION)).hasMessageContaining("beyond the limit");
        assertThatThrownBy(() -> read(new byte[65 << 20], STATION)).hasMessageContaining("64 MiB");
        byte[] torn = workbook("", "Data", HEADER + "<row><c><v>");
        assertThatThrownBy(() -> read(torn, STATION))
                .isInstanceOf(S112Exception.class)
                .hasMessageContaining("cannot be read");
    }

    @Test
    void theOnlySheetIsReadThoughItHasNoLevel() throws IOException {
        byte[] book = workbook("", "Tides", HEADER + row(2, number(1, "46102.125"), text("n/a")));
        assertThat(read(book, STATION).reports).hasSize(1);
    }

    private static List<String> all(RecordingSink sink, Attribute attribute) {
        return sink.reports.stream()
                .map(report -> report.values().text(attribute))
                .toList();
    }

    @Test
    void aMergedFlagHoldsForEachOfItsRows() throws IOException {
        String rows = row(1, text("Time (UTC)"), text("Level (m above CD)"), text("Flag"))
                + row(2, number(1, "46102.125"), number(0, "1"), text("predicted"))
                + row(3, number(1, "46102.25"), number(0, "2")) + row(4, number(1, "46102.5"), number(0, "3"))
                + "</sheetData><mergeCells><mergeCell ref='C2:C3'/></mergeCells>";
        assertThat(all(read(workbook("", "Tides", rows), STATION), Attribute.DATA_DESCRIPTION))
                .containsExactly("predicted", "predicted", "observed");
    }

    @Test
    void aRowThatIsStruckOutIsCountedAndNotesAreNamed() throws IOException {
        RecordingSink sink = read(
                workbook(
                        "",
                        "Tides",
                        HEADER + READING + row(3, number(1, "46102.25"), number(5, "2"))
                                + "</sheetData><legacyDrawing/>"),
                STATION);
        assertThat(all(sink, Attribute.REPORTED_WATER_LEVEL)).containsExactly("3.52");
        assertThat(sink.skipped).containsEntry("rows that are struck out", 1L);
        assertThat(sink.warnings).singleElement().asString().contains("notes on cells");
    }

    @Test
    void theZeroOfAFormulaThatWasNeverWorkedOutIsNoLevel() throws IOException {
        RecordingSink sink = read(
                workbook(
                        "/><calcPr fullCalcOnLoad='1'",
                        "Tides",
                        HEADER + READING + row(3, number(1, "46102.25"), "<c><f>1+2</f><v>0</v></c>")),
                STATION);
        assertThat(sink.rejections).hasSize(1);
        assertThat(sink.warnings).singleElement().asString().contains("recalculate");
    }

    @Test
    void datesMayBeStoredAsIsoText() throws IOException {
        RecordingSink sink = read(
                workbook("", "Tides", HEADER + row(2, "<c t='d'><v>2026-03-21T03:00:00</v></c>", number(0, "1"))),
                STATION);
        assertThat(all(sink, Attribute.OBSERVATION_TIME)).containsExactly("2026-03-21T03:00:00Z");
    }

    @Test
    void aUnitThatOnlyTheFormatShowsCounts() throws IOException {
        String rows = row(1, text("Time (UTC)"), text("Level")) + row(2, number(1, "46102.125"), number(6, "10"));
        assertThat(all(
                        read(workbook("", "Tides", rows), STATION.withDatum(VerticalDatum.CHART_DATUM)),
                        Attribute.REPORTED_WATER_LEVEL))
                .containsExactly("3.048");
    }

    @Test
    void aTimeOfDayThatHidesWholeDaysIsRejected() throws IOException {
        String rows = row(1, text("Date"), text("Time (UTC)"), text("Level (m above CD)"))
                + row(2, number(2, "46102"), number(3, "1"), number(0, "1"))
                + row(3, number(2, "46102"), number(3, "1.125"), number(0, "1"));
        assertThat(read(workbook("", "Tides", rows), STATION).rejections).hasSize(2);
    }

    @Test
    void correctionsMayBeAWorkbookWithOneSheet(@TempDir Path folder) throws IOException {
        String rows = row(1, text("mmsi"), text("from"), text("to"), text("action"), text("value"), text("reason"))
                + row(
                        2,
                        number(0, "2320999"),
                        number(1, "46102.125"),
                        number(2, "46103"),
                        text("add"),
                        number(0, "-8.0000000000000002E-2"),
                        text("Staff check"));
        Path one = Files.write(folder.resolve("one.xlsx"), workbook("", "Corrections", rows));
        Path two = Files.write(folder.resolve("two.xlsx"), workbook("", "Old", rows, "New", rows));

        Correction read =
                ListFiles.corrections(one, TableOptions.NONE, Warnings.IGNORED).get(2L);

        assertThat(read.from()).isEqualTo("2026-03-21T03:00:00Z");
        assertThat(read.to()).isEqualTo("2026-03-22T23:59:59Z");
        assertThat(read.value()).isEqualByComparingTo("-0.08");
        assertThatThrownBy(() -> ListFiles.corrections(two, TableOptions.NONE, Warnings.IGNORED))
                .hasMessageContaining("two.xlsx");
    }
}
