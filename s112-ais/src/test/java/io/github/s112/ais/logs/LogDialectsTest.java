package io.github.s112.ais.logs;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.ais.applications.MessageMapper;
import io.github.s112.ais.format.NmeaFormat;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.Report;
import io.github.s112.testing.RecordingSink;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms in which logs keep sentences and times. The expected time is always 2026-03-21T03:07:00Z. */
class LogDialectsTest {
    private static final long TIME = 1_774_062_420;
    private static final String FIRST = Wire.fi31(1, Map.of("waterLevelIncTide", 1111));
    private static final String SECOND = Wire.fi31(2, Map.of("waterLevelIncTide", 1222));
    private static final String SENTENCE = Wire.sentence(FIRST);

    private static RecordingSink read(String... lines) throws IOException {
        return RecordingSink.read(
                new NmeaFormat().reader(ReadOptions.NONE.with(EnvironmentalVersion.TOLERANT)),
                String.join("\n", lines));
    }

    private static List<String> levels(RecordingSink sink) {
        return sink.features().stream()
                .map(feature -> feature.sourceID().substring(8) + ":"
                        + feature.waterLevelIncTide().orElseThrow())
                .toList();
    }

    static Stream<String> timedLogs() {
        return Stream.of(
                Wire.tag("c:" + TIME) + SENTENCE,
                Wire.tag("s:a:b,c:" + TIME + "500") + SENTENCE,
                Wire.tag("c:" + TIME) + Wire.tag("s:rx") + SENTENCE,
                Wire.tag("c:" + TIME) + "\r\n" + SENTENCE,
                SENTENCE + ",d-076,S1570,t000041.00,T41.8,r07RX1," + TIME,
                SENTENCE + "," + TIME + ".25",
                SENTENCE + "," + TIME + "123",
                TIME + " " + SENTENCE,
                TIME + "000000000;2;" + SENTENCE,
                "2026-03-21 03:07:00,804: " + SENTENCE,
                "2026-03-21T04:07:00+01:00 " + SENTENCE,
                "rx7,2026-03-21 03:07:00,\"" + SENTENCE + "\"",
                "rx7;" + TIME + ";" + SENTENCE,
                "rx7|2026/03/21|03:07:00|" + SENTENCE,
                "\"" + SENTENCE + "\",rx7,\"2026-03-21 03:07\"",
                "\"" + SENTENCE + "\"," + TIME + ",rx7",
                "1700000001,2026-03-21 03:07:00," + SENTENCE,
                "2026-03-21 03:07:00," + SENTENCE + ",1700000001",
                "2026-03-21 04:07:00," + SENTENCE + "," + TIME,
                "21/03/2026 03:07:00 " + SENTENCE,
                "21.03.2026;03:07:00;" + SENTENCE,
                "3/21/2026 3:07:00 AM\t" + SENTENCE,
                "2026-03-20 11:07:00 PM -0400 " + SENTENCE,
                "03:07:00 21-03-2026 " + SENTENCE,
                "10.1.1.20:10110 [21/Mar/2026:05:07:00 +0200] " + SENTENCE,
                "Sat, 21 Mar 2026 03:07:00 GMT " + SENTENCE,
                "Sat Mar 21 03:07:00 UTC 2026: " + SENTENCE,
                "March 21, 2026 05:07 CEST " + SENTENCE,
                "2026-03-21 03:07:00 -76 dBm " + SENTENCE,
                "INFO 2026-03-21_03-07-00 " + SENTENCE,
                "20260321T030700Z " + SENTENCE,
                "20260321030700 " + SENTENCE,
                "Mar 21 03:07:02 shed ais[12]: " + SENTENCE + "," + TIME,
                "2026-03-21 13:07:00,804: " + Wire.tag("c:" + TIME) + SENTENCE,
                "$" + Wire.checked("PGHP,1,2026,3,21,3,7,0,312,219,,2190047,1,26") + "\n" + SENTENCE,
                SENTENCE + " ( MSG: 8, REPEAT: 0, MMSI: 1, timestamp: 20260321030700)",
                SENTENCE + " ( MSG: 8, REPEAT: 0, MMSI: 1, timestamp: 2026-03-21 04:07:00+01)",
                SENTENCE + " timestamp: 2026-03-21 04:07:00+01",
                SENTENCE + " timestamp: 2026-03-21 01:07:00.5-02",
                SENTENCE + " timestamp: 2026-03-21 08:37:00+05:30",
                SENTENCE + " timestamp: 2026-03-21 08:37:00+0530",
                "2026-03-21 04:07:00+01" + SENTENCE,
                "$" + Wire.checked("GPRMC,030700.00,A,5048.0,N,00106.0,W,0,0,210326,,") + "\r" + SENTENCE,
                "$" + Wire.checked("GPZDA,030700,21,03,2026,00,00") + "\n" + SENTENCE,
                Wire.line(Wire.baseStation(1, "2026-03-21T03:06:55"))
                        + Wire.line(Wire.baseStation(3, "2006-08-05T03:06:58"))
                        + Wire.line(Wire.baseStation(2, "2026-03-21T03:07:00"))
                        + SENTENCE);
    }

