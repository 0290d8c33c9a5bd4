package io.github.s112.convert.internal.readings;

import io.github.s112.model.Attribute;
import io.github.s112.model.reports.LineMarks;
import io.github.s112.model.reports.Reception;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportDetails;
import io.github.s112.model.values.AttributeValues;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A report as an archive stores it. It has its date, but no station list, correction or test has touched it.
 *
 * @param isLeftBehind whether a later version of its file no longer holds it
 */
public record Reading(Report report, Origin origin, boolean isLeftBehind) {
    /**
     * The order within a day. It depends only on the readings, so the order in which files arrive changes no dataset.
     * Aids come first, because they name only the reports that follow them.
     */
    static final Comparator<Reading> ORDER = Comparator.comparing(
                    Reading::report,
                    Comparator.comparing((Report report) -> report.kind() != Report.Kind.AID)
                            .thenComparingLong(Reading::second)
                            .thenComparing(Report::isObservation)
                            .thenComparingInt(report -> report.values().get(Attribute.SOURCE_ID))
                            .thenComparingInt(report -> report.values().get(Attribute.SITE_ID))
                            .thenComparing(
                                    report -> Objects.toString(report.values().name(), ""))
                            .thenComparing(report -> report.values().toString()))
            .thenComparing(reading -> reading.origin().file().name());

    /** What a report says. Two reports with equal content are copies, wherever they stand. */
    record Content(
            Report.Kind kind,
            AttributeValues values,
            ReportDetails details,
            boolean isMarked,
            long receiver,
            long second) {
        static Content of(Report report) {
            // A site's place depends on who heard it and when. See SiteJoin.
            boolean isOfSite = report.values().has(Attribute.SITE_ID);
            return new Content(
                    report.kind(),
                    report.values(),
                    report.details(),
                    report.reception().marks().offsetTaken(),
                    isOfSite ? report.reception().receiver() : 0,
                    Reading.second(report));
        }
    }

    /** Returns the time of an observation, or the time at which another report was heard, in seconds since 1970. */
    private static long second(Report report) {
        Instant clock = report.reception().clock();
        return report.isObservation() ? 60L * report.values().minute() : clock == null ? 0 : clock.getEpochSecond();
    }

    /** Returns a report with only the parts that are stored. The others were needed only to find its date. */
    public static Report storedPartOf(Report report, String file) {
        Reception heard = report.reception();
        boolean isAid = report.kind() == Report.Kind.AID;
        return new Report(
                report.kind(),
                report.values(),
                file,
                report.line(),
                reception(
                        isAid ? null : heard.clock(),
                        isAid ? 0 : heard.receiver(),
                        heard.marks().offsetTaken()),
                report.details().withMonth(null).withForecastStamp(null));
    }

    static Reception reception(@Nullable Instant clock, long receiver, boolean isMarked) {
        return new Reception(Reception.at(clock).reading(), List.of(), null, receiver, new LineMarks(isMarked, false));
    }

    Reading leftBehind(boolean isNow) {
        return isNow == isLeftBehind ? this : new Reading(report, origin, isNow);
    }

    AttributeValues values() {
        return report.values();
    }
}
