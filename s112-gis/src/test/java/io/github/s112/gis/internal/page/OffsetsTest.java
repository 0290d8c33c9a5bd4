package io.github.s112.gis.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class OffsetsTest {
    @Test
    void anOffsetIsKnownOnlyBetweenLevelsThatHaveIt() {
        Offsets offsets = new Offsets();
        offsets.add(0, 80);
        offsets.add(60, 80);
        assertThat(offsets.at(30)).hasValue(80);
        assertThat(offsets.at(66)).isEmpty();
        offsets.add(120, 180);
        offsets.add(180, 180);
        assertThat(offsets.at(90)).isEmpty();
        assertThat(offsets.at(150)).hasValue(180);
    }

    @Test
    void aGaugeOnChartDatumNeedsNoLaterLevel() {
        Offsets offsets = new Offsets();
        offsets.add(0, 0);
        assertThat(offsets.at(600)).hasValue(0);
    }
}
