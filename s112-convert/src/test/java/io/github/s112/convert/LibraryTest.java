package io.github.s112.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import io.github.s112.catalogue.Severity;
import io.github.s112.catalogue.ValidationReport;
import io.github.s112.io.options.Option;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.TableOptions;
import io.github.s112.model.TimeStamp;
import io.github.s112.model.VerticalDatum;
import io.github.s112.testing.Checkout;
import io.github.s112.testing.MadeUpFeatures;
import io.github.s112.testing.Wire;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a program needs of a run beyond its output: listeners, failures, interrupts, and its own words. */
@Timeout(60)
class LibraryTest {
    private static final String TIME = Wire.at("2026-03-21T03:07:00Z");
    private static final Path EXAMPLE = Checkout.file("examples/harbour.nmea");
    private static final String NOAA =
            "{'metadata':{'id':'1','name':'Pier','lat':'47.6','lon':'-122.3'},'data':[{'t':'2026-03-21 03:06','v':'1.5','s':'0.01','f':'0,0,0,0','q':'v'}]}"
                    .replace('\'', '"');
    private static final TableOptions TABLE = TableOptions.NONE
            .withSourceId("1")
            .withDatum(VerticalDatum.CHART_DATUM)
            .withUnit(TableOptions.LevelUnit.M)
            .withTimezone(ZoneOffset.UTC);

    @TempDir
    Path folder;

