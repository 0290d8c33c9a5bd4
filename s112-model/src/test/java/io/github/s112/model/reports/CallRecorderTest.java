package io.github.s112.model.reports;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CallRecorderTest {
    /** A method that is added to the sink with a default body would otherwise be dropped without a word. */
    @Test
    void everyMethodOfASinkIsRecorded() {
        List<String> recorded = Stream.of(CallRecorder.class.getDeclaredMethods())
                .map(method -> method.getName())
                .toList();

        assertThat(Stream.of(ReportSink.class.getMethods()).map(method -> method.getName()))
                .isNotEmpty()
                .isSubsetOf(recorded);
    }

    @Test
    void heldCallsArePassedOnOnceAndInOrder() throws IOException {
        HeldCalls held = new HeldCalls();
        held.warn(WarningKind.TIME, "first");
        held.unreadTime("log", Message.of("second"));
        List<Object> heard = new ArrayList<>();
        ReportSink sink = (ReportSink) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {ReportSink.class},
                (proxy, method, arguments) -> heard.add(arguments[arguments.length - 1]));

        held.passTo(sink);
        held.passTo(sink);

        assertThat(heard).containsExactly(Message.of("first"), Message.of("second"));
    }
}
