package io.github.s112.io.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ProducerTest {
    @Test
    void itemsComeInOrderAndThenTheResult() throws IOException {
        try (Workers workers = new Workers("test", 1)) {
            Producer<Integer, String> producer = new Producer<>(workers, 1, taker -> {
                taker.take(1);
                taker.take(2);
                return "done";
            });

            assertThat(Arrays.asList(producer.next(), producer.next(), producer.next()))
                    .containsExactly(1, 2, null);
            assertThat(producer.result()).isEqualTo("done");
        }
    }

    @Test
    void aJobThatRunsOutOfMemoryDoesNotPassForOneThatEnded() throws IOException {
        try (Workers workers = new Workers("test", 1)) {
            Producer<Integer, String> producer = new Producer<>(workers, 5, taker -> {
                taker.take(1);
                throw new OutOfMemoryError("made up");
            });

            assertThat(producer.next()).isOne();
            assertThatThrownBy(producer::next).isInstanceOf(OutOfMemoryError.class);
        }
    }

    @Test
    void aWorkerOutlivesAJobThatFailed() throws IOException {
        try (Workers workers = new Workers("test", 1)) {
            Job<String> first = workers.start(() -> {
                throw new StackOverflowError();
            });
            Job<String> second = workers.start(() -> "done");

            assertThatThrownBy(first::await).isInstanceOf(StackOverflowError.class);
            assertThat(second.await()).isEqualTo("done");
        }
    }

    @Test
    void aJobWhoseItemsAreDiscardedRunsToItsEnd() throws IOException {
        try (Workers workers = new Workers("test", 1)) {
            Producer<Integer, String> producer = new Producer<>(workers, 1, taker -> {
                for (int item = 0; item < 100; item++) {
                    taker.take(item);
                }
                return "done";
            });

            producer.discard();

            assertThat(producer.result()).isEqualTo("done");
        }
    }
}
