package io.github.s112.io.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.TableOptions;
import io.github.s112.model.stations.StationList;
import org.junit.jupiter.api.Test;

class ReadOptionsTest {
    @Test
    void withoutOptionsARunIsTakenToPublish() {
        assertThat(ReadOptions.NONE.purpose().allowsPlaceholderMmsi()).isFalse();
        assertThat(ReadOptions.NONE.table()).isSameAs(TableOptions.NONE);
        assertThat(ReadOptions.NONE.stations()).isSameAs(StationList.EMPTY);
    }

    @Test
    void aLaterOptionReplacesOneOfItsClassAndLeavesTheEarlierOptionsAlone() {
        ReadOptions earlier = ReadOptions.NONE.with(Purpose.PROGRAM);
        assertThat(earlier.with(Purpose.REVIEW).purpose()).isEqualTo(Purpose.REVIEW);
        assertThat(earlier.purpose()).isEqualTo(Purpose.PROGRAM);
    }
}
