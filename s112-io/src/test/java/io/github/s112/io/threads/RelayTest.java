package io.github.s112.io.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class RelayTest {
    @Test
    void itemsKeepTheirOrder() throws IOException {
        List<Integer> taken = new ArrayList<>();
        try (Relay<Integer> relay = new Relay<>(7, taken::add)) {
            for (int i = 0; i < 1000; i++) {
                relay.add(i, 1);
            }
            relay.finish();
        }
        assertThat(taken).isEqualTo(IntStream.range(0, 1000).boxed().toList());
    }

    @Test
    void theTakersFailureReachesTheThreadThatAdds() {
        IOException failure = new IOException("full");
        try (Relay<Integer> relay = new Relay<>(1, item -> {
            throw failure;
        })) {
            assertThatThrownBy(() -> {
                        relay.add(1, 1);
                        relay.finish();
                    })
                    .isSameAs(failure);
        }
    }

    @Test
    void nothingIsTakenAfterTheHeapRanOut() {
        List<Integer> taken = new ArrayList<>();
        OutOfMemoryError failure = new OutOfMemoryError();
        try (Relay<Integer> relay = new Relay<>(1, item -> {
            if (item == 2) {
                throw failure;
            }
            taken.add(item);
        })) {
            assertThatThrownBy(() -> {
                        for (int i = 0; i < 100; i++) {
                            relay.add(i, 1);
                        }
                        relay.finish();
                    })
                    .isSameAs(failure);
        }
        assertThat(taken).containsExactly(0, 1);
    }

    @Test
    void aHeavyItemIsTakenBeforeTheNextIsAdded() throws IOException {
        List<String> taken = new ArrayList<>();
        try (Relay<String> relay = new Relay<>(10, taken::add)) {
            relay.add("heavy", 21);

            assertThat(taken).containsExactly("heavy");
        }
    }

    @Test
    void anInterruptEndsAWaitForBytes() throws IOException {
        try (PipedOutputStream sender = new PipedOutputStream();
                InputStream in = new InterruptibleStream(new PipedInputStream(sender))) {
            sender.write(7);
            assertThat(in.read()).isEqualTo(7);
            Thread.currentThread().interrupt();
            assertThatThrownBy(in::read).isInstanceOf(InterruptedIOException.class);
            assertThatThrownBy(Interruption::check).isInstanceOf(InterruptedIOException.class);
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
