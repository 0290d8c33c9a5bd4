package io.github.s112.model.stations;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.Attribute;
import io.github.s112.model.Station;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Position;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table "Whom a row speaks for" of the manual. A ten-thousandth of a degree of latitude is 11 m. */
class RowMatchingTest {
    private static final int MMSI = 5;

    /** Reads rows of {@code site,name,latitude,datum,height}, parted by semicolons. */
    private static List<Station> rows(String text) {
        return Arrays.stream(Objects.toString(text, "").split(";", -1))
                .filter(row -> !row.isBlank())
                .map(row -> Arrays.stream(row.strip().split(",", -1))
                        .map(cell -> cell.isEmpty() ? null : cell)
                        .toList())
                .map(cells -> new Station(
                        MMSI,
                        cells.get(0),
                        cells.get(1),
                        number(cells.get(2)),
                        cells.get(2) == null ? null : new BigDecimal(-123),
                        cells.get(3) == null
                                ? null
                                : VerticalDatum.named(cells.get(3)).orElseThrow(),
                        number(cells.get(4))))
                .toList();
    }

    private static BigDecimal number(String text) {
        return text == null ? null : new BigDecimal(text);
    }

    private static Position at(String latitude) {
        return latitude == null ? null : Position.of(number(latitude), new BigDecimal(-123));
    }

    /** {@code kind} is "FI 31", a site's number, "id" and its text, or "table". */
    private static StationIdentity station(String kind, String name, String latitude) {
        return new StationIdentity(
                MMSI,
                kind.matches("\\d+") ? Integer.valueOf(kind) : null,
                kind.startsWith("id ") ? kind.substring(3) : null,
                name,
                at(latitude),
                kind.equals("FI 31"));
    }

