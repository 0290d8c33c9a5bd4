package io.github.s112.io.text;

import io.github.s112.model.Attribute;
import io.github.s112.model.ValueDomain;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.messages.BadValue;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.AttributeSet;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Position;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads attribute values in the forms in which GIS programs and spreadsheets save them. These forms are less strict
 * than those of a dataset.
 */
public final class CellText {
    private static final Pattern WHOLE = Pattern.compile("(?:'|=\")?\\+?([0-9]{1,9})(?:[.,]0+)?\"?");
    private static final Pattern TIME = Pattern.compile(
            "(\\d{4})[-/](\\d\\d)[-/](\\d\\d)[T ](\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?) ?(Z|[+-]\\d\\d(?::?\\d\\d)?)?");
    private static final Map<String, Attribute> BY_NAME = new HashMap<>();

    static {
        for (Attribute attribute : Attribute.values()) {
            BY_NAME.put(attribute.code().toLowerCase(Locale.ROOT), attribute);
        }
    }

    private CellText() {}

    /** Finds the attribute that a column is named for, in any letter case. */
    public static @Nullable Attribute attribute(String column) {
        return BY_NAME.get(column.toLowerCase(Locale.ROOT));
    }

    /**
     * Returns whether a table with these columns holds S-112 features. It needs a source, a time, and either the
     * message id or a reading. Each of these columns must be named by its attribute code.
     */
    public static boolean areFeatureColumns(Collection<String> columns) {
        boolean hasSource = false;
        boolean hasTime = false;
        boolean hasContent = false;
        for (String column : columns) {
            Attribute attribute = attribute(column);
            hasSource |= attribute == Attribute.SOURCE_ID;
            hasTime |= attribute == Attribute.UTC_DAY || attribute == Attribute.OBSERVATION_TIME;
            hasContent |= attribute != null
                    && (attribute == Attribute.MESSAGE_ID || AttributeSet.READINGS.contains(attribute));
            if (hasSource && hasTime && hasContent) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether this is a column that a GIS adds by itself. Such a column can be left out without a warning. */
    public static boolean isBookkeeping(String column) {
        return Set.of("", "fid", "id", "ogc_fid", "gml_id", "objectid", "station_fid")
                .contains(column.toLowerCase(Locale.ROOT));
    }

    /** Stores a cell's value, unless it is empty. Throws {@link BadValue} with the cause. */
    public static void put(AttributeValues values, Attribute attribute, String cell) {
        if (cell.isBlank()) {
            return;
        }
        switch (attribute.domain().kind()) {
            case DIGITS -> values.set(attribute, BigDecimal.valueOf(whole(attribute.code(), cell)));
            case DATE_TIME -> values.set(attribute, time(attribute, cell.strip()));
            default -> values.parse(attribute, cell);
        }
    }

    /**
     * Reads a whole number that may have lost its leading zeros. A form such as 2.32E+06 is refused, because it has
     * also lost its last digits.
     */
    public static int whole(String what, String cell) {
        int plain = ValueText.digits(cell, 0, cell.length());
        if (plain >= 0) {
            return plain;
        }
        Matcher digits = WHOLE.matcher(cell.strip());
        if (!digits.matches()) {
            throw new BadValue(what + " " + ValueText.quoted(cell) + " is not a whole number of at most nine digits");
        }
        return Integer.parseInt(digits.group(1));
    }

    /** Reads a time. The attribute is defined to be in UTC, so a time without a zone is read as UTC. */
    private static Instant time(Attribute attribute, String cell) {
        LocalDateTime plain = ValueText.plainTime(cell);
        if (plain != null) {
            return plain.toInstant(ZoneOffset.UTC);
        }
        Matcher time = TIME.matcher(cell);
        String refusal = " is not a time such as 2026-03-21T03:06:00Z";
        try {
            if (time.matches()) {
                return LocalDate.of(
                                Integer.parseInt(time.group(1)),
                                Integer.parseInt(time.group(2)),
                                Integer.parseInt(time.group(3)))
                        .atTime(LocalTime.parse(time.group(4)))
                        .toInstant(time.group(5) == null ? ZoneOffset.UTC : ZoneOffset.of(time.group(5)));
            }
        } catch (DateTimeException e) {
            refusal = " is not in the calendar";
        }
        throw new BadValue(attribute.code() + " " + ValueText.quoted(cell) + refusal);
    }

    /**
     * Completes a row of a GIS layer. If the point differs from the latitude and longitude columns, the point is used.
     * The reason is that a GIS does not update those columns when the user moves a point.
     *
     * @throws BadValue if the row's two times disagree, or its numbers have lost their decimals
     */
    public static void finishRow(AttributeValues values, @Nullable Position point, String file, ReportSink sink) {
        finishRow(values, point, false, file, sink);
    }

    /**
     * Completes a row of a GIS layer, as the other {@code finishRow} does. If {@code columnsAreSound} is true, the
     * position columns are known to be unchanged, so they are not checked for lost decimals.
     */
    public static void finishRow(
            AttributeValues values, @Nullable Position point, boolean columnsAreSound, String file, ReportSink sink) {
        if (point != null) {
            if (!columnsAreSound && values.hasPosition() && isRoundedFrom(Position.of(values), point)) {
                throw new BadValue(
                        "latitude and longitude are whole degrees and the point is not, so its readings were rounded too, as QGIS does when it saves a form of a GeoPackage from s112 1.0.0; convert the source again, and repeat the correction there");
            }
            if (values.hasPosition() && !point.equals(Position.of(values))) {
                sink.warn(
                        WarningKind.POSITION,
                        file
                                + ": some points are not where their latitude and longitude columns say. The points were taken; to correct a position, move the point.");
                sink.leftOut("latitude and longitude: the point was moved");
            }
            point.putInto(values);
        }
        if (!values.reconcileTimes()) {
            throw new BadValue(
                    "UTCDay, UTCHour and UTCMinute do not agree with observationTime; correct them too, or empty them");
        }
    }

    private static boolean isRoundedFrom(Position columns, Position point) {
        return columns.latitude() % 1_000_000 == 0
                && columns.longitude() % 1_000_000 == 0
                && !columns.equals(point)
                && Math.abs(columns.latitude() - point.latitude()) <= 500_000
                && Math.abs(columns.longitude() - point.longitude()) <= 500_000;
    }

    /** Reads a datum by its label or short name, or throws {@link BadValue}. */
    public static VerticalDatum datum(String cell) {
        ValueDomain datums = Attribute.VERTICAL_DATUM.domain();
        return (VerticalDatum)
                Objects.requireNonNull(datums.listedValue(datums.parse(cell).orElseThrow()));
    }
}
