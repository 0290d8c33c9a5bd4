package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import io.github.s112.model.Station;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.stations.StationList;
import io.github.s112.testing.Wire;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Draws made-up logs in which stations share MMSIs, places, site numbers and names, with lists that may or may not fit.
 */
class MixedLogsTest {
    private static final List<Integer> SOURCES = List.of(3_669_991, 3_669_992);
    private static final List<String> NAMES = List.of("UPPER", "LOWER", "PIER");
    /** The first two are 55 m apart, the third 111 m from the first, and the last far off. */
    private static final List<String> LATITUDES = List.of("46", "46.0005", "46.001", "47");

    private static final List<VerticalDatum> DATUMS = List.of(
            VerticalDatum.CHART_DATUM,
            VerticalDatum.NAVD_88,
            VerticalDatum.NAVD_88,
            VerticalDatum.INTERNATIONAL_GREAT_LAKES_DATUM_1985,
            VerticalDatum.INTERNATIONAL_GREAT_LAKES_DATUM_1985,
            VerticalDatum.MEAN_LOWER_LOW_WATER,
            VerticalDatum.UNKNOWN);

    private static <T> T any(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static <T> T maybe(Random random, List<T> choices) {
        return random.nextBoolean() ? any(random, choices) : null;
    }

    private static String log(Random random) {
        StringBuilder log = new StringBuilder();
        Set<List<Integer>> sites = new HashSet<>();
        for (int i = 0; i < 12; i++) {
            int mmsi = any(random, SOURCES);
            double latitude = Double.parseDouble(any(random, LATITUDES));
            int centimetres = 100 + 7 * i;
            int site = 1 + random.nextInt(3);
            String bits =
                    switch (random.nextInt(3)) {
                        case 0 ->
                            Wire.fi31(
                                    mmsi,
                                    Map.of(
                                            "latitude",
                                            (int) Math.round(latitude * 60_000),
                                            "longitude",
                                            -123 * 60_000,
                                            "waterLevelIncTide",
                                            1000 + centimetres));
                        case 1 ->
                            Wire.broadcast(
                                    mmsi, 316, 1, Wire.seawayLevel(any(random, NAMES), latitude, -123, centimetres));
                        default -> {
                            boolean isNew = sites.add(List.of(mmsi, site));
                            yield Wire.broadcast(
                                    mmsi,
                                    367,
                                    33,
                                    (isNew ? Wire.location(site, latitude, -123) : "")
                                            + (isNew && random.nextBoolean()
                                                    ? Wire.report(1, site, Wire.text(any(random, NAMES), 14))
                                                    : "")
                                            + Wire.waterLevel(
                                                    site,
                                                    0,
                                                    centimetres,
                                                    any(random, List.of(0, 1, 9, 20)),
                                                    any(random, List.of(1, 1, 1, 3))));
                        }
                    };
            log.append(Wire.at("2026-03-21T03:07:00Z")).append(Wire.line(bits));
        }
        return log.toString();
    }

    private static List<Station> rows(Random random) {
        List<Station> rows = new ArrayList<>();
        for (int i = random.nextInt(6); i >= 0; i--) {
            String latitude = maybe(random, LATITUDES);
            VerticalDatum datum = random.nextInt(5) == 0 ? null : any(random, DATUMS);
            boolean hasOffset = datum != null && datum != VerticalDatum.CHART_DATUM && random.nextInt(4) > 0;
            rows.add(new Station(
                    any(random, SOURCES),
                    maybe(random, List.of("1", "2", "UPPER", "lower")),
                    maybe(random, List.of("Upper", "LOWER", "PIER", "New name")),
                    latitude == null ? null : new BigDecimal(latitude),
                    latitude == null ? null : new BigDecimal(-123),
                    datum,
                    hasOffset ? BigDecimal.valueOf(random.nextInt(-2000, 2000), 3) : null));
        }
        return rows;
    }

    /** Returns each feature's level, name and place; or that the list stopped the run. */
    private static List<String> outcome(Conversion conversion) throws IOException {
        try {
            return Converted.by(conversion).features().stream()
                    .map(feature -> Stream.of(
                                    Attribute.WATER_LEVEL_INC_TIDE,
                                    Attribute.STATION_NAME,
                                    Attribute.LATITUDE,
                                    Attribute.SOURCE_ID,
                                    Attribute.SITE_ID,
                                    Attribute.SOURCE_FORMAT)
                            .map(attribute -> feature.text(attribute).orElse("-"))
                            .collect(Collectors.joining(" ")))
                    .toList();
        } catch (S112Exception e) {
            assertThat(e).hasMessageContaining("give one station");
            return List.of("stopped");
        }
    }

    private static Conversion via(Conversion conversion, Format format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        conversion.writeTo(out, format);
        return Converted.bytes(out.toByteArray());
    }

    @Property(tries = 150, seed = "12")
    void theWayToADatasetNeverMatters(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String log = log(random);
        List<Station> rows = rows(random);
        Format format = any(random, List.of(Format.GML, Format.XML, Format.GPKG, Format.GEOJSON, Format.CSV));
        List<String> direct = outcome(Converted.text(log).stations(rows));
        String what = format + " with " + StationList.of(rows).rows();

        List<Station> shuffled = new ArrayList<>(rows);
        Collections.shuffle(shuffled, random);
        assertThat(outcome(Converted.text(log).stations(shuffled)))
                .as("other order: " + what)
                .isEqualTo(direct);
        assertThat(outcome(via(Converted.text(log), format).stations(rows)))
                .as("by way of " + what)
                .isEqualTo(direct);
        if (!direct.contains("stopped")) {
            assertThat(outcome(via(Converted.text(log).stations(rows), format).stations(rows)))
                    .as("twice: " + what)
                    .isEqualTo(direct);
            assertThat(outcome(via(Converted.text(log).stations(rows), format)))
                    .as("then with no list: " + what)
                    .isEqualTo(direct);
        }
    }

    @Property(tries = 40, seed = "13")
    void aListOfWhatWasHeardChangesNoLevel(@ForAll long seed) throws IOException {
        String log = log(new Random(seed));
        Path list = Files.createTempFile("s112-test", ".csv");
        try {
            Inspection.of(Converted.text(log)).writeStations(list);
            assertThat(Converted.by(Converted.text(log).stations(list)).levels())
                    .as(Files.readString(list))
                    .isEqualTo(Converted.by(Converted.text(log)).levels());
        } finally {
            Files.delete(list);
        }
    }
}
