package io.github.s112.gis.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.Attribute;
import io.github.s112.model.DataDescription;
import io.github.s112.model.FeatureBuilder;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.testing.MadeUpFeatures;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SeriesTest {
    @Property(tries = 30, seed = "6")
    void thinningKeepsEachSpansHighAndLow(@ForAll long seed) {
        Random random = new Random(seed);
        Series series = new Series();
        int[] values = random.ints(5000, -1000, 3000).toArray();
        for (int minute = 0; minute < values.length; minute++) {
            series.add(minute, values[minute]);
            if (minute % 1500 == 0) {
                series.sortAndThin(400);
            }
        }
        series.sortAndThin(200);
        int span = series.span();
        assertThat(series.size()).isBetween(100, 200);
        for (int start = 0; start < values.length; start += span) {
            int from = start;
            IntSummaryStatistics all = Arrays.stream(values, from, Math.min(values.length, from + span))
                    .summaryStatistics();
            assertThat(IntStream.range(0, series.size())
                            .filter(i -> series.minute(i) / span == from / span)
                            .map(series::value)
                            .sorted()
                            .toArray())
                    .containsExactly(all.getMin(), all.getMax());
        }
    }

    @Test
    void oneMissedReportIsAGap() {
        Series series = new Series();
        IntStream.of(0, 6, 12, 24, 30).forEach(minute -> series.add(minute, 1));
        series.sortAndThin(100);
        assertThat(series.gap()).isEqualTo(12);
    }

    @Test
    void levelsOnDifferentDatumsNeverShareALine() {
        StationLines lines = new StationLines();
        FeatureBuilder other = MadeUpFeatures.tide().toBuilder()
                .clear(Attribute.AIR_PRESSURE)
                .set(Attribute.REPORTED_WATER_LEVEL, 2)
                .verticalDatum(VerticalDatum.NAVD_88);
        Stream.of(
                        other.build(),
                        other.clear(Attribute.WATER_LEVEL_INC_TIDE).build(),
                        other.dataDescription(DataDescription.PREDICTED).build())
                .map(AttributeValues::of)
                .forEach(lines::add);
        assertThat(lines.lines().keySet())
                .extracting(line -> line.attribute().code() + " " + line.note())
                .containsExactly(
                        "waterLevelIncTide ",
                        "reportedWaterLevel above NAVD-88",
                        "reportedWaterLevel above NAVD-88, not measured (predicted)");
    }
}
