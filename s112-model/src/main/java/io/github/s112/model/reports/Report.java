package io.github.s112.model.reports;

import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.TakenOffset;

/**
 * One record that a reader found. Its attribute values may still lack their date, their place or their chart datum. The
 * stages of a run fill in the values. Everything else is immutable.
 *
 * @param line the line number, from 1; for a format without lines, the number of the record
 * @param sequence the report's position in the order of the whole run; it is set when the run receives the report
 * @param levelNote what the summary should say about the level, if the report is written
 */
public record Report(
        Kind kind,
        AttributeValues values,
        String file,
        long line,
        Reception reception,
        ReportDetails details,
        long sequence,
        LevelNote levelNote) {
    /** What a report tells. */
    public enum Kind {
        /** Readings from a message or a gauge table. */
        OBSERVATION,
        /**
         * A feature of an S-112 dataset in any format. It is dated and put on chart datum only by an explicit option.
         */
        FEATURE,
        /** Readings from an Environmental site, which take their place and name from the site's other reports. */
        SITE_OBSERVATION,
        /** The position of an Environmental site. */
        SITE_LOCATION,
        /** The name of an Environmental site. */
        SITE_NAME,
        /** The name and position of an aid to navigation. */
        AID
    }

    public Report(Kind kind, AttributeValues values, String file, long line) {
        this(kind, values, file, line, Reception.UNKNOWN, ReportDetails.NONE);
    }

    public Report(
            Kind kind, AttributeValues values, String file, long line, Reception reception, ReportDetails details) {
        this(kind, values, file, line, reception, details, 0, LevelNote.NONE);
    }

    /**
     * Returns whether this report may become a feature. Other reports only give the position or the name of a station.
     */
    public boolean isObservation() {
        return kind == Kind.OBSERVATION || kind == Kind.FEATURE || kind == Kind.SITE_OBSERVATION;
    }

    public Report with(Reception other) {
        return new Report(kind, values, file, line, other, details, sequence, levelNote);
    }

    public Report with(ReportDetails other) {
        return new Report(kind, values, file, line, reception, other, sequence, levelNote);
    }

    public Report with(LevelNote other) {
        return new Report(kind, values, file, line, reception, details, sequence, other);
    }

    /** Returns this report as it is read from a dataset which says that its offsets and corrections were applied. */
    public Report withOffsetTaken() {
        TakenOffset.note(values);
        return with(new Reception(
                reception.reading(),
                reception.rivals(),
                reception.doubtfulClock(),
                reception.receiver(),
                new LineMarks(true, reception.marks().ownTime())));
    }

    public Report withSequence(long place) {
        return new Report(kind, values, file, line, reception, details, place, levelNote);
    }
}
