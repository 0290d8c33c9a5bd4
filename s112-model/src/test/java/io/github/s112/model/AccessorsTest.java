package io.github.s112.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.github.s112.model.values.AttributeValues;
import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each accessor must give its own attribute, and no neighbour's. */
class AccessorsTest {
    private static FeatureBuilder bare() {
        return MetHydroDataAISMessage.builder()
                .sourceID("002320999")
                .position(50.8025, -1.1113)
                .timeStamp(new TimeStamp(21, 3, 6));
    }

    /**
     * Every attribute but those that never vary, the spare bits and the parts of the time stamp has an accessor named
     * by its code.
     */
    static Stream<Attribute> withAccessors() {
        return EnumSet.complementOf(EnumSet.of(
                        Attribute.MESSAGE_ID,
                        Attribute.DAC,
                        Attribute.FI,
                        Attribute.SPARE,
                        Attribute.SPARE_END_OF_MESSAGE,
                        Attribute.UTC_DAY,
                        Attribute.UTC_HOUR,
                        Attribute.UTC_MINUTE))
                .stream();
    }

    private static String sample(Attribute attribute) {
        return switch (attribute.domain().kind()) {
            case REAL, INTEGER -> attribute.range().orElseThrow().max().toPlainString();
            case LISTED ->
                attribute
                        .listedValues()
                        .get(attribute.listedValues().size() > 1 ? 1 : 0)
                        .label();
            case DATE_TIME -> "2026-03-21T03:06:00Z";
            case FLAG -> "true";
            case CHOICE -> "367/33";
            case DIGITS -> "003669999";
            case TEXT -> "North pier";
        };
    }

    private static String read(MetHydroDataAISMessage feature, Attribute attribute)
            throws ReflectiveOperationException {
        Object value = MetHydroDataAISMessage.class.getMethod(attribute.code()).invoke(feature);
        if (value instanceof OptionalInt whole) {
            return whole.isPresent() ? Integer.toString(whole.getAsInt()) : "none";
        }
        value = value instanceof Optional<?> optional ? optional.orElse(null) : value;
        return value instanceof Coded listed
                ? listed.label()
                : value == null || value.equals(false) ? "none" : value.toString();
    }

    @ParameterizedTest
    @MethodSource("withAccessors")
    void anAccessorGivesItsAttributeAlone(Attribute attribute) throws ReflectiveOperationException {
        MetHydroDataAISMessage feature =
                bare().set(attribute, sample(attribute)).build();
        assertThat(read(feature, attribute)).isEqualTo(sample(attribute));
        for (Attribute other : withAccessors()
                .filter(each -> each != attribute && !each.isRequired())
                .toList()) {
            assertThat(read(feature, other)).as(other.code()).isEqualTo("none");
        }
        assertThat(AttributeValues.of(feature).toFeature())
                .isEqualTo(feature)
                .hasSameHashCodeAs(feature)
                .isNotEqualTo(bare().build());
    }

    @ParameterizedTest
    @MethodSource("withAccessors")
    void eachListedValueCanBeSetByItsOwnMethod(Attribute attribute) throws ReflectiveOperationException {
        assertThat(attribute.listedValues().isEmpty()).isEqualTo(attribute.type() != ValueType.ENUMERATION);
        for (Coded value : attribute.listedValues()) {
            FeatureBuilder builder = (FeatureBuilder) FeatureBuilder.class
                    .getMethod(attribute.code(), value.getClass())
                    .invoke(bare(), value);
            assertThat(builder.build().text(attribute)).contains(value.label());
            assertThat(value.definition()).endsWith(".");
        }
    }

    @Test
    void anAttributeTellsItsTypeRangeAndListedValues() {
        assertThat(Attribute.WATER_LEVEL_INC_TIDE.type()).isEqualTo(ValueType.REAL);
        assertThat(Attribute.WATER_LEVEL_INC_TIDE.range())
                .contains(new ValueRange(new BigDecimal("-10.00"), new BigDecimal("30.00"), new BigDecimal("0.01")));
        assertThat(Attribute.WATER_LEVEL_INC_TIDE.unit()).contains("m");
        assertThat(Attribute.ICE.listedValues()).containsExactly(Ice.NO, Ice.YES);
        assertThat(Attribute.SOURCE_ID.range()).isEmpty();
        assertThat(Attribute.SOURCE_ID.domain().pattern()).contains("[0-9]{9}");
        assertThat(Attribute.OBSERVATION_TIME.type()).hasToString("dateTime");
        assertThat(Profile.ofNamespace("http://www.iho.int/S112/0.0")
                        .orElseThrow()
                        .attributes())
                .endsWith(Attribute.SPARE_END_OF_MESSAGE);
    }

    @ParameterizedTest
    @CsvSource({"WATER_LEVEL_INC_TIDE, 3001", "ICE, 4", "VERTICAL_DATUM, 31", "STATION_NAME, 0"})
    void stepsThatAreNoValueAreRefused(Attribute attribute, int steps) {
        assertThatThrownBy(() -> bare().setSteps(attribute, steps)).hasMessageContaining(attribute.code());
    }

    @ParameterizedTest
    @CsvSource({
        "AIR_PRESSURE, high, not a number",
        "SOURCE_ID, 2320999, not nine digits",
        "OBSERVATION_TIME, 2026-03-21T03:06, with its zone",
        "HORIZONTAL_VISIBILITY_EXCEEDED, yes, neither",
        "SOURCE_FORMAT, 1/32, not one of",
        "ICE, 2, no; yes",
        "VERTICAL_DATUM, ODD, not a known datum"
    })
    void textThatIsNoValueIsRefused(Attribute attribute, String text, String cause) {
        assertThatThrownBy(() -> bare().set(attribute, text)).hasMessageContainingAll(attribute.code(), cause);
    }

    @Test
    void tableOptionsAreImmutableAndKeepAllThatWasGiven() {
        TableOptions options = TableOptions.NONE
                .withSourceId("5")
                .withPosition(BigDecimal.ONE, BigDecimal.TEN)
                .withDatum(VerticalDatum.POOL)
                .withUnit(TableOptions.LevelUnit.FT)
                .withTimezone(ZoneOffset.UTC)
                .withDateOrder(TableOptions.DateOrder.DMY)
                .withEncoding(UTF_8)
                .withCrs("EPSG:27700")
                .withMissing("-99")
                .withColumn("level", "Stage")
                .withMissing("x");
        assertThat(Stream.of(
                                options.sourceId(),
                                options.latitude(),
                                options.longitude(),
                                options.datum(),
                                options.unit(),
                                options.timezone(),
                                options.dateOrder(),
                                options.encoding(),
                                options.crs())
                        .map(each -> each.orElseThrow().toString()))
                .containsExactly("000000005", "1", "10", "POOL", "FT", "Z", "DMY", "UTF-8", "EPSG:27700");
        assertThat(options.missing()).containsExactly("-99", "x");
        assertThat(options.columns()).containsExactly(entry("level", "Stage"));
        assertThat(TableOptions.NONE.missing()).isEmpty();
    }
}
