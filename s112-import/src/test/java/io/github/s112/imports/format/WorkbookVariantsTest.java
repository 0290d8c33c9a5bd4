package io.github.s112.imports.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.formats.Source;
import io.github.s112.model.Attribute;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import io.github.s112.testing.RecordingSink;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Different ways in which ECMA-376 lets a program store the same sheet. The workbooks are made up. Style 1 has the
 * format under test, and style 2 is struck out. A foot is 0.3048 m.
 */
class WorkbookVariantsTest {
    private static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String STYLES_TYPE = "<Override PartName='/xl/styles.xml' ContentType='application/"
            + "vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/>";
    private static final String HEADER = "<row>" + text("Time (UTC)") + text("Level (m)") + text("Flag") + "</row>";

    private TableOptions options = TableOptions.NONE
            .withSourceId("2320999")
            .withPosition(BigDecimal.ONE, BigDecimal.ONE)
            .withDatum(VerticalDatum.CHART_DATUM);
    private String format = "0.00";
    private String afterRows = "";

    /** Changes the names and the contents of all parts. */
    private UnaryOperator<String> change = UnaryOperator.identity();

    private static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private static String cells(int hour, int style, String level) {
        return text("2026-03-21 0" + hour + ":00") + "<c s='" + style + "'><v>" + level + "</v></c>";
    }

    private static String oneLevel(String heading, String level) {
        return "<row>" + text("Time (UTC)") + text(heading) + "</row><row>" + cells(3, 1, level) + "</row>";
    }

    private static List<String> all(RecordingSink sink, Attribute attribute) {
        return sink.reports.stream()
                .map(report -> report.values().text(attribute))
                .toList();
    }

