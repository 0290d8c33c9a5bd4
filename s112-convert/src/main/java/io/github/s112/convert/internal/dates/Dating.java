package io.github.s112.convert.internal.dates;

import io.github.s112.convert.internal.settings.LogDate;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.convert.internal.spill.ReportQueue;
import io.github.s112.convert.internal.stages.Stage;
import io.github.s112.convert.internal.stages.StageContext;
import io.github.s112.model.Attribute;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.ClockReading;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.time.Instant;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives each report its month and year from the clocks in the log. Reports keep their order.
 *
 * <p>A report with no clock waits for the first clock in its file, or for the end of the file. A report whose time
 * stamp does not agree with its clock also waits for a short while, because a better clock may still appear.
 */
public final class Dating implements Stage {
    private static final int REPORTS_TO_WAIT_FOR_A_RIVAL = 2000;

    private final StageContext context;
    private final ReportConsumer next;
    private final @Nullable LogDate given;
    private final ReportQueue waiting = new ReportQueue();
    private OneFile file;
    private final boolean ignoresClock;

    /** The state of the current file. The next file starts with a new state. */
    private static final class OneFile {
        final Set<ClockReading.Kind> clocks = EnumSet.noneOf(ClockReading.Kind.class);
        final Set<Set<ClockReading.Kind>> disagreements = new HashSet<>();

        @Nullable
        ClockReading firstClock;

        @Nullable
        Instant firstDoubtful;

        int waited;

        /** Whether any report has had a clock, even one that holds for no other report. */
        boolean hasClock;
    }

    public Dating(StageContext context, ReportConsumer next) {
        this.context = context;
        this.next = next;
        given = context.settings().get(ReadingOptions.DATE).orElse(null);
        // A listener never ignores the clock, as its journal has no other source of dates.
        ignoresClock = context.settings().has(ReadingOptions.IGNORE_CLOCK) && given != null && !context.isListener();
        if (context.isListener()) {
            // The listener has its own warning for this option.
            context.used(ReadingOptions.DATE);
        }
        file = new OneFile();
    }

    @Override
    public void accept(Report found) throws IOException {
        Report report = ignoresClock ? found.with(found.reception().withoutClocks()) : found;
        ClockReading own = report.reception().reading();
        if (own != null && mayUseFileClock(report)) {
            firstClock(own);
        }
        if (own == null) {
            report = withoutOwnClock(report);
        }
        offer(report);
        if (file.firstClock != null && !waiting.isEmpty() && ++file.waited > REPORTS_TO_WAIT_FOR_A_RIVAL) {
            file.waited = 0;
            waiting.drain(this::date);
        }
    }

    private static boolean mayUseFileClock(Report report) {
        return report.kind() != Report.Kind.FEATURE
                && !report.reception().marks().ownTime();
    }

    private Report withoutOwnClock(Report report) {
        if (file.firstClock != null && mayUseFileClock(report)) {
            return report.with(ClockChoice.withLaterClock(report.reception(), file.firstClock));
        }
        file.firstDoubtful = file.firstDoubtful == null ? report.reception().doubtfulClock() : file.firstDoubtful;
        return report;
    }

    static boolean needsDate(Report report) {
        return report.isObservation() && !report.values().has(Attribute.OBSERVATION_TIME);
    }

    private void offer(Report report) throws IOException {
        file.hasClock |= report.reception().reading() != null;
        if (context.passesOnAtOnce() || (waiting.isEmpty() && !mustWait(report))) {
            date(report);
        } else {
            waiting.add(report);
        }
    }

    private boolean mustWait(Report report) {
        if (report.values().has(Attribute.OBSERVATION_TIME)) {
            return false;
        }
        ClockReading clock = report.reception().reading();
        if (clock == null) {
            return mayUseFileClock(report) && !ignoresClock;
        }
        Stamp stamp = Stamp.of(report);
        // A listener's journal has only one clock, so there is no other clock to wait for.
        return stamp != null && !context.isListener() && mayUseFileClock(report) && !stamp.agreesWith(clock);
    }

