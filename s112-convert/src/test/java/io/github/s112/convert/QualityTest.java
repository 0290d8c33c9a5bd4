package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.github.s112.model.Attribute;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.Profile;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.WaterLevelQuality;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class QualityTest {
    private static final String SPIKE =
            BigDecimal.valueOf(MadeUpGauges.centimetres(100) + 600, 2).toString();

    @TempDir
    Path folder;

    private static Conversion spiky() {
        return of(MadeUpGauges.log(0, 300, 100));
    }

    private static Conversion of(List<String> lines) {
        return Converted.text(String.join("", lines));
    }

    private static Conversion table(String datum, IntUnaryOperator centimetres) {
        return Converted.text(
                "mmsi,latitude,longitude,Time (UTC),Water level (cm above " + datum + ")\n",
                IntStream.range(0, 300)
                        .mapToObj(i ->
                                "2320999,50.8,-1.1," + MadeUpGauges.time(i) + "," + centimetres.applyAsInt(i) + "\n")
                        .collect(Collectors.joining()));
    }

    private static List<Integer> flagged(Converted result) {
        List<String> flags = result.all(Attribute.WATER_LEVEL_QUALITY);
        return IntStream.range(0, flags.size())
                .filter(i -> flags.get(i).matches("suspect|bad"))
                .boxed()
                .toList();
    }

    @Test
    void flaggingChangesNoLevelAndIsCounted() throws IOException {
        Converted result = Converted.by(spiky().quality(Quality.FLAG));
        assertThat(result.levels()).isEqualTo(Converted.by(spiky()).levels());
        assertThat(flagged(result)).containsExactly(100);
        assertThat(result.summary().quality())
                .contains(entry(WaterLevelQuality.GOOD, 299L), entry(WaterLevelQuality.BAD, 1L));
        assertThat(result.summary().toJson().replaceAll("\\s", ""))
                .contains("\"quality\":{\"good\":299,\"notevaluated\":0,\"suspect\":0,\"bad\":1}");
        assertThat(result.summary().warnings())
                .singleElement()
                .asString()
                .contains("002320999", SPIKE + " m at 2026-03-01 10:00", "--quality withhold");
    }

    @ParameterizedTest
    @EnumSource(Quality.class)
    void cleanInputGivesNoWarning(Quality quality) throws IOException {
        assertThat(Converted.by(of(MadeUpGauges.log(0, 300)).quality(quality))
                        .summary()
                        .warnings())
                .isEmpty();
    }

    @Test
    void shuffledStationsKeepTheirOrderBeyondWhatMemoryHolds() throws IOException {
        List<String> lines = MadeUpGauges.log(0, 4000, 100);
        String spike = lines.get(100);
        IntStream.range(0, 4000).forEach(i -> lines.add(MadeUpGauges.line(7, i, MadeUpGauges.centimetres(i) + 600)));
        Collections.shuffle(lines, new Random(1));
        Converted result = Converted.by(of(lines).quality(Quality.FLAG));
        assertThat(result.times()).isEqualTo(Converted.by(of(lines)).times());
        assertThat(flagged(result)).containsExactly(lines.indexOf(spike));
    }

    @Test
    void withoutTheOptionAGrossSpikeIsNamedInAnyOrder() throws IOException {
        List<String> lines = MadeUpGauges.log(0, 300, 100, 240);
        Collections.shuffle(lines, new Random(1));
        Converted result = Converted.by(of(lines));
        assertThat(result.all(Attribute.WATER_LEVEL_QUALITY)).containsOnly("-");
        assertThat(result.summary().warnings())
                .singleElement()
                .asString()
                .contains("002320999", "2 levels in a spike", SPIKE, "--quality");
    }

    @Test
    void aStepOrNeighboursFarApartAreNoGrossSpike() throws IOException {
        assertThat(Converted.by(table("CD", i -> i < 100 ? 100 : i == 100 ? 250 : 400))
                        .summary()
                        .warnings())
                .isEmpty();
        List<String> lines = MadeUpGauges.log(0, 300, 100);
        lines.subList(98, 100).clear();
        assertThat(Converted.by(of(lines)).summary().warnings()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"GML", "XML", "GPKG", "GEOJSON", "CSV"})
    void aWithheldLevelStaysWithheldWhateverIsSaidLater(Format format) throws IOException {
        Path file = folder.resolve("tides." + format);
        spiky().quality(Quality.WITHHOLD).writeTo(file);
        Path list = Files.writeString(folder.resolve("list.csv"), "mmsi,datum,chart_datum_height\n2320999,MSL,-2\n");
        for (Conversion again : List.of(
                Conversion.from(file),
                Conversion.from(file).quality(Quality.FLAG),
                Conversion.from(file).stations(list),
                Conversion.from(file).chartDatum(VerticalDatum.CHART_DATUM))) {
            Converted result = Converted.by(again);
            assertThat(result.levels()).containsOnlyOnce("-").element(100).isEqualTo("-");
            assertThat(result.all(Attribute.REPORTED_WATER_LEVEL).get(100)).isEqualTo(SPIKE);
            assertThat(flagged(result)).containsExactly(100);
        }
    }

    @Test
    void aWithheldLevelIsNeitherInSentencesNorInADraftDataset() throws IOException {
        for (Format format : List.of(Format.NMEA, Format.GML)) {
            String written = Converted.written(spiky().profile(Profile.DRAFT).quality(Quality.WITHHOLD), format);
            assertThat(Converted.by(Converted.text(written)).levels())
                    .containsOnlyOnce("-")
                    .doesNotContain(SPIKE);
        }
        assertThat(Converted.by(spiky().profile(Profile.DRAFT).withWaterLevel().quality(Quality.WITHHOLD))
                        .summary()
                        .filtered())
                .isOne();
    }

    @Test
    void aLevelFlaggedOnAnotherDatumIsNotPutOnChartDatumLater() throws IOException {
        Path file = folder.resolve("msl.gml");
        table("MSL", i -> MadeUpGauges.centimetres(i) + (i == 100 ? 60 : 0))
                .quality(Quality.WITHHOLD)
                .writeTo(file);
        Converted result = Converted.by(Conversion.from(file).chartDatum(VerticalDatum.MEAN_SEA_LEVEL));
        assertThat(result.levels()).containsOnlyOnce("-").element(100).isEqualTo("-");
        assertThat(result.summary().toString()).contains("withheld as suspect or bad");
    }

    @Test
    void aLevelBeyondTheAttributesRangeIsBad() throws IOException {
        Converted result = Converted.by(
                table("CD", i -> i == 100 ? 4500 : MadeUpGauges.centimetres(i)).quality(Quality.FLAG));
        assertThat(flagged(result)).containsExactly(100);
        assertThat(result.all(Attribute.WATER_LEVEL_QUALITY_TEST).get(100)).isEqualTo("range");
    }

    @Test
    void bothLevelsOfAConflictAreFlagged() throws IOException {
        List<String> lines = MadeUpGauges.log(0, 300);
        lines.add(MadeUpGauges.line(2_320_999, 7, MadeUpGauges.centimetres(7) + 20));
        Converted result = Converted.by(of(lines).quality(Quality.WITHHOLD));
        assertThat(flagged(result)).containsExactly(7, 300);
        assertThat(result.all(Attribute.WATER_LEVEL_QUALITY_TEST)).containsOnly("-", "conflict");
    }

    @Test
    void aPredictionIsNotEvaluatedAndAFeatureWithNoLevelHasNoFlag() throws IOException {
        Converted result = Converted.by(Converted.text(
                        Wire.line(Wire.fi31(5, Map.of())),
                        Wire.line(Wire.broadcast(
                                3_669_999, 367, 33, Wire.location(1, 45, -123) + Wire.waterLevel(1, 0, 100, 0, 3))))
                .quality(Quality.FLAG));
        assertThat(result.all(Attribute.WATER_LEVEL_QUALITY)).containsExactly("-", "not evaluated");
    }

    @Test
    void aFlagFromALongerSeriesIsKept() throws IOException {
        Path file = folder.resolve("tides.gml");
        spiky().quality(Quality.FLAG)
                .since(MadeUpGauges.time(100))
                .until(MadeUpGauges.time(101))
                .writeTo(file);
        Converted one = Converted.by(Conversion.from(file).quality(Quality.WITHHOLD));
        assertThat(one.all(Attribute.WATER_LEVEL_QUALITY)).containsExactly("bad", "not evaluated");
        assertThat(one.levels().get(0)).isEqualTo("-");
    }

    @Test
    void undatedLevelsAreTestedToo() throws IOException {
        List<String> lines = MadeUpGauges.log(0, 300, 100).stream()
                .map(line -> line.substring(line.indexOf('!')))
                .toList();
        assertThat(flagged(Converted.by(of(lines).quality(Quality.FLAG)))).containsExactly(100);
    }

    @Test
    void aPushedLevelIsTestedAtOnceByThePastAlone() throws IOException {
        List<MetHydroDataAISMessage> features = new ArrayList<>();
        try (LineFeed feed = Conversion.ofFeed().quality(Quality.WITHHOLD).push("feed", features::add)) {
            for (String line : MadeUpGauges.log(0, 102, 100)) {
                feed.push(line);
            }
            Converted result = new Converted(features, feed.summary());
            assertThat(result.all(Attribute.WATER_LEVEL_QUALITY))
                    .startsWith("not evaluated", "not evaluated", "good")
                    .endsWith("good", "bad", "good");
            assertThat(result.levels()).containsOnlyOnce("-");
        }
    }

    @Test
    void eachGaugeGetsATideFileWithoutItsFlaggedLevels() throws IOException {
        List<String> lines = MadeUpGauges.log(0, 300, 100);
        lines.add(Wire.at("2026-03-21T03:07:00Z") + Wire.line(Wire.fi31(5, Map.of())));
        Summary summary =
                of(lines).quality(Quality.FLAG).splitInto(folder.resolve("tides"), Split.STATION, "XX00", Format.TID);
        assertThat(folder.resolve("tides").toFile().list()).containsExactly("112XX00S002320999N1.tid");
        assertThat(Files.readAllLines(folder.resolve("tides/112XX00S002320999N1.tid")))
                .hasSize(300)
                .noneMatch(line -> line.contains(SPIKE));
        assertThat(summary.toString())
                .contains("leaves out 1 suspect or bad", "000000005")
                .doesNotContain("flags are lost");
    }
}
