package io.github.s112.geotools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.UnixOperatingSystemMXBean;
import io.github.s112.convert.Conversion;
import io.github.s112.model.S112Exception;
import io.github.s112.testing.Checkout;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.DataStoreFinder;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.sort.SortOrder;
import org.geotools.data.DataUtilities;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.filter.text.ecql.ECQL;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Point;

/** The counts for the example log are those that GDAL gives for the same queries. */
class S112DataStoreTest {
    private static final Path EXAMPLE = Checkout.file("examples/harbour.nmea");
    private static final FilterFactory FILTERS = CommonFactoryFinder.getFilterFactory();
    private static final String HEADINGS = "mmsi,name,latitude,longitude,Time (UTC),Water level (m above CD)\n";

    private static DataStore example;

    @TempDir
    Path folder;

    @BeforeAll
    static void open() throws IOException {
        example = DataStoreFinder.getDataStore(Map.of("s112", EXAMPLE.toFile()));
    }

    @AfterAll
    static void close() {
        example.dispose();
    }

    private static SimpleFeatureSource observations(DataStore store) throws IOException {
        return store.getFeatureSource("observations");
    }

    private static List<SimpleFeature> found(DataStore store, Filter filter) throws IOException {
        return DataUtilities.list(observations(store).getFeatures(filter));
    }

    private static SimpleFeatureSource open(Map<String, ?> parameters) throws IOException {
        return observations(DataStoreFinder.getDataStore(parameters));
    }

    private Path table(String rows) throws IOException {
        return Files.writeString(folder.resolve("gauge.csv"), HEADINGS + rows);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '"', textBlock = """
            BBOX(geometry, -1.2, 50.79, -1.1, 50.9)                       ~ 480
            BBOX(geometry, -1.2, 50.79, -1.1, 50.9, 'CRS:84')             ~ 480
            BBOX(geometry, 50.79, -1.2, 50.9, -1.1, 'urn:ogc:def:crs:EPSG::4326') ~ 480
            INTERSECTS(geometry, POLYGON((-1.2 50.79, -1.1 50.79, -1.1 50.9, -1.2 50.9, -1.2 50.79))) ~ 480
            NOT BBOX(geometry, -1.2, 50.79, -1.1, 50.9)                   ~ 604
            BBOX(geometry, -500, -500, 500, 500)                          ~ 1084
            BBOX(geometry, 200, 100, 300, 200)                            ~ 0
            BBOX(geometry, 10, 10, 11, 11)                                ~ 0
            observationTime AFTER 2026-03-21T06:00:00Z                    ~ 410
            observationTime > 2026-03-21T06:00:00Z                        ~ 410
            observationTime > '2026-03-21T06:00:00Z'                      ~ 410
            observationTime AFTER 2026-03-21T07:00:00+01:00               ~ 410
            2026-03-21T06:00:00Z < observationTime                        ~ 410
            observationTime <= 2026-03-21T06:00:00Z                       ~ 674
            observationTime DURING 2026-03-21T06:00:00Z/2030-01-01T00:00:00Z ~ 410
            observationTime BETWEEN 2026-03-21T06:00:01Z AND 2030-01-01T00:00:00Z ~ 410
            observationTime AFTER 2026-03-21T06:00:00Z OR observationTime <= 2026-03-21T06:00:00Z ~ 1084
            waterLevelIncTide > 4 AND stationName = 'HARBOUR ENTRANCE'    ~ 121
            waterLevelIncTide = 4.2                                       ~ 6
            waterLevelIncTide = '4.20'                                    ~ 6
            """)
    void aQueryFindsWhatGdalFinds(String cql, int expected) throws Exception {
        assertThat(found(example, ECQL.toFilter(cql))).hasSize(expected);
        assertThat(observations(example).getCount(new Query("observations", ECQL.toFilter(cql))))
                .isEqualTo(expected);
    }

    @Test
    void javasOwnTimesAndDecimalsMatchToo() throws IOException {
        Instant six = Instant.parse("2026-03-21T06:00:00Z");

        assertThat(found(example, FILTERS.after(FILTERS.property("observationTime"), FILTERS.literal(six))))
                .hasSize(410);
        assertThat(found(
                        example,
                        FILTERS.greater(
                                FILTERS.property("observationTime"),
                                FILTERS.literal(six.atOffset(ZoneOffset.ofHours(2))))))
                .hasSize(410);
        assertThat(found(
                        example,
                        FILTERS.equals(FILTERS.property("waterLevelIncTide"), FILTERS.literal(new BigDecimal("4.20")))))
                .hasSize(6);
    }

