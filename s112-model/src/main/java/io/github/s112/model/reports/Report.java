package io.github.s112.model.reports;

import io.github.s112.model.TimeStamp;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.values.AttributeValues;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What a reader found: attribute values that may still lack their date, their place or their chart datum. */
public final class Report {
    /** Stands for the clock of a report whose receive time is not known. */
    public static final long NO_CLOCK = Long.MIN_VALUE;

    /** What a report tells. */
    public enum Kind {
        /** Readings from a message or a gauge table. */
        OBSERVATION,
        /** A feature of an S-112 dataset in any format. It is dated and put on chart datum only by an explicit option. */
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

    private final Kind kind;
    private final AttributeValues values;
    private final String file;
    private final long line;
    private long clock = NO_CLOCK;
    private long doubtfulClock = NO_CLOCK;
    private long sequence;
    private int month;
    private @Nullable TimeStamp forecastStamp;
    private @Nullable String siteText;
    private @Nullable BigDecimal exactLevel;
    private @Nullable VerticalDatum usualChartDatum;

    /** Creates a report. {@code line} counts from 1; a format without lines gives the number of the record. */
    public Report(Kind kind, AttributeValues values, String file, long line) {
        this.kind = kind;
        this.values = values;
        this.file = file;
        this.line = line;
    }

    public Kind kind() {
        return kind;
    }

    /** Returns whether this may become a feature, as against telling where a station is or what it is called. */
    public boolean isObservation() {
        return kind == Kind.OBSERVATION || kind == Kind.FEATURE || kind == Kind.SITE_OBSERVATION;
    }

    public AttributeValues values() {
        return values;
    }

    public String file() {
        return file;
    }

    public long line() {
        return line;
    }

    /** Returns the log's clock when the report was received, in seconds since 1970, or {@link #NO_CLOCK}. */
    public long clock() {
        return clock;
    }

    public void clock(long seconds) {
        clock = seconds;
    }

    /** Returns the time by a lone base station, which counts only if the report's own time stamp bears it out. */
    public long doubtfulClock() {
        return doubtfulClock;
    }

    public void doubtfulClock(long seconds) {
        doubtfulClock = seconds;
    }

    /** Returns the report's place in the order of the whole run. */
    public long sequence() {
        return sequence;
    }

    public void sequence(long place) {
        sequence = place;
    }

    /** Returns the month that the message gives, 1 to 12, or 0. */
    public int month() {
        return month;
    }

    public void month(int number) {
        month = number;
    }

    /** Returns the day, hour and minute of a forecast. */
    public @Nullable TimeStamp forecastStamp() {
        return forecastStamp;
    }

    public void forecastStamp(@Nullable TimeStamp stamp) {
        forecastStamp = stamp;
    }

    /** Returns the text by which a Seaway message or a table identifies the station. */
    public @Nullable String siteText() {
        return siteText;
    }

    public void siteText(@Nullable String text) {
        siteText = text;
    }

    /** Returns the reported level in metres before rounding, so that a level with an offset is rounded only once. */
    public @Nullable BigDecimal exactLevel() {
        return exactLevel;
    }

    public void exactLevel(@Nullable BigDecimal metres) {
        exactLevel = metres;
    }

    /** Returns the datum of the charts where this kind of source is used, assumed unless the user names another. */
    public @Nullable VerticalDatum usualChartDatum() {
        return usualChartDatum;
    }

    public void usualChartDatum(@Nullable VerticalDatum datum) {
        usualChartDatum = datum;
    }
}
