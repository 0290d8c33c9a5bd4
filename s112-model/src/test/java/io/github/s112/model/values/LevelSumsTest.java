package io.github.s112.model.values;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.Attribute;
import io.github.s112.model.QualityCheck;
import io.github.s112.model.WaterLevelQuality;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The arithmetic of a level. */
class LevelSumsTest {
    @ParameterizedTest
    @CsvSource({"0, true", "1, false"})
    void aCorrectionCanTakeALevelPastWhatCouldBeReported(int millimetres, boolean isInRange) {
        AttributeValues values = new AttributeValues();
        values.put(
                Attribute.REPORTED_WATER_LEVEL,
                Attribute.REPORTED_WATER_LEVEL.domain().max());
        values.put(Attribute.LEVEL_CORRECTION, millimetres);

        assertThat(LevelSums.isCorrectedInRange(values)).isEqualTo(isInRange);
    }

    @ParameterizedTest
    @CsvSource({"300, 806", "250, 1304"})
    void onlyALevelThatDoesNotFitItsSumGetsAnotherOffset(int centimetres, int offset) {
        AttributeValues values = new AttributeValues();
        values.put(Attribute.REPORTED_WATER_LEVEL, 3804);
        values.put(Attribute.CHART_DATUM_HEIGHT, 806);
        values.put(Attribute.WATER_LEVEL_INC_TIDE, centimetres);

        LevelSums.explainLevel(values);

        assertThat(values.get(Attribute.CHART_DATUM_HEIGHT)).isEqualTo(offset);
    }

    /** The example in the description of {@link LevelSums}. */
    @Test
    void aCorrectedLevelCanBeWithheldAndWorkedOutAgain() {
        AttributeValues values = new AttributeValues();
        values.put(Attribute.REPORTED_WATER_LEVEL, 3804);
        values.put(Attribute.LEVEL_CORRECTION, 50);
        values.put(Attribute.CHART_DATUM_HEIGHT, 806);
        values.put(Attribute.WATER_LEVEL_QUALITY, WaterLevelQuality.BAD.code());
        values.put(Attribute.WATER_LEVEL_QUALITY_TEST, QualityCheck.OPERATOR.code());

        assertThat(LevelFlags.withheld(values)).hasValue(305);
        assertThat(LevelFlags.isFlaggedByTestOrOperator(values)).isTrue();
        assertThat(LevelFlags.isCorrectedClaim(values)).isFalse();

        values.put(Attribute.WATER_LEVEL_INC_TIDE, 305);
        assertThat(LevelSums.exactLevel(values)).isEqualTo(3048);
        assertThat(LevelSums.asSent(values)).isEqualTo(3804);
        assertThat(LevelSums.isEditedByHand(values)).isFalse();
        assertThat(LevelFlags.isUsable(values)).isFalse();
    }
}
