package io.github.s112.model.values;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.Attribute;
import io.github.s112.model.VerticalDatum;
import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LevelSumsTest {
    private static AttributeValues values(String reported, String correction, String offset, String level) {
        AttributeValues values = new AttributeValues();
        Map.of(
                        Attribute.REPORTED_WATER_LEVEL,
                        reported,
                        Attribute.LEVEL_CORRECTION,
                        correction,
                        Attribute.CHART_DATUM_HEIGHT,
                        offset,
                        Attribute.WATER_LEVEL_INC_TIDE,
                        level)
                .forEach((attribute, text) -> {
                    if (!text.isEmpty()) {
                        values.parse(attribute, text);
                    }
                });
        return values;
    }

    @ParameterizedTest
    @CsvSource({"3804, 380", "3805, 381", "-3804, -380", "-3805, -381", "0, 0"})
    void halfACentimetreRoundsAwayFromZero(int millimetres, int centimetres) {
        assertThat(LevelSums.centimetres(millimetres)).isEqualTo(centimetres);
    }

    @Test
    void theSumIsTheReportedLevelPlusTheCorrectionLessTheOffset() {
        AttributeValues values = values("3.804", "0.05", "0.806", "3.05");

        assertThat(LevelSums.roundedSum(values)).hasValue(305);
        assertThat(LevelSums.exactLevel(values)).isEqualTo(3048);
        assertThat(LevelSums.asSent(values)).isEqualTo(3804);
    }

    @ParameterizedTest
    @CsvSource({"30.004, true", "30.005, false", "-10.004, true", "-10.005, false"})
    void aSumOutsideTheRangeIsNoLevel(String reported, boolean isLevel) {
        assertThat(LevelSums.roundedSum(values(reported, "", "0", "")).isPresent())
                .isEqualTo(isLevel);
    }

    @ParameterizedTest
    @CsvSource({"3.01, false", "2.99, false", "3.02, true", "2.98, true"})
    void aLevelThatIsOverACentimetreFromTheSumWasEdited(String level, boolean isEdited) {
        assertThat(LevelSums.isEditedByHand(values("3.7", "0.1", "0.8", level))).isEqualTo(isEdited);
    }

    @Test
    void anEditedLevelKeepsItsOwnValue() {
        assertThat(LevelSums.exactLevel(values("3.804", "", "0.8", "2.5"))).isEqualTo(2500);
    }

    @Test
    void aLevelAloneIsExplainedAsReportedOnChartDatum() {
        AttributeValues values = values("", "", "", "3.45");

        LevelSums.explainLevel(values);

        assertThat(values.text(Attribute.REPORTED_WATER_LEVEL)).isEqualTo("3.45");
        assertThat(values.text(Attribute.CHART_DATUM_HEIGHT)).isEqualTo("0");
        assertThat(values.verticalDatum()).isEqualTo(VerticalDatum.CHART_DATUM);
    }

    @Test
    void anEmptiedReportedLevelIsWorkedOutFromTheOthers() {
        assertThat(LevelSums.asSent(values("", "0.1", "0.8", "3"))).isEqualTo(3700);
    }

    @ParameterizedTest
    @CsvSource({"3.8, 3.80", "3.804, 3.804", "0, 0.00"})
    void aReportedLevelHasThreeDecimalsOnlyIfItNeedsThem(String text, BigDecimal number) {
        assertThat(values(text, "", "", "").decimal(Attribute.REPORTED_WATER_LEVEL))
                .isEqualTo(number);
    }
}
