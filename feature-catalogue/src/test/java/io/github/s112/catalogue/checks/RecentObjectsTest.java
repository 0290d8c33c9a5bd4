package io.github.s112.catalogue.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** Compares the list with a plain array of everything that was added. */
class RecentObjectsTest {
    @Test
    void findsTheLatestObjectsAndNoOlderOnes() {
        int most = 50;
        Random random = new Random(7);
        RecentObjects recent = new RecentObjects(most);
        long[] fingerprints = new long[300];
        for (int added = 0; added < fingerprints.length; added++) {
            // The low bits take only three values, so that the chains are long.
            fingerprints[added] = random.nextLong() << 16 | random.nextInt(3);
            assertThat(recent.find(fingerprints[added])).isNull();
            recent.add(fingerprints[added], place(added));
            for (int i = 0; i <= added; i++) {
                assertThat(recent.find(fingerprints[i])).isEqualTo(added - i < most ? place(i) : null);
            }
        }
    }

    private static RecentObjects.Place place(int number) {
        return new RecentObjects.Place("f".repeat(number % 23), number);
    }
}
