package io.github.s112.model.values;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.Attribute;
import io.github.s112.model.FeatureBuilder;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.TimeStamp;
import io.github.s112.model.ValueDomain;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AttributeValuesTest {
    @ParameterizedTest
    @EnumSource(Attribute.class)
    void eachAttributeHasAPlaceOfItsOwn(Attribute attribute) {
        AttributeValues all = new AttributeValues();
        for (Attribute each : Attribute.values()) {
            if (each.domain().kind() == ValueDomain.Kind.TEXT) {
                all.putText(each, each.code());
            } else {
                all.put(
                        each,
                        each.domain().kind() == ValueDomain.Kind.LISTED
                                ? each.listedValues().get(0).code()
                                : each.domain().max());
            }
        }
        AttributeValues one = all.copy();
        one.retain(AttributeSet.of(attribute));
        assertThat(one.present(AttributeSet.ALL)).isEqualTo(AttributeSet.of(attribute));
        assertThat(one).hasToString("[" + attribute.code() + "=" + all.text(attribute) + "]");
        assertThat(one.hasAny(AttributeSet.ALL.without(attribute))).isFalse();
        one.clear(attribute);
        assertThat(one).isEqualTo(new AttributeValues());
        assertThat(all.present(AttributeSet.ALL).toList()).containsExactly(Attribute.values());
    }

    @Test
    void aFeatureSharesItsValuesWithNobody() {
        FeatureBuilder builder = MetHydroDataAISMessage.builder()
                .sourceID("002320999")
                .position(50.8, -1.1)
                .timeStamp(new TimeStamp(21, 3, 6))
                .stationName("Pier");
        MetHydroDataAISMessage feature = builder.build();
        String before = feature.toString();

        builder.stationName("Quay").waterLevelIncTide(1);
        feature.toBuilder().clear(Attribute.STATION_NAME).waterLevelIncTide(2);
        AttributeValues.of(feature).retain(AttributeSet.of());

        assertThat(feature).hasToString(before);
    }

    @Test
    void theTwoTimesMustAgree() {
        AttributeValues values = new AttributeValues();
        values.parse(Attribute.OBSERVATION_TIME, "1969-12-31T23:58:40Z");
        assertThat(values.reconcileTimes()).isTrue();
        assertThat(values.toString()).contains("UTCDay=31, UTCHour=23, UTCMinute=59");
        values.stamp(new TimeStamp(31, 23, 58));
        assertThat(values.reconcileTimes()).isFalse();
    }

    @Test
    void aStampFindsItsMonth() {
        int march = (int) LocalDate.of(2023, 3, 1).toEpochDay() * StampCalendar.DAY;
        assertThat(StampCalendar.latest(0, 29, 0, march)).hasValue(march - 31 * StampCalendar.DAY);
        assertThat(StampCalendar.nearest(0, 29, 0, march)).hasValue(march + 28 * StampCalendar.DAY);
        assertThat(StampCalendar.latest(2, 30, 0, march)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Attribute.class)
    void onlyNumbersWithinTheRangeArePlain(Attribute attribute) {
        ValueDomain domain = attribute.domain();
        AttributeValues values = new AttributeValues();

        assertThat(List.of(
                        "",
                        "x",
                        "1e1",
                        domain.decimal(domain.min() - 1).toPlainString(),
                        domain.decimal(domain.max() + 1).toPlainString()))
                .noneMatch(text -> values.tryPlain(attribute, text));
        assertThat(values).isEqualTo(new AttributeValues());
        assertThat(values.tryPlain(attribute, domain.decimal(domain.max()).toPlainString()))
                .isEqualTo(domain.isNumber());
        assertThat(values.get(attribute)).isEqualTo(domain.isNumber() ? domain.max() : 0);
    }

    @Test
    void stepsThatAreMarkedLaterEqualThoseThatArePut() {
        int ordinal = Attribute.WATER_LEVEL_INC_TIDE.ordinal();
        AttributeValues values = new AttributeValues();
        AttributeValues expected = new AttributeValues();
        expected.put(Attribute.WATER_LEVEL_INC_TIDE, 123);

        values.putUnmarked(ordinal, 123);
        values.markAsPresent(ordinal - ordinal % 32, 1 << ordinal % 32);

        assertThat(values).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"2.37, 2.37", "2.3, 2.30", "0, 0.00", "-10, -10.00", "2.371, 2.371", "-0.005, -0.005"})
    void aReportedLevelHasTwoDecimalsUnlessItNeedsMore(BigDecimal level, String expected) {
        ValueDomain domain = Attribute.REPORTED_WATER_LEVEL.domain();

        assertThat(domain.decimal(domain.round(level).orElseThrow())).hasToString(expected);
    }
}