    private RecordingSink read(String rows) throws IOException {
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types>" + STYLES_TYPE + "</Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r='" + LINKS + "'><sheets><sheet name='Gauge' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='worksheets/a.xml'/></Relationships>",
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='"
                        + format.replace("<", "&lt;").replace("'", "&apos;")
                        + "'/></numFmts><fonts><font/><font><strike/></font></fonts><cellXfs><xf numFmtId='0'/>"
                        + "<xf numFmtId='164'/><xf numFmtId='0' fontId='1'/></cellXfs></styleSheet>",
                "xl/worksheets/a.xml",
                "<worksheet><sheetData>" + rows + "</sheetData>" + afterRows + "</worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(change.apply(part.getKey())));
                zip.write(change.apply(part.getValue()).getBytes(UTF_8));
            }
        }
        RecordingSink sink = new RecordingSink();
        new WorkbookFormat()
                .reader(ReadOptions.NONE.with(options))
                .read(new Source("input", new ByteArrayInputStream(bytes.toByteArray()), null), sink);
        return sink;
    }

    @Test
    void aRowWithoutANumberFollowsTheRowBeforeIt() throws IOException {
        RecordingSink sink = read(HEADER + "<row r='7'>" + cells(1, 0, "1.1") + "</row><row>" + cells(2, 2, "9.5")
                + "</row><row hidden='1'>" + cells(3, 0, "1.3") + "</row><row>" + text("2026-03-21 04:00") + text("1x4")
                + "</row>");

        assertThat(all(sink, Attribute.REPORTED_WATER_LEVEL)).containsExactly("1.1", "1.3");
        assertThat(sink.rejections).extracting(RecordingSink.Rejection::line).containsExactly(10L);
        assertThat(String.join("", sink.warnings)).contains("1 hidden row");
    }

    @Test
    void aMergedFlagCoversTheRightRowsWhenRowsHaveNoNumbers() throws IOException {
        afterRows = "<mergeCells><mergeCell ref='C2:C3'/></mergeCells>";
        RecordingSink sink = read(HEADER + "<row>" + cells(1, 0, "1") + text("predicted") + "</row><row>"
                + cells(2, 0, "2") + "</row><row>" + cells(3, 0, "3") + "</row>");

        assertThat(all(sink, Attribute.DATA_DESCRIPTION)).containsExactly("predicted", "predicted", "observed");
    }

    @Test
    void theCellsOfARowMayGiveItsNumber() throws IOException {
        RecordingSink sink = read(HEADER + "<row>" + cells(1, 0, "1") + "</row><row>"
                + text("2026-03-21 04:00").replace("<c ", "<c r='A9' ") + text("1x4") + "</row>");

        assertThat(sink.rejections).extracting(RecordingSink.Rejection::line).containsExactly(9L);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0\\ \\f\\t",
                "0.0\" f\"\\t",
                "0.0 ft",
                "0.0\" Feet\"",
                "0.0\" FEET\"",
                "0.0\" ft\"_)",
                "\"ft \"0.0",
                "0.0\" (ft)\"",
                "0.0\\'",
                "0.0\\ [$ft-409]",
                "General\\ \\f\\t",
                "[Red]0.0\\f\\t;\\-0.0\\f\\t",
                "[<1]0\" cm\";0.0\" ft\""
            })
    void feetAreFoundHoweverTheFormatSpellsThem(String spelling) throws IOException {
        format = spelling;
        assertThat(all(read(oneLevel("Level", "10")), Attribute.REPORTED_WATER_LEVEL))
                .containsExactly("3.048");
    }

    @Test
    void aNegativeLevelHasTheUnitOfItsOwnSection() throws IOException {
        format = "0\" cm\";\\-0\" ft\"";
        assertThat(all(read(oneLevel("Level", "-10")), Attribute.REPORTED_WATER_LEVEL))
                .containsExactly("-3.048");
    }

    @ParameterizedTest
    @CsvSource({"0.0\\ \\c\\m, Level (m)", "0.0\\ \\i\\n, Level (m)", "0.0\\ \\d\\m, Level (m)", "0.0\\ \\m, Level (ft)"
    })
    void aLevelThatIsShownInAnotherUnitThanItsHeadingIsRejected(String shown, String heading) throws IOException {
        format = shown;
        RecordingSink sink = read(oneLevel(heading, "4.2"));

        assertThat(sink.reports).isEmpty();
        assertThat(sink.rejections).hasSize(1);
    }

    @Test
    void aLevelThatIsShownInMetresIsNotReadInTheUnitOfTheOption() throws IOException {
        format = "0.0\" m\"";
        options = options.withUnit(TableOptions.LevelUnit.FT);
        RecordingSink sink = read(oneLevel("Level", "4.2"));

        assertThat(sink.reports).isEmpty();
        assertThat(sink.rejections).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"0.0\\ \\m", "0.0_m", "\"LAT \"0.0", "0.0E+00", "[Magenta]0.0", "#,##0.00_);\\(#,##0.00\\)"})
    void otherFormatsLeaveALevelInMetresAlone(String shown) throws IOException {
        format = shown;
        assertThat(all(read(oneLevel("Level (m)", "4.2")), Attribute.REPORTED_WATER_LEVEL))
                .containsExactly("4.2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"><v>46102.125</v>", " t='d'><v>2026-03-21T02:59:59.99999979045242400</v>"})
    void anEscapedZoneCountsForBothKindsOfDate(String stored) throws IOException {
        format = "yyyy\\-mm\\-dd\\ hh:mm\\ \\U\\T\\C\\+\\0\\2\\:\\0\\0";
        RecordingSink sink = read("<row>" + text("Time") + text("Level (m)") + "</row><row><c s='1'" + stored
                + "</c><c><v>1</v></c></row>");

        assertThat(all(sink, Attribute.OBSERVATION_TIME)).containsExactly("2026-03-21T01:00:00Z");
    }

    @Test
    void aStrictWorkbookKeepsItsUnitsAndStruckRows() throws IOException {
        change = text -> text.replace(LINKS, "http://purl.oclc.org/ooxml/officeDocument/relationships");
        format = "0\\f\\t";
        RecordingSink sink = read(oneLevel("Level", "10") + "<row>" + cells(4, 2, "9.5") + "</row>");

        assertThat(all(sink, Attribute.REPORTED_WATER_LEVEL)).containsExactly("3.048");
        assertThat(sink.skipped).containsEntry("rows that are struck out", 1L);
    }

    @Test
    void stylesMayHaveAnotherName() throws IOException {
        change = text -> text.replace("xl/styles.xml", "xl/styles2.xml");
        RecordingSink sink = read(oneLevel("Level (m)", "1") + "<row>" + cells(4, 2, "9.5") + "</row>");

        assertThat(all(sink, Attribute.REPORTED_WATER_LEVEL)).containsExactly("1");
    }

    @Test
    void stylesThatAreNotDeclaredAreNotPassedOver() {
        change = text -> text.replace(STYLES_TYPE, "");
        assertThatThrownBy(() -> read(oneLevel("Level (m)", "1"))).hasMessageContaining("cannot be read");
    }
}