    @ParameterizedTest
    @MethodSource("timedLogs")
    void findsTheClock(String log) throws IOException {
        RecordingSink sink = read(log);
        assertThat(sink.rejections).isEmpty();
        assertThat(sink.reports).extracting(LogDialectsTest::clock).containsExactly(TIME);
    }

    @Test
    void oneBaseStationOrAnRmcWithoutDateIsNoClock() throws IOException {
        assertThat(read(
                                Wire.sentence(Wire.baseStation(1, "2026-03-21T03:06:55")),
                                "$" + Wire.checked("GPRMC,030700.00,A,5048.0,N,00106.0,W,0,0,,,"),
                                SENTENCE)
                        .reports)
                .extracting(LogDialectsTest::clock)
                .containsExactly(AisMessage.NO_CLOCK);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "BSVDM,1,1,,B,%s,0",
                "--VDO,1,1,,,%s,0",
                "=IVDM,1,1,3,2,%s,0",
                "AIVDM,0,1,,A,%s,0",
                "AIVDM,1,1,,A,%s,0,0"
            })
    void takesOddButRealSentences(String form) throws IOException {
        assertThat(levels(read("some text! " + "!" + Wire.checked(form.formatted(Wire.payload(FIRST)))
                        + Wire.sentence(SECOND))))
                .containsExactly("1:1.11", "2:2.22");
    }

    @Test
    void countsEachBadLineWithItsNumber() throws IOException {
        RecordingSink sink = read(
                SENTENCE.replace(",A,", ",B,"),
                SENTENCE.substring(0, 40),
                "hello",
                "",
                "!" + Wire.checked("AIVDM,1,1,,A,8~~~~~~~~,0"),
                "x".repeat(LogScanner.MAX_LINE_BYTES + 10),
                SENTENCE);
        assertThat(sink.rejections)
                .extracting(each -> each.line() + " " + each.reason().id())
                .containsExactly(
                        "1 bad-checksum",
                        "2 malformed-sentence",
                        "3 not-a-sentence",
                        "5 malformed-sentence",
                        "6 line-too-long");
        assertThat(sink.reports).extracting(Report::line).containsExactly(7L);
    }

    @Test
    void joinsFragmentsByChannelReceiverAndGroup() throws IOException {
        List<String> one = Wire.halves(FIRST, 5, "A");
        List<String> two = Wire.halves(SECOND, 5, "A");
        List<String> otherChannel = Wire.halves(SECOND, 5, "B");
        assertThat(levels(read(one.get(0), otherChannel.get(0), one.get(1), otherChannel.get(1))))
                .containsExactly("1:1.11", "2:2.22");
        assertThat(levels(read(
                        Wire.tag("s:a") + one.get(0),
                        Wire.tag("s:b") + two.get(0),
                        Wire.tag("s:a") + one.get(1),
                        Wire.tag("s:b") + two.get(1))))
                .containsExactly("1:1.11", "2:2.22");
        assertThat(levels(read(
                        Wire.tag("g:1-2-7") + one.get(0),
                        Wire.tag("1G2:8") + two.get(0),
                        Wire.tag("g:2-2-7") + one.get(1),
                        Wire.tag("2G2:8") + two.get(1))))
                .containsExactly("1:1.11", "2:2.22");
    }

    @Test
    void neverGivesOneStationAnothersLevel() throws IOException {
        List<String> one = Wire.halves(FIRST, 5, "A");
        List<String> two = Wire.halves(SECOND, 5, "A");
        RecordingSink sink = read(one.get(0), two.get(0), one.get(1), two.get(1));
        assertThat(sink.reports).isEmpty();
        assertThat(sink.reasons()).containsExactly(Reason.AMBIGUOUS_FRAGMENT, Reason.AMBIGUOUS_FRAGMENT);
    }

    @Test
    void fragmentsExpireByLinesAndByTime() throws IOException {
        List<String> one = Wire.halves(FIRST, 5, "A");
        assertThat(read(one.get(0), "\n".repeat(1000), one.get(1)).reasons())
                .containsExactly(Reason.ORPHAN_FRAGMENT, Reason.ORPHAN_FRAGMENT);
        assertThat(read(Wire.tag("c:" + TIME) + one.get(0), Wire.tag("c:" + (TIME + 61)) + one.get(1))
                        .reasons())
                .containsExactly(Reason.ORPHAN_FRAGMENT, Reason.ORPHAN_FRAGMENT);
        assertThat(read(IntStream.range(0, 5000)
                                .mapToObj(i -> Wire.tag("s:" + i) + one.get(0))
                                .toArray(String[]::new))
                        .reasons())
                .hasSize(5000)
                .containsOnly(Reason.ORPHAN_FRAGMENT);
    }

    @Property(tries = 50, seed = "1")
    void whereTheBytesAreCutMakesNoDifference(@ForAll long seed) throws IOException {
        byte[] log = (Wire.tag("c:" + TIME) + SENTENCE + "\r\nbad\r\n"
                        + String.join("\r\n", Wire.halves(SECOND, 1, "A")))
                .getBytes(US_ASCII);
        RecordingSink sink = new RecordingSink();
        LogScanner scanner = new LogScanner(
                "input", MessageMapper.TYPES, new MessageMapper(sink, EnvironmentalVersion.TOLERANT), sink);
        Random random = new Random(seed);
        for (int at = 0, length; at < log.length; at += length) {
            length = Math.min(log.length - at, 1 + random.nextInt(9));
            scanner.feed(log, at, length);
        }
        scanner.finish();
        assertThat(levels(sink)).containsExactly("1:1.11", "2:2.22");
        assertThat(sink.reports).extracting(Report::line).containsExactly(1L, 3L);
    }

    private static long clock(Report report) {
        Instant clock = report.reception().clock();
        return clock == null ? AisMessage.NO_CLOCK : clock.getEpochSecond();
    }

    @ParameterizedTest
    @ValueSource(strings = {"%2$s", "%2$s,%1$d", "%1$d %2$s", "\\c:%1$d\\%2$s", "%2$s "})
    void readsEverySentenceOfALineOfMegabytes(String form) throws IOException {
        int count = 40_000;
        RecordingSink sink = read(
                IntStream.range(0, count)
                        .mapToObj(i -> form.formatted(TIME + i, SENTENCE))
                        .collect(Collectors.joining()),
                SENTENCE);
        assertThat(sink.rejections).isEmpty();
        assertThat(sink.reports).hasSize(count + 1);
        assertThat(sink.reports.get(count).line()).isEqualTo(2);
        if (form.contains("%1")) {
            assertThat(sink.reports.subList(0, count).stream()
                            .mapToLong(LogDialectsTest::clock)
                            .toArray())
                    .isEqualTo(LongStream.range(TIME, TIME + count).toArray());
        }
    }

    @Test
    void findsASentenceAfterMegabytesOfZeros() throws IOException {
        RecordingSink sink = read("\0".repeat(3 * LogScanner.MAX_LINE_BYTES) + SENTENCE);
        assertThat(levels(sink)).containsExactly("1:1.11");
        assertThat(sink.reasons()).containsExactly(Reason.LINE_TOO_LONG);
    }
}
