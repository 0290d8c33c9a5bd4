package io.github.s112.io.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.github.s112.io.text.UserText;
import io.github.s112.model.TableOptions;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportSink;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    private final List<JsonRecord> records = new ArrayList<>();
    private final List<String> told = new ArrayList<>();
    private final ReportSink sink = new ReportSink() {
        @Override
        public void report(Report report) {
            told.add(report.toString());
        }

        @Override
        public void reject(Reason reason, String file, long line, Message detail) {
            told.add(line + " " + reason.id());
        }

        @Override
        public void skip(String kind, long count) {
            told.add(kind);
        }

        @Override
        public void leftOut(String kind) {
            told.add(kind);
        }

        @Override
        public void warn(WarningKind kind, Message message) {
            told.add(message.forCommandLine());
        }
    };

    private void scan(String json) throws IOException {
        new JsonScanner("input", sink, (record, collection) -> records.add(record))
                .scan(new BufferedReader(new StringReader(json.replace('\'', '"'))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'N':1}\r\n{'n':2}", "[{'n':1},\n{'n':2},]", "{'features':[{'n':1},\n{'n':2}]}"})
    void recordsAreFoundWithTheirLines(String json) throws IOException {
        scan(json);
        assertThat(records)
                .extracting(record -> record.whole("n", 9), JsonRecord::line)
                .containsExactly(tuple(1, 1L), tuple(2, 2L));
    }

    @Test
    void aBadLineIsRejectedAndABadDocumentStops() throws IOException {
        scan("{'n':1}\n{'n':\n7\n{'n':2}");
        assertThat(records).hasSize(2);
        assertThat(told).containsExactly("2 malformed-record", "3 malformed-record");
        assertThatThrownBy(() -> scan("[{'n':1},\n{'n")).hasMessageContainingAll("input:2", "cut short");
    }

    @Test
    void aValueOfTheWrongTypeIsRefused() throws IOException {
        scan("{'text':' 1,5 ','flag':true,'none':null,'list':[{'n':NaN},2],'inner':{'n':2.5}}");
        JsonRecord record = records.get(0);
        assertThat(List.of(
                        record.number("text"),
                        record.number("flag"),
                        record.record("inner").number("n")))
                .containsExactly(1.5, 1.0, 2.5);
        assertThat(record.key("none", "flag", "text")).isEqualTo("flag");
        assertThat(record.records("list")).hasSize(2).noneMatch(each -> each.has("n"));
        assertThatThrownBy(() -> record.text("list")).hasMessageContaining("not a simple value");
        assertThatThrownBy(() -> record.record("inner").whole("n", 9)).hasMessageContaining("not a whole number");
    }

    @Test
    void valuesAreWrittenIndented() {
        assertThat(JsonValues.indented(Map.of("a", List.of("\"", Map.of()))))
                .isEqualTo("{\n  \"a\": [\n    \"\\\"\",\n    {}\n  ]\n}\n");
    }

    @Test
    void trueIsAFlagAndNoNumberOfAStation() throws IOException {
        scan("{'flag':true}");
        assertThat(records.get(0).whole("flag", 1)).isOne();
        assertThatThrownBy(() -> records.get(0).whole("flag", 999)).hasMessageContaining("not a whole number");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void linesKeepTheirNumbersAcrossBlocks(String end) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int line = 1; line <= 30_000; line++) {
            text.append("{'n':").append(line).append('}').append(end);
        }
        scan(text.toString());
        assertThat(records).hasSize(30_000).allMatch(record -> record.number("n") == record.line());
    }

    @Test
    void aLineGivesWhatItsRecordGivesInAnArrayWhateverLinesCameBefore() throws IOException {
        List<String> keys = List.of("a", "ab", "A", " a", "b", "\\u0062", "station_id", "é", "");
        List<String> values = List.of("1", "-2.5", "null", "NaN", "true", "'x'", "[1,{'a':2}]", "{'a':1,'a':2}");
        Random random = new Random(3);
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < 5000; i++) {
            Stream<String> names = i % 100 == 99
                    ? IntStream.range(0, random.nextInt(200)).mapToObj(n -> "k" + n)
                    : random.ints(random.nextInt(5), 0, keys.size()).mapToObj(keys::get);
            lines.add(names.map(name -> "'" + name + "':" + values.get(random.nextInt(values.size())))
                    .collect(Collectors.joining(",", "{", "}")));
        }

        scan("[" + String.join(",\n", lines) + "]");
        List<String> inArray = records.stream().map(JsonRecord::toString).toList();
        records.clear();
        scan(String.join("\n", lines));

        assertThat(inArray).hasSize(5000);
        assertThat(records.stream().map(JsonRecord::toString)).containsExactlyElementsOf(inArray);
        assertThat(records)
                .allMatch(record -> keys.stream()
                        .allMatch(key ->
                                record.has(key) == record.fields().keySet().contains(key)));
    }

    @Test
    void whatMayBeATimeOrASentenceIsBeyondTheReadings() throws IOException {
        scan("{'level':999999999,'flag':true,'t':1767225600,'text':'x','none':null,'part':1.5,'list':[]}");
        List<String> keys = new ArrayList<>();

        records.get(0).forEachExceptBooleansAndShortIntegers((key, value) -> keys.add(key));

        assertThat(keys).containsExactly("t", "text", "part", "list");
    }

    @Test
    void aWarningAboutTheTextComesAfterWhatEarlierLinesGave() throws IOException {
        String lines = "{\"n\":1}\n".repeat(20_000);
        byte[] bytes = (lines + "{\n" + lines + "{\"n\":\"é\"}\n").getBytes(ISO_8859_1);
        TextWarnings warnings = new TextWarnings(sink);

        new JsonScanner("input", sink, (record, collection) -> {})
                .withDecoderWarnings(warnings)
                .scan(UserText.open("input", new ByteArrayInputStream(bytes), TableOptions.NONE, warnings));

        assertThat(told).hasSize(2).startsWith("20001 malformed-record");
        assertThat(told.get(1)).contains("not UTF-8");
    }

    @Test
    void aLineIsJudgedAloneEvenIfTheNextLineWouldCompleteIt() throws IOException {
        scan("{'n':1}\n{'n':2} \t\n{'n':[\n{'n':4}\n]}\n{'n':6} x\n\n{'n':8}\n{'n':9}");

        assertThat(records)
                .allMatch(record -> record.number("n") == record.line())
                .extracting(JsonRecord::line)
                .contains(1L, 2L, 4L, 8L, 9L);
        assertThat(told).containsExactly("3 malformed-record", "5 malformed-record", "6 malformed-record");
    }

    @Test
    void twoObjectsOnOneLineBothGetThatLine() throws IOException {
        scan("{'n':1}\n{'n':2}{'n':2}\n{'n':3}");

        assertThat(records).extracting(JsonRecord::line).containsExactly(1L, 2L, 2L, 3L);
    }

    @Test
    void lineEndsMayBeMixedAndFallAnywhereInABlock() throws IOException {
        Random random = new Random(31);
        List<String> ends = List.of("\n", "\r\n", "\r");
        StringBuilder text = new StringBuilder();
        for (int line = 1; line <= 20_000; line++) {
            text.append("{'n':").append(line).append('}').append(ends.get(random.nextInt(3)));
        }
        BufferedReader inSmallPieces =
                new BufferedReader(new StringReader(text.toString().replace('\'', '"'))) {
                    @Override
                    public int read(char[] chars, int from, int count) throws IOException {
                        return super.read(chars, from, Math.min(count, 1 + random.nextInt(60)));
                    }
                };

        new JsonScanner("input", sink, (record, collection) -> records.add(record)).scan(inSmallPieces);

        assertThat(records).hasSize(20_000).allMatch(record -> record.number("n") == record.line());
    }
}
