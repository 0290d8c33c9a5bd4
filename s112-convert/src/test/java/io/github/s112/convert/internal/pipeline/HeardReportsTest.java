package io.github.s112.convert.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.io.bytes.FingerprintSet;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares the store of fingerprints with Java's own set. */
class HeardReportsTest {
    /** Few stations and many readings fill a minute. A long step back puts reports out of order. */
    @ParameterizedTest(name = "{0} stations, {1} readings, up to {2} minutes back")
    @CsvSource({"1, 1, 0", "1, 100, 0", "1, 100, 3", "5, 3, 2", "9000, 2, 1", "3, 2, 200000"})
    void aReportIsNewOnlyOnce(int stations, int readings, int mostMinutesBack) {
        Random random = new Random(112);
        HeardReports heard = new HeardReports();
        Set<HeardReports.Key> expected = new HashSet<>();
        for (int i = 0; i < 50_000; i++) {
            int station = random.nextInt(stations);
            int minute = i / 60 - random.nextInt(mostMinutesBack + 1);
            long content = ((long) minute * stations + station) * readings + random.nextInt(readings);
            HeardReports.Key key = new HeardReports.Key(
                    station, minute, FingerprintSet.mixHigh(0, content), FingerprintSet.mixLow(0, content));

            assertThat(heard.contains(key)).isEqualTo(expected.contains(key));
            assertThat(heard.add(key)).isEqualTo(expected.add(key));
        }
        assertThat(expected).hasSizeLessThan(50_000).allMatch(heard::contains);
    }
}