    /**
     * Returns the rows by their number in the list, rank after rank, with a question mark on a rank that is not
     * certain.
     */
    private static String ranks(StationMatch match, List<Station> rows) {
        return match.ranks().stream()
                .map(rank -> rank.rows().stream()
                                .map(row -> String.valueOf(rows.indexOf(row.station()) + 1))
                                .sorted()
                                .collect(Collectors.joining("+"))
                        + (rank.certain() ? "" : "?"))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   # kind | name  | latitude | rows                              | ranks | given name | given latitude | missed
   7      | A     | 46     | ,,,CD,; ,a,,MSL,; ,,46,STND,; 07,,,MLLW, | 4 3 2 1 | a |       | 0
   7      | A     | 46     | 8,,,CD,                              |       |     |         | 0
   FI 31  |       | 46     | 7,,46,CD,                            |       |     |         | 0
   7      | A     | 46     | 7,B,,,                               | 1     | B   |         | 0
   7      | A     | 46     | 7,a,47,,                             | 1     | a   | 47      | 0
   7      |       | 46     | 7,B,47,,                             | 1     | B   | 47      | 0
   7      | A     |        | 7,B,47,,                             | 1     | B   | 47      | 0
   7      | A     | 46     | 7,B,46.0005,,                        | 1     | B   | 46.0005 | 0
   7      | A     | 46     | 7,B,47,,                             |       |     |         | 1
   7      | A     | 46     | 7,B,47,,; 7,,,CD,                    | 2     |     |         | 1
            7      | A     | 46     | 7,B,47,,; 7,A,48,,                   | 2     | A   | 48      | 1
   7      | A     | 46     | 7,B,,,; 7,,47,,; 7,,,CD,             | 3     |     |         | 2
   7      |       | 46     | 7,B,47,,; 7,A,46,,; 7,,,CD,          | 2+3   | A   | 46      | 1
   7      |       | 46     | 7,,47,,; 7,,,CD,                     | 1+2   |     | 47      | 0
   7      |       |        | 7,B,47,,; 7,A,46,,                   | 1+2?  |     |         | 2
   7      |       |        | 7,,47,,; 7,,46,,                     | 1+2?  |     |         | 2
   7      |       | 46     | 7,,47,,; ,,47,CD,; ,,46,MSL,         | 1 2   |     | 47      | 0
   7      | A     | 46     | 7,B,,,; ,B,,CD,; ,A,46,MSL,; ,C,,CD, | 1 3 2 | B   |         | 0
   7      |       |        | ,,46,CD,                             |       |     |         | 0
   7      |       | 46     | ,B,,CD,                              | 1     | B   |         | 0
   7      |       | 46     | ,B,,CD,; ,C,,MSL,                    | 1+2?  |     |         | 2
   id L2N | L2N   | 46     | l2n,Lock 2,47,,                      | 1     | Lock 2 | 47   | 0
   id L2N | L2N   | 46     | ,L2S,46,CD,; L2S,,,CD,               |       |     |         | 0
   id L2N | Lock  | 46     | ,L2N,,CD,; ,lock,,MSL,               | 1+2   | L2N |         | 0
   id L2N | Lock  | 46     | L2N,New,,,; ,L2N,,CD,; ,Lock,,MSL,   | 1 2   | New |         | 0
   table  | L2N   | 46     | L2N,,,CD,                            | 1     |     |         | 0
   table  | Pier  | 46     | 9,Pier,,CD,                          | 1     | Pier |        | 0
   table  | Pier  | 46     | 9,Quay,46,CD,; 8,,46,CD,             |       |     |         | 0
   table  | Pier  | 46     | Pier,New,,,; ,Pier,,CD,              | 1     | New |         | 0
   table  |       | 46     | 9,,46,CD,; 8,,47,MSL,; 6,,,MSL,      | 1     |     | 46      | 0
   FI 31  | Aid   | 46     | ,B,,CD,                              | 1     | B   |         | 0
   FI 31  |       | 46     | ,B,46,,; ,C,,CD,; ,B,,MSL,           | 1 3   | B   |         | 0
   FI 31  |       | 46     | ,,46.0005,CD,; ,,46.0002,MSL,        | 2     |     |         | 0
   FI 31  |       | 46     | ,,46.0007,CD,; ,,,MSL,               | 2     |     |         | 1
   FI 31  |       | 46     | ,,46.0089,CD,; ,,46.0091,CD,         |       |     |         | 1
   FI 31  |       |        | ,,46,CD,                             | 1     |     | 46      | 0
   FI 31  |       |        | ,,46,CD,; ,,47,CD,                   |       |     |         | 0
   FI 31  |       | 46     | ,B,46,CD,; ,C,46,CD,                 | 1+2?  |     |         | 2
   """)
    void rowsSpeakForTheirStation(
            String kind,
            String name,
            String latitude,
            String list,
            String ranks,
            String givenName,
            String givenLatitude,
            int missed) {
        List<Station> rows = rows(list);
        StationMatch match = StationList.of(rows).match(station(kind, name, latitude), new HeardStations());
        assertThat(ranks(match, rows)).isEqualTo(Objects.toString(ranks, ""));
        assertThat(match.name()).isEqualTo(givenName);
        assertThat(match.place()).isEqualTo(at(givenLatitude));
        assertThat(match.misses()).hasSize(missed);
    }

    @Test
    void aNameThatASiteHasSentIsNotForAnFi31() {
        HeardStations heard = new HeardStations();
        assertThat(heard.addName(MMSI, "B")).isTrue();
        assertThat(heard.addName(MMSI, "B")).isFalse();
        assertThat(StationList.of(rows(",b,46,CD,"))
                        .match(station("FI 31", null, "46"), heard)
                        .ranks())
                .isEmpty();
    }

    @Test
    void aReportWithNoPositionTakesItsRowsUnlessTheMmsiWasHeardElsewhere() {
        HeardStations heard = new HeardStations();
        StationList list = StationList.of(rows(",Pier,46,,"));
        assertThat(heard.addPlace(MMSI, at("46"))).isTrue();
        assertThat(heard.addPlace(MMSI, at("46.0005"))).isFalse();
        assertThat(list.match(station("FI 31", null, null), heard).place()).isEqualTo(at("46"));
        assertThat(heard.addPlace(MMSI, at("46.001"))).isTrue();
        assertThat(list.match(station("FI 31", null, null), heard).place()).isNull();
        assertThat(list.match(station("table", "PIER", null), heard).place()).isEqualTo(at("46"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   7,,46,,; 7,,46.0001,,       | two positions
   7,A,46,,; 7,B,47,,          |
   7,A,,,; 07,B,46,,           | two names
   7,A,46,,; 7,B,46,,          | two names
   7,A,,,; 7,a,,CD,; 7,,,MSL,1 |
   7,,,MSL,1; 7,,,MSL,2        | two offsets
   7,,,MSL,1; 7,A,,MSL,1.0001  |
   7,,,MSL,1; 7,,,MSL,         |
   7,,,MSL,1; 7,,,STND,2       |
   ,,46,MSL,1; ,,46,CD,        | two datums
   ,,46,BSCD2000,1; ,,46,CD,   | two datums
   ,,46,MSL,1; ,,46,STND,2     |
   ,,46,,; ,,46,CD,            |
   ,A,,MSL,1; ,B,,MSL,2        |
   """)
    void rowsThatCannotBothBeTrueAreFound(String list, String what) {
        assertThat(StationList.of(rows(list))
                        .contradiction()
                        .map(StationList.Contradiction::what)
                        .orElse(null))
                .isEqualTo(what);
    }

