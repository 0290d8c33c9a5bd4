package io.github.s112.convert.internal.spill;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.Profile;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.OptionName;
import io.github.s112.model.reports.ClockReading;
import io.github.s112.model.reports.LevelNote;
import io.github.s112.model.reports.Report;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.testing.MadeUpFeatures;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ReportQueueTest {
    /**
     * Makes a value of any type that a report holds, never null, zero or false, so that a field that is dropped shows.
     */
    private static Object madeUp(Class<?> type, Random random) throws ReflectiveOperationException {
        if (type == AttributeValues.class) {
            return AttributeValues.of(MadeUpFeatures.random(random, Profile.EXTENDED));
        }
        if (type == Message.class) {
            return Message.of("Give " + random.nextInt(3)).then(OptionName.DATE);
        }
        if (type == List.class) {
            return List.of(madeUp(ClockReading.class, random), madeUp(ClockReading.class, random));
        }
        if (type.isEnum()) {
            return type.getEnumConstants()[random.nextInt(type.getEnumConstants().length)];
        }
        if (type.isRecord()) {
            RecordComponent[] fields = type.getRecordComponents();
            Object[] values = new Object[fields.length];
            for (int i = 0; i < fields.length; i++) {
                values[i] = madeUp(fields[i].getType(), random);
            }
            return type.getConstructor(
                            Arrays.stream(fields).map(RecordComponent::getType).toArray(Class<?>[]::new))
                    .newInstance(values);
        }
        return Objects.requireNonNull(
                Map.<Class<?>, Object>of(
                                int.class,
                                1 + random.nextInt(23),
                                Integer.class,
                                random.nextInt(9000),
                                long.class,
                                1 + random.nextLong(1L << 40),
                                boolean.class,
                                true,
                                String.class,
                                "港" + random.nextInt(),
                                BigDecimal.class,
                                BigDecimal.valueOf(random.nextLong(), 9),
                                Instant.class,
                                Instant.ofEpochSecond(random.nextInt()))
                        .get(type),
                "teach this test to make a " + type);
    }

    @Test
    void everyFieldComesBackFromTheDiskInOrder() throws Exception {
        Random random = new Random(5);
        List<Report> reports = new ArrayList<>();
        for (int i = 0; i < 8000; i++) {
            reports.add(
                    i % 7 == 0
                            ? new Report(Report.Kind.AID, new AttributeValues(), "bare", i)
                            : (Report) madeUp(Report.class, random));
        }
        reports.add(reports.get(1).with(LevelNote.offDatum("longer than a block ".repeat(40_000))));
        List<Report> back = new ArrayList<>();
        try (ReportQueue queue = new ReportQueue()) {
            for (Report report : reports) {
                queue.add(report);
            }
            queue.drain(back::add);
            assertThat(queue.isEmpty()).isTrue();
        }
        assertThat(back).isEqualTo(reports);
    }

    @Test
    void reportsThatAreTakenOverAreShownOnceAndThenWaitInOrder() throws Exception {
        List<Long> shown = new ArrayList<>();
        List<Long> back = new ArrayList<>();
        try (ReportQueue from = new ReportQueue();
                ReportQueue to = new ReportQueue()) {
            for (int line = 0; line < 9000; line++) {
                from.add(new Report(Report.Kind.AID, new AttributeValues(), "log", line));
            }

            to.takeOver(from, report -> shown.add(report.line()));
            to.add(new Report(Report.Kind.AID, new AttributeValues(), "log", 9000));
            to.drain(report -> back.add(report.line()));

            assertThat(from.isEmpty()).isTrue();
        }
        assertThat(shown).isEqualTo(LongStream.range(0, 9000).boxed().toList());
        assertThat(back).isEqualTo(LongStream.range(0, 9001).boxed().toList());
    }
}
