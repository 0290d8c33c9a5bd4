package io.github.s112.model.values;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.Attribute;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TakenOffsetTest {
    private static AttributeValues values(String level, String reported, String datum, String height) {
        AttributeValues values = new AttributeValues();
        Map.of(
                        Attribute.WATER_LEVEL_INC_TIDE,
                        level,
                        Attribute.REPORTED_WATER_LEVEL,
                        reported,
                        Attribute.VERTICAL_DATUM,
                        datum,
                        Attribute.CHART_DATUM_HEIGHT,
                        height)
                .forEach((attribute, text) -> {
                    if (!text.equals("-")) {
                        values.parse(attribute, text);
                    }
                });
        return values;
    }

    @ParameterizedTest
    @CsvSource({
        "as an FI 31 sent it, 2, -, -, -, false, false",
        "by an offset, 1, 2, mean sea level, 1, true, true",
        "by release 1.0.0, 1, 2, mean sea level, -, true, true",
        "on the charts' own datum, 2, 2, mean sea level, 0, false, true",
        "the same by release 1.0.0, 2, 2, mean sea level, -, false, true",
        "on CD, 2, 2, chart datum, 0, false, true",
        "read from under a mark, 2, 2, chart datum, -, true, true",
        "corrected to the reported level, 2, 2, mean sea level, 1, true, true",
        "reported level emptied, 1, -, mean sea level, 1, true, true",
        "withheld, -, 2, mean sea level, 1, false, false"
    })
    void aLevelNeedsTheMark(
            String how, String level, String reported, String datum, String height, boolean always, boolean withAList) {
        assertThat(TakenOffset.needsMark(values(level, reported, datum, height), false))
                .as(how)
                .isEqualTo(always);
        assertThat(TakenOffset.needsMark(values(level, reported, datum, height), true))
                .as(how)
                .isEqualTo(withAList);
    }

    @Test
    void aMarkThatWasReadIsWrittenAgain() {
        AttributeValues values = values("2", "-", "-", "-");
        TakenOffset.note(values);
        assertThat(TakenOffset.needsMark(values, false)).isTrue();
    }
}
