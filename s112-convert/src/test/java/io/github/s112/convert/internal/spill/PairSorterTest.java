package io.github.s112.convert.internal.spill;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairSorterTest {
    @ParameterizedTest
    @CsvSource({"0, 8", "1, 8", "8, 8", "9, 8", "5000, 7", "5000, 2048", "5000, 9000"})
    void itAgreesWithJavasStableSort(int count, int runLength) throws IOException {
        long[] keys = new Random(count).longs(count, -50, 50).toArray();
        List<Integer> order = new ArrayList<>();
        try (PairSorter sorter = new PairSorter(runLength)) {
            for (int i = 0; i < count; i++) {
                sorter.add(keys[i], i);
            }
            for (PairSorter.Sorted sorted = sorter.sorted(); sorted.hasNext(); ) {
                long key = sorted.key();
                order.add((int) sorted.take());
                assertThat(key).isEqualTo(keys[order.get(order.size() - 1)]);
            }
        }
        assertThat(order)
                .isEqualTo(IntStream.range(0, count)
                        .boxed()
                        .sorted(Comparator.comparingLong(i -> keys[i]))
                        .toList());
    }
}