    /** By GDAL, longitude -1.1085 and latitude 50.7925 are 462932.48, 99593.42 on the British grid. */
    @Test
    void pointsAndShapesMayBeInAnotherSystem() throws Exception {
        SimpleFeatureSource gauge = open(Map.of("s112", table("2320999,Pier,50.7925,-1.1085,2026-03-01 00:00,1.5\n")));
        Query onGrid = new Query("observations");
        onGrid.setCoordinateSystemReproject(CRS.decode("EPSG:27700"));

        Point point = (Point) DataUtilities.first(gauge.getFeatures(onGrid)).getDefaultGeometry();

        assertThat(point.getCoordinate().distance(new Coordinate(462_932.48, 99_593.42)))
                .isLessThan(0.05);
        assertThat(gauge.getBounds(onGrid).centre()).isEqualTo(point.getCoordinate());
        assertThat(gauge.getFeatures(ECQL.toFilter("BBOX(geometry, 462932, 99593, 462933, 99594, 'EPSG:27700')"))
                        .size())
                .isOne();
        assertThat(gauge.getFeatures(ECQL.toFilter("BBOX(geometry, 462933, 50000, 500000, 150000, 'EPSG:27700')"))
                        .size())
                .isZero();
        assertThat(gauge.getFeatures(
                                ECQL.toFilter(
                                        "WITHIN(geometry, SRID=27700;POLYGON((462900 99500, 463000 99500, 462930 99700, 462900 99500)))"))
                        .size())
                .isOne();
    }

