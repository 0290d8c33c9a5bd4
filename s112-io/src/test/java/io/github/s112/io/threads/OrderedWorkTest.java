package io.github.s112.io.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrderedWorkTest {
    @Test
    void resultsComeInTheOrderOfTheirWork() throws IOException {
        List<Integer> taken = new ArrayList<>();
        try (OrderedWork<Integer> work = new OrderedWork<>(taken::add)) {
            for (int i = 0; i < 1000; i++) {
                int number = i;
                work.add(() -> IntStream.range(0, number % 7 * 3000)
                        .map(step -> number)
                        .max()
                        .orElse(number));
            }
            work.finish();
        }
        assertThat(taken).isEqualTo(IntStream.range(0, 1000).boxed().toList());
    }

    @Test
    void aFailureComesInItsTurn() {
        List<Integer> taken = new ArrayList<>();
        assertThatThrownBy(() -> {
                    try (OrderedWork<Integer> work = OrderedWork.singleWorker(taken::add)) {
                        for (int i = 0; i < 100; i++) {
                            int number = i;
                            work.add(() -> {
                                if (number == 3) {
                                    throw new IOException("the fourth");
                                }
                                return number;
                            });
                        }
                    }
                })
                .hasMessage("the fourth");
        assertThat(taken).containsExactly(0, 1, 2);
    }

    @Test
    void whatCameBeforeAFailedReadIsStillTaken() throws IOException {
        List<Integer> taken = new ArrayList<>();
        try (OrderedWork<Integer> work = new OrderedWork<>(taken::add)) {
            work.add(() -> 1);
            work.add(() -> 2);

            assertThatThrownBy(() -> work.readInput(() -> {
                        throw new IOException("cut short");
                    }))
                    .hasMessage("cut short");
        }
        assertThat(taken).containsExactly(1, 2);
    }
}