    @Test
    void onlyRowsThatAreCertainGiveTheDatum() {
        Function<String, VerticalDatum> datum = list -> StationList.of(rows(list))
                .match(station("7", null, "46"), new HeardStations())
                .onlyDatum();
        assertThat(datum.apply("7,,,MSL,; ,,46,MSL,1; ,,,,")).isEqualTo(VerticalDatum.MEAN_SEA_LEVEL);
        assertThat(datum.apply("7,,,MSL,; ,,46,CD,")).isNull();
        assertThat(datum.apply(",A,,MSL,; ,B,,MSL,")).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "7, A, 7, a, true",
        "7, A, 7, , true",
        "7, , 7, B, true",
        "7, A, 7, B, false",
        "7, A, 8, A, false",
        "id X, , id X, , true",
        "id X, , id Y, , false",
        "FI 31, , 7, , false"
    })
    void reportsMayBeOfOneStation(String kind, String name, String otherKind, String otherName, boolean same) {
        assertThat(station(kind, name, "46").mayBe(station(otherKind, otherName, "46")))
                .isEqualTo(same);
    }

    @Test
    void stationsAndRowsAreSpeltOut() {
        assertThat(station("7", "A", "46")).hasToString("A, MMSI 000000005 site 7 at 46,-123");
        assertThat(station("id X", null, null).withName("A")).hasToString("A, MMSI 000000005 station X");
        assertThat(station("id X", "X", null)).hasToString("X, MMSI 000000005");
        assertThat(StationList.of(rows("7,,,MSL,1.50; 7,A,46,MSL,2"))
                        .contradiction()
                        .orElseThrow())
                .hasToString(
                        "the rows \"000000005,7,,,,MSL,1.5\" and \"000000005,7,A,46,-123,MSL,2\" give one station two offsets");
    }

    @ParameterizedTest
    @CsvSource({
        "1/31, Aid, 2, , true",
        "1/11, Aid, 2, , true",
        ", , , , true",
        ", Pier, 2, , false",
        "table, , 2, , true",
        "table, , 2, 2, false",
        "table, , , , false",
        "table, Pier, 2, , false"
    })
    void onlyWhatHasNoRoomForANameIsAnonymous(
            String format, String name, String level, String reported, boolean anonymous) {
        AttributeValues values = new AttributeValues();
        values.name(name);
        BiConsumer<Attribute, String> give =
                (attribute, text) -> Optional.ofNullable(text).ifPresent(given -> values.parse(attribute, given));
        give.accept(Attribute.SOURCE_FORMAT, format);
        give.accept(Attribute.WATER_LEVEL_INC_TIDE, level);
        give.accept(Attribute.REPORTED_WATER_LEVEL, reported);
        assertThat(StationIdentity.of(values).anonymous()).isEqualTo(anonymous);
    }
}