    @Override
    public void firstClock(ClockReading reading) throws IOException {
        if (!ignoresClock && file.clocks.add(reading.kind())) {
            file.firstClock = file.firstClock == null ? reading : file.firstClock;
            waiting.drain(report -> offer(
                    mayUseFileClock(report) && (report.reception().reading() == null || mustWait(report))
                            ? report.with(ClockChoice.withLaterClock(report.reception(), reading))
                            : report));
        }
    }

    private void date(Report found) throws IOException {
        Stamp stamp = Stamp.of(found);
        Report report = stamp == null || found.reception().rivals().isEmpty()
                ? found
                : found.with(ClockChoice.chooseForStamp(found.reception(), stamp));
        AttributeValues values = report.values();
        if (stamp != null && needsDate(report)) {
            Instant clock = report.reception().clock();
            if (clock == null && given != null) {
                context.used(ReadingOptions.DATE);
            }
            OptionalInt time = clock != null
                    ? byClock(report, stamp, clock)
                    : given == null ? byDoubtfulClock(report, stamp) : OptionalInt.empty();
            if (time.isPresent()) {
                values.put(Attribute.OBSERVATION_TIME, time.getAsInt());
            } else if (clock != null) {
                context.tally().leftOut("observationTime: the month has no such day");
            }
        }
        next.accept(report);
    }

    private OptionalInt byClock(Report report, Stamp stamp, Instant clock) {
        for (ClockReading rival : report.reception().rivals()) {
            warnOfDisagreement(report, rival);
        }
        OptionalInt time = stamp.byClock(clock);
        if (given != null && !context.isListener() && time.isPresent() && !time.equals(stamp.nearest(given.noon()))) {
            context.used(ReadingOptions.DATE);
            context.tally()
                    .warn(
                            WarningKind.TIME,
                            Message.of(report.file() + " has a clock of its own, which overruled ")
                                    .then(given.asOption())
                                    .then(
                                            ". If that clock is wrong, as in a replay or when it counts from the start of the logger, add ")
                                    .then(ReadingOptions.IGNORE_CLOCK)
                                    .then("."));
        }
        return time;
    }

    private void warnOfDisagreement(Report report, ClockReading rival) {
        ClockReading taken = Objects.requireNonNull(report.reception().reading());
        if (file.disagreements.add(EnumSet.of(taken.kind(), rival.kind()))) {
            context.tally()
                    .warn(
                            WarningKind.TIME,
                            Message.of(
                                            report.file() + ":" + report.line() + ": the log's clocks disagree: "
                                                    + taken.kind().title() + " say " + taken.time() + ", and "
                                                    + rival.kind().title() + " say " + rival.time()
                                                    + ". Each report was dated by the clock that agrees with its own time stamp, or else by the clock that was heard last. To overrule both, give ")
                                    .then(ReadingOptions.DATE)
                                    .then(" with ")
                                    .then(ReadingOptions.IGNORE_CLOCK)
                                    .then("."));
        }
    }

    private OptionalInt byDoubtfulClock(Report report, Stamp stamp) {
        Instant own = report.reception().doubtfulClock();
        Instant clock = own != null ? own : mayUseFileClock(report) ? file.firstDoubtful : null;
        OptionalInt time = clock == null ? OptionalInt.empty() : stamp.around(clock);
        if (time.isPresent()) {
            context.tally()
                    .warn(
                            WarningKind.TIME,
                            Message.of(
                                            report.file()
                                                    + " has only an unconfirmed clock: one base station, a damaged tag block or a replay. It dated the reports whose own day and hour agree with it. To overrule it, give ")
                                    .then(ReadingOptions.DATE)
                                    .then("."));
        }
        return time;
    }

    @Override
    public void endFile() throws IOException {
        boolean isTaken = !file.hasClock && next instanceof DatingByOption byOption && byOption.takeOver(waiting);
        if (!isTaken) {
            waiting.drain(this::date);
        }
        file = new OneFile();
    }

    @Override
    public void close() throws IOException {
        waiting.close();
    }
}