    /** The point is 0.001 degrees north of the gauge. At this latitude a degree is 111,245 m. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            DWITHIN(geometry, POINT(-1.1085 50.7935), 111, meters)         ~ 0
            DWITHIN(geometry, POINT(-1.1085 50.7935), 112, meters)         ~ 1
            DWITHIN(geometry, POINT(-1.1085 50.7935), 0.1, kilometers)     ~ 0
            DWITHIN(geometry, POINT(-1.1085 50.7935), 0.07, nautical miles) ~ 1
            BEYOND(geometry, POINT(-1.1085 50.7935), 360, feet)            ~ 1
            DWITHIN(geometry, SRID=27700;POINT(462932 99693), 101, meters) ~ 1
            DWITHIN(geometry, SRID=27700;POINT(462932 99693), 99, meters)  ~ 0
            """)
    void aDistanceKeepsItsUnit(String cql, int expected) throws Exception {
        SimpleFeatureSource gauge = open(Map.of("s112", table("2320999,Pier,50.7925,-1.1085,2026-03-01 00:00,1.5\n")));

        assertThat(gauge.getFeatures(ECQL.toFilter(cql)).size()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            waterLevel > 4                                            ~ has no attribute "waterLevel"
            observationTime > '2026-03-21 06:00'                      ~ is no time with its zone
            waterLevelIncTide > '3,5'                                 ~ is no number
            INTERSECTS(geometry, SRID=4326;POINT(-1.1 50.8))          ~ north axis first
            DWITHIN(geometry, LINESTRING(0 0, 1 1), 100, meters)      ~ to one point
            DWITHIN(geometry, POINT(462932 99693), 100, meters)       ~ is no longitude and latitude
            """)
    void aFilterThatCannotBeAnsweredIsRefused(String cql, String words) {
        assertThatThrownBy(() -> observations(example).getCount(new Query("observations", ECQL.toFilter(cql))))
                .isInstanceOf(S112Exception.class)
                .hasMessageContaining(words);
    }

    @Test
    void idsAreUniqueAndDoNotDependOnTheQuery() throws Exception {
        SimpleFeature one =
                found(example, ECQL.toFilter("waterLevelIncTide = 4.2")).get(3);

        assertThat(found(example, Filter.INCLUDE))
                .extracting(SimpleFeature::getID)
                .hasSize(1084)
                .doesNotHaveDuplicates();
        assertThat(found(example, FILTERS.id(one.getIdentifier())))
                .singleElement()
                .extracting(SimpleFeature::getAttributes)
                .isEqualTo(one.getAttributes());
    }

    @Test
    void sortingPagingAndBoundsAgree() throws Exception {
        SimpleFeatureSource gauges = open(
                Map.of(
                        "s112",
                        table(
                                "2320999,A,50,1,2026-03-01 00:00,3\n2320999,B,51,2,2026-03-01 00:00,1\n2320999,C,52,3,2026-03-01 00:00,2\n")));
        Query page = new Query("observations", Filter.INCLUDE, "stationName");
        page.setSortBy(FILTERS.sort("waterLevelIncTide", SortOrder.ASCENDING));
        page.setStartIndex(1);
        page.setMaxFeatures(1);

        assertThat(DataUtilities.list(gauges.getFeatures(page)))
                .extracting(SimpleFeature::getAttributes)
                .containsExactly(List.of("C"));
        assertThat(gauges.getCount(page)).isOne();
        assertThat(new Envelope(gauges.getBounds(page))).isEqualTo(new Envelope(3, 3, 52, 52));
        assertThat(new Envelope(gauges.getBounds())).isEqualTo(new Envelope(1, 3, 50, 52));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "UTCMinute = 10.5 ~ 0",
                "UTCMinute < 10.5 ~ 1",
                "UTCMinute BETWEEN 10.5 AND 20 ~ 0",
                "UTCMinute IN (10, 11) ~ 1",
                "windGust < 10 ~ 0",
                "sourceID = 2320999 ~ 1"
            })
    void wholeNumbersAreComparedExactly(String cql, int expected) throws Exception {
        SimpleFeatureSource gauge = open(Map.of("s112", table("2320999,Pier,50,1,2026-03-01 00:10,1.5\n")));

        assertThat(gauge.getFeatures(ECQL.toFilter(cql)).size()).isEqualTo(expected);
    }

    @Test
    void pagesWithNoSortingFollowEachOther() throws IOException {
        Query first = new Query("observations");
        first.setMaxFeatures(1000);
        Query second = new Query(first);
        second.setStartIndex(1000);

        List<SimpleFeature> both =
                new ArrayList<>(DataUtilities.list(observations(example).getFeatures(first)));
        both.addAll(DataUtilities.list(observations(example).getFeatures(second)));

        assertThat(both).extracting(SimpleFeature::getID).hasSize(1084).doesNotHaveDuplicates();
    }

    @Test
    void boundsHoldThePointWhenASystemIsForcedAndReprojected() throws Exception {
        SimpleFeatureSource gauge = open(Map.of("s112", table("2320999,Pier,50.79,-1.1,2026-03-01 00:10,1.5\n")));
        Query query = new Query("observations");
        query.setCoordinateSystem(CRS.decode("EPSG:4277", true));
        query.setCoordinateSystemReproject(CRS.decode("EPSG:27700"));

        Point point = (Point) DataUtilities.first(gauge.getFeatures(query)).getDefaultGeometry();

        assertThat(gauge.getBounds(query).centre().distance(point.getCoordinate()))
                .isLessThan(0.01);
    }

    @Test
    void stationsSumUpTheirObservations() throws Exception {
        Path file = table(
                "2320999,Pier,50,1,2026-03-01 00:00,1.5\n2320999,Pier,50,1,2026-03-01 00:10,1.4\n2320999,Lock,51,2,2026-03-01 00:00,3\n");
        SimpleFeatureSource stations = DataStoreFinder.getDataStore(
                        Map.of("s112", file.toUri().toURL(), "namespace", "urn:example"))
                .getFeatureSource("stations");

        SimpleFeature pier =
                DataUtilities.first(stations.getFeatures(ECQL.toFilter("BBOX(geometry, 0, 49, 1.5, 50.5)")));

        assertThat(stations.getCount(Query.ALL)).isEqualTo(2);
        assertThat(stations.getName().getNamespaceURI()).isEqualTo("urn:example");
        assertThat(Stream.of("stationName", "count", "highestLevel", "latestLevel", "latestLevelTime")
                        .map(pier::getAttribute))
                .containsExactly("Pier", 2L, 1.5, 1.4, Timestamp.from(Instant.parse("2026-03-01T00:10:00Z")));
    }

    @Test
    void aChangedFileOrStationListIsNoticed() throws Exception {
        Path file = Files.writeString(folder.resolve("gauge.csv"), "When,Stage\n01/03/2026 01:00,250\n");
        Path list = Files.writeString(folder.resolve("list.csv"), "mmsi,datum,chart_datum_height\n2320999,gauge,0.5\n");
        S112DataStore store = new S112DataStoreFactory()
                .createDataStore(Map.of(
                        "s112",
                        file,
                        "stations",
                        list,
                        "source-id",
                        "2320999",
                        "position",
                        "50, 1",
                        "datum",
                        "gauge",
                        "unit",
                        "cm",
                        "timezone",
                        "+01:00",
                        "date-order",
                        "dmy",
                        "column",
                        List.of("level=Stage", "time=When")));
        assertThat(found(
                        store, ECQL.toFilter("waterLevelIncTide = 2 AND observationTime TEQUALS 2026-03-01T00:00:00Z")))
                .hasSize(1);

        Files.writeString(file, "01/03/2026 01:10,260\n", StandardOpenOption.APPEND);
        assertThat(observations(store).getCount(Query.ALL)).isEqualTo(2);

        Files.writeString(list, "mmsi,datum,chart_datum_height\n2320999,gauge,0.25\n");
        assertThat(DataUtilities.first(store.getFeatureSource("stations").getFeatures())
                        .getAttribute("latestLevel"))
                .isEqualTo(2.35);

        Files.writeString(file, "Dear reader,\n");
        assertThatThrownBy(() -> found(store, Filter.INCLUDE)).hasRootCauseInstanceOf(S112Exception.class);
    }

    @Test
    void aNarrowQueryDoesNotLetASpikeThrough() throws Exception {
        Path file = table(IntStream.range(0, 100)
                .mapToObj(i -> "2320999,Pier,50,1,"
                        + Instant.parse("2026-03-01T00:00:00Z").plusSeconds(360L * i) + ","
                        + (i == 50 ? 9 : Math.round(300 + 150 * Math.sin(i / 20.0)) / 100.0) + "\n")
                .collect(Collectors.joining()));

        SimpleFeature spike = DataUtilities.first(open(Map.of("s112", file, "quality", "withhold"))
                .getFeatures(ECQL.toFilter("observationTime TEQUALS 2026-03-01T05:00:00Z")));

        assertThat(spike.getAttribute("waterLevelIncTide")).isNull();
        assertThat(spike.getAttribute("reportedWaterLevel")).isEqualTo(9.0);
    }

    @Test
    void boxesAndTimesReachTheConversion() throws Exception {
        Conversion byBox = Conversion.from(EXAMPLE);
        Conversion byTime = Conversion.from(EXAMPLE);

        new PushDown(byBox).add(ECQL.toFilter("waterLevelIncTide > 1 AND BBOX(geometry, -1.2, 50.79, -1.1, 50.9)"));
        new PushDown(byTime).add(ECQL.toFilter("observationTime AFTER 2026-03-21T06:00:30Z"));

        assertThat(byBox.forEach(message -> {}).features()).isEqualTo(480);
        assertThat(byTime.forEach(message -> {}).features()).isEqualTo(410);
    }

    @Test
    void aLogWithNoClockTakesItsDate() throws Exception {
        Path log = Files.writeString(folder.resolve("old.nmea"), Wire.level(21, 3, 6, 345));

        assertThat(open(Map.of("s112", log.toString(), "date", "2015-07"))
                        .getFeatures(ECQL.toFilter("observationTime TEQUALS 2015-07-21T03:06:00Z"))
                        .size())
                .isOne();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "Dear reader,", "<html><p>404</p></html>", "{\"type\":\"FeatureCollection\",\"features\":[]}"
            })
    void aFileThatIsNotOursIsAnException(String content) throws IOException {
        Path file = Files.writeString(folder.resolve("other.gml"), content);

        assertThatThrownBy(() -> open(Map.of("s112", file)))
                .isInstanceOf(S112Exception.class)
                .hasMessageContaining("other.gml");
    }

    @Test
    void aWrongParameterIsNamedAndOtherStoresFilesAreLeft() throws IOException {
        assertThatThrownBy(() -> open(Map.of("s112", EXAMPLE, "quality", "strict")))
                .hasMessageContaining("quality cannot be \"strict\"");
        assertThatThrownBy(() -> open(Map.of("s112", folder.resolve("none.gml"))))
                .hasMessageContaining("no such file");
        assertThat(new S112DataStoreFactory().canProcess(Map.of("file", EXAMPLE.toFile())))
                .isFalse();
    }

    /** The input has more features than a reader takes ahead, so its conversion is still running when it is closed. */
    @Test
    void aThousandQueriesLeaveNoThreadOrFileOpen() throws Exception {
        Path log = Files.writeString(
                folder.resolve("log.nmea"),
                IntStream.range(0, 3000)
                        .mapToObj(i -> Wire.at("2026-03-21T00:00:00Z") + Wire.level(20, i / 60 % 24, i % 60, i))
                        .collect(Collectors.joining()));
        DataStore store = DataStoreFinder.getDataStore(Map.of("s112", log));
        UnixOperatingSystemMXBean system = (UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        Query first = new Query("observations");
        first.setMaxFeatures(1);
        DataUtilities.first(observations(store).getFeatures());
        long openBefore = system.getOpenFileDescriptorCount();

        for (int query = 0; query < 1000; query++) {
            assertThat(
                            query % 2 == 0
                                    ? DataUtilities.first(observations(store).getFeatures())
                                    : observations(store).getBounds(first))
                    .isNotNull();
        }
        assertThat(observations(store).getFeatures().features().hasNext())
                .as("an iterator that is never closed")
                .isTrue();
        store.dispose();

        assertThat(Thread.getAllStackTraces().keySet())
                .extracting(Thread::getName)
                .noneMatch(name -> name.startsWith("s112"));
        assertThat(system.getOpenFileDescriptorCount()).isLessThanOrEqualTo(openBefore);
    }
}