    private static Conversion text(String text) {
        return Conversion.from("input", new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    @Test
    void featuresComeAsAStreamWithTheSummaryAtItsEnd() throws IOException {
        try (ConversionReader reader = Conversion.from(EXAMPLE).features()) {
            assertThatThrownBy(reader::summary).isInstanceOf(IllegalStateException.class);
            assertThat(reader.stream().toList())
                    .isEqualTo(Converted.by(Conversion.from(EXAMPLE)).features());
            assertThat(reader.summary().features()).isEqualTo(1084);
            assertThat(reader.warnings()).isEmpty();
        }
        try (ConversionReader reader =
                Conversion.from(folder.resolve("missing")).features()) {
            assertThatThrownBy(reader::read).hasMessageContaining("no such file");
        }
    }

    @Test
    void closingAReaderEndsAnEndlessRunAndLeavesNoFile() throws IOException {
        Iterable<MetHydroDataAISMessage> endless =
                () -> Stream.generate(MadeUpFeatures::tide).iterator();
        try (Stream<MetHydroDataAISMessage> features =
                Conversion.ofFeatures(endless)
                        .keepDuplicates()
                        .rejects(folder.resolve("rejects.csv"))
                        .features()
                        .stream()) {
            assertThat(features.limit(3000).count()).isEqualTo(3000);
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void listenersHearOfRejectionsAndProgress() throws IOException {
        Path log = Files.writeString(folder.resolve("log"), TIME + Wire.level(21, 3, 6, 1) + "junk\n");
        List<Rejection> rejections = new ArrayList<>();
        List<String> progress = new ArrayList<>();
        Summary summary = Conversion.from(log)
                .onRejected(rejections::add)
                .onProgress((done, total) -> progress.add(done + "/" + total))
                .summary(folder.resolve("summary.json"))
                .forEach(feature -> {});
        assertThat(rejections)
                .extracting(Rejection::file, Rejection::line, Rejection::reason)
                .containsExactly(tuple(log.toString(), 2L, "not-a-sentence"));
        assertThat(progress).endsWith(Files.size(log) + "/" + Files.size(log));
        assertThat(folder.resolve("summary.json")).hasContent(summary.toJson());
    }

    static Stream<RuntimeException> failures() {
        return Stream.of(
                new IllegalArgumentException("mine"),
                new DateTimeException("mine"),
                new UncheckedIOException(new IOException("mine")));
    }

    @ParameterizedTest
    @MethodSource("failures")
    void theCallersOwnExceptionReachesItFromEveryReader(RuntimeException mine) throws IOException {
        List<Conversion> conversions = new ArrayList<>(List.of(
                text(NOAA).table(TABLE),
                text("{\"toa\":1774062420,\"nmea\":\"" + Wire.level(21, 3, 6, 1).strip() + "\"}")));
        for (Format format : EnumSet.complementOf(EnumSet.of(Format.HTML, Format.TID))) {
            Path file = folder.resolve("tide." + format);
            Conversion.ofFeatures(List.of(MadeUpFeatures.tide())).writeTo(file);
            conversions.add(Conversion.from(file));
            assertThatThrownBy(() -> Conversion.from(file)
                            .onProgress((done, total) -> {
                                throw mine;
                            })
                            .forEach(feature -> {}))
                    .isSameAs(mine);
        }
        for (Conversion conversion : conversions) {
            assertThatThrownBy(() -> conversion.forEach(feature -> {
                        throw mine;
                    }))
                    .isSameAs(mine);
        }
        assertThatThrownBy(() -> text("time,level,lat,lon\nnever,1,1,1\n")
                        .table(TABLE)
                        .onRejected(rejection -> {
                            throw mine;
                        })
                        .forEach(feature -> {}))
                .isSameAs(mine);
    }

    @Test
    void anInterruptEndsARunThatWaitsOnASocket() throws Exception {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                Socket client = new Socket(server.getInetAddress(), server.getLocalPort());
                Socket sender = server.accept()) {
            CountDownLatch begun = new CountDownLatch(1);
            FutureTask<Summary> run = new FutureTask<>(() -> Conversion.from("socket", client.getInputStream())
                    .onProgress((done, total) -> begun.countDown())
                    .writeTo(folder.resolve("out.gml")));
            Thread thread = new Thread(run);
            thread.start();
            sender.getOutputStream().write((TIME + Wire.level(21, 3, 6, 1)).getBytes(UTF_8));
            begun.await();
            thread.interrupt();
            assertThatThrownBy(run::get).hasCauseInstanceOf(InterruptedIOException.class);
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anInterruptEndsEveryKindOfRunAndStaysSet() {
        for (ThrowingCallable run : List.<ThrowingCallable>of(
                () -> Conversion.from(EXAMPLE).writeTo(folder.resolve("out.gpkg")),
                () -> Validation.of(EXAMPLE).run(),
                () -> Inspection.of(EXAMPLE),
                () -> Decoding.of(EXAMPLE).writeTo(OutputStream.nullOutputStream()),
                () -> Listening.udp("127.0.0.1", 0).writeTo(folder.resolve("live")))) {
            Thread.currentThread().interrupt();
            assertThatThrownBy(run).isInstanceOf(InterruptedIOException.class);
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void aPushedLineGivesItsFeatureAtOnce() throws IOException {
        List<MetHydroDataAISMessage> features = new ArrayList<>();
        Instant received = Instant.parse("2026-03-21T03:07:00Z");
        LineFeed feed = Conversion.ofFeed().push("receiver", features::add);
        feed.push(Wire.level(21, 3, 6, 345).strip(), received);
        assertThat(features).singleElement().asString().contains("waterLevelIncTide=3.45", "2026-03-21T03:06");
        feed.push(Wire.level(21, 3, 6, 345), received.plusSeconds(3600));
        feed.push(
                Wire.line(Wire.broadcast(3_669_999, 367, 33, Wire.waterLevel(7, 0, 237, 0, 1))),
                received.plusSeconds(3600));
        assertThat(features).hasSize(1);
        feed.push(
                Wire.line(Wire.broadcast(3_669_999, 367, 33, Wire.location(7, 46, -123))), received.plusSeconds(7200));
        assertThat(features).hasSize(2).last().asString().contains("latitude=46", "waterLevelIncTide=2.37");
        feed.push(Wire.halves(Wire.fi31(1, Map.of()), 1, "A").get(0), received.plusSeconds(7200));
        feed.flush();
        feed.close();
        assertThat(feed.summary().duplicates()).isOne();
        assertThat(feed.summary().rejected()).containsExactly(entry("orphan-fragment", 1L));
        assertThatThrownBy(() -> feed.push("")).hasMessageContaining("closed");
        assertThatThrownBy(() -> Conversion.from(EXAMPLE).push("receiver", features::add))
                .hasMessageContaining("ofFeed");
    }

    @Test
    void aPushedLineIsDatedOnArrivalUnlessADateIsGiven() throws IOException {
        Instant now = Instant.now().truncatedTo(ChronoUnit.MINUTES);
        TimeStamp stamp = TimeStamp.of(now);
        List<Instant> times = new ArrayList<>();
        for (Conversion options :
                List.of(Conversion.ofFeed(), Conversion.ofFeed().date(YearMonth.of(2015, 7)))) {
            try (LineFeed feed = options.push(
                    "receiver", feature -> times.add(feature.observationTime().orElseThrow()))) {
                feed.push(Wire.level(stamp.day(), stamp.hour(), stamp.minute(), 1));
            }
        }
        assertThat(times)
                .containsExactly(
                        now,
                        LocalDateTime.of(2015, 7, stamp.day(), stamp.hour(), stamp.minute())
                                .toInstant(ZoneOffset.UTC));
    }

    @Test
    void aJavaCallerIsToldOfMethods() throws IOException {
        assertThatThrownBy(() -> text("time,level\n01/02/2024 03:06,1.5\n").forEach(feature -> {}))
                .hasMessageContainingAll(
                        "TableOptions.withSourceId(MMSI):",
                        "TableOptions.withUnit(M, CM, MM or FT):",
                        "TableOptions.withDateOrder(")
                .hasMessageNotContaining("--");
        Summary summary = text(Wire.level(1, 1, 1, 1) + "--date\n").forEach(feature -> {});
        assertThat(summary.warnings())
                .singleElement()
                .asString()
                .contains("Conversion.date(LocalDate.parse(\"2015-07-20\"))");
        assertThat(summary.toString())
                .contains("Conversion.inputFormat()", "\"--date\"")
                .doesNotContain(" --");
        assertThat(summary.toJson()).doesNotContain("--");
    }

    @Test
    void everyOptionNamesAMethodThatExists() throws Exception {
        for (CommandOptions command : CommandOptions.values()) {
            for (Option<?> option : command.options()) {
                String[] parts = option.method().split("\\.");
                Class<?> type = parts[0].equals("TableOptions")
                        ? TableOptions.class
                        : Class.forName("io.github.s112.convert." + parts[0]);
                assertThat(type.getMethods()).extracting(Method::getName).contains(parts[1]);
            }
        }
    }

    @Test
    void anOptionCanBeGivenAsText() throws IOException {
        String log = TIME + Wire.level(21, 3, 0, 100) + TIME + Wire.level(21, 3, 6, 200);

        assertThat(text(log)
                        .option("--since", "2026-03-21 03:05")
                        .forEach(feature -> {})
                        .filtered())
                .isOne();
        assertThatThrownBy(() -> text(log).option("--since", "yesterday"))
                .hasMessageStartingWith("Conversion.since(): \"yesterday\" is not a UTC time");
        assertThatThrownBy(() -> text(log).option("--since", "2026-04").option("--until", "2026-03"))
                .hasMessageContaining("nothing could be kept");
        assertThat(CommandOptions.DECODE.list())
                .extracting(CommandOptions.Description::flag)
                .containsExactly("--environmental-version", "--from");
    }

    @Test
    void everyOptionThatWasNotUsedIsNamed() throws IOException {
        Summary summary = text(TIME + Wire.level(21, 3, 0, 100))
                .table(TableOptions.NONE
                        .withLayer("a")
                        .withSheet("b")
                        .withCrs("EPSG:27700")
                        .withMissing("-99"))
                .wording(Wording.COMMAND_LINE)
                .forEach(feature -> {});

        assertThat(summary.warnings())
                .containsExactly(
                        "--crs, --missing had no effect, as no input is a table. For the stations of a log or a dataset, give --stations.",
                        "--layer had no effect, as no input is a GeoPackage.",
                        "--sheet had no effect, as no input is a workbook.");
    }

    @Test
    void aFileNameThatLooksLikeAFlagIsNotReworded() {
        Conversion conversion = Conversion.from(
                "--date", new ByteArrayInputStream("time,level\n2026-03-21 03:00,1.5\n".getBytes(UTF_8)));

        assertThatThrownBy(() -> conversion.forEach(feature -> {}))
                .hasMessageStartingWith("--date: the table")
                .hasMessageContaining("TableOptions.withUnit(M, CM, MM or FT)");
    }

    @Test
    void aReportGivesItsOwnVerdict() throws IOException {
        Path log = Files.writeString(folder.resolve("log"), Wire.level(1, 1, 1, -1000));
        ValidationReport report = Validation.of(log)
                .failOn(Severity.WARNING)
                .report(folder.resolve("report.json"))
                .run();
        assertThat(report.toString()).contains("Failed");
        assertThat(report.failed()).isTrue();
        assertThat(report.passes()).isTrue();
        assertThat(folder.resolve("report.json")).content().contains("\"passed\": false");
        assertThat(Validation.of(log).run().failed()).isFalse();
    }

    @Test
    void anInspectionListsTheStations() throws IOException {
        Inspection inspection = Inspection.of(text(TIME
                + Wire.level(21, 3, 0, -12)
                + TIME
                + Wire.level(21, 3, 6, 345)
                + TIME
                + Wire.line(Wire.broadcast(
                        3_669_999,
                        367,
                        33,
                        Wire.location(7, 46, -123)
                                + Wire.report(1, 7, Wire.text("PIER", 14))
                                + Wire.waterLevel(7, 0, 237, 9, 1)))));
        assertThat(inspection.stations().stream()
                        .map(each -> Stream.of(
                                        each.sourceID(),
                                        each.siteID().orElse(-1),
                                        each.name().orElse("-"),
                                        each.latitude(),
                                        each.longitude(),
                                        each.features(),
                                        each.sourceFormats(),
                                        each.first().orElseThrow(),
                                        each.last().orElseThrow(),
                                        each.lowestLevel().orElse(null),
                                        each.highestLevel().orElse(null),
                                        each.levelsNotOnChartDatum())
                                .map(String::valueOf)
                                .collect(Collectors.joining(" "))))
                .containsExactly(
                        "002320999 -1 - 50.802500 -1.111300 2 [1/31] 2026-03-21T03:00:00Z 2026-03-21T03:06:00Z -0.12 3.45 0",
                        "003669999 7 PIER 46.000000 -123.000000 1 [367/33] 2026-03-21T03:06:00Z 2026-03-21T03:06:00Z null null 1");
        assertThat(inspection.first()).contains(Instant.parse("2026-03-21T03:00:00Z"));
        assertThat(inspection.summary().features()).isEqualTo(3);
        assertThat(inspection.toString()).contains("2 stations", "-0.12 to 3.45 m", "not on chart datum");
    }

    @Test
    void aDecodingAccountsForItsLines() throws IOException {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        List<Rejection> rejections = new ArrayList<>();
        Decoding.Result result = Decoding.of(
                        Files.writeString(folder.resolve("log"), Wire.level(21, 3, 6, 345) + "junk"))
                .onRejected(rejections::add)
                .writeTo(json);
        assertThat(json.toString(UTF_8)).contains("\"waterLevelIncTide\":3.45").hasLineCount(1);
        assertThat(result.messages()).isOne();
        assertThat(result.rejected()).containsOnlyKeys(rejections.get(0).reason());
    }

    @Test
    void aListenerThatFailsOnARejectionHasJournalledTheLinesAroundIt() throws Exception {
        RuntimeException mine = new IllegalStateException("mine");
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            FutureTask<Summary> run = new FutureTask<>(() -> Listening.tcp("127.0.0.1", server.getLocalPort())
                    .options(Conversion.ofFeed().onRejected(rejection -> {
                        throw mine;
                    }))
                    .writeTo(folder));
            new Thread(run).start();
            try (Socket link = server.accept()) {
                link.getOutputStream()
                        .write((TIME + Wire.level(21, 3, 6, 1) + "junk\n" + TIME + Wire.level(21, 3, 7, 2))
                                .getBytes(UTF_8));
                assertThatThrownBy(run::get).cause().isSameAs(mine);
            }
        }
        assertThat(Converted.by(Conversion.from(folder.resolve("journal"))).levels())
                .containsExactly("0.01", "0.02");
    }
}
