package io.github.s112.convert.internal.stages;

import io.github.s112.model.Attribute;
import io.github.s112.model.DataDescription;
import io.github.s112.model.Station;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.WaterLevelType;
import io.github.s112.model.reports.LevelNote;
import io.github.s112.model.reports.Report;
import io.github.s112.model.values.AttributeValues;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decides whether a level is a measured height above chart datum, which alone may fill {@code waterLevelIncTide}. */
final class ChartDatumRule {

    private final @Nullable VerticalDatum named;

    ChartDatumRule(@Nullable VerticalDatum named) {
        this.named = named;
    }

    static VerticalDatum datum(AttributeValues values) {
        return values.has(Attribute.VERTICAL_DATUM)
                ? (VerticalDatum) values.listed(Attribute.VERTICAL_DATUM)
                : VerticalDatum.UNKNOWN;
    }

    LevelNote apply(Report report, List<Station> rows) {
        AttributeValues values = report.values();
        boolean believed = values.has(Attribute.WATER_LEVEL_INC_TIDE);
        if (believed && (rows.isEmpty() || !overrule(values, rows))) {
            return LevelNote.NONE;
        }
        if (!values.has(Attribute.REPORTED_WATER_LEVEL)) {
            return LevelNote.NONE;
        }
        if (values.get(Attribute.REPORTED_WATER_LEVEL_TYPE) != WaterLevelType.HEIGHT.code()) {
            return LevelNote.offDatum(
                    values.has(Attribute.REPORTED_WATER_LEVEL_TYPE)
                            ? "given as a depth of water"
                            : "not said to be a height");
        }
        if (values.has(Attribute.DATA_DESCRIPTION)
                && !((DataDescription) values.listed(Attribute.DATA_DESCRIPTION)).isObservation()) {
            return LevelNote.offDatum(
                    "described as \"" + values.text(Attribute.DATA_DESCRIPTION) + "\", not as observed");
        }
        boolean declared = datum(values) == VerticalDatum.UNKNOWN && declare(values, rows);
        VerticalDatum datum = datum(values);
        BigDecimal offset = offset(rows, datum);
        boolean assumed =
                offset == null && named == null && datum == report.details().usualChartDatum();
        // A dataset that left the attribute empty, perhaps on purpose, is filled only on the user's word.
        boolean chartsOwn = (datum == named && datum != VerticalDatum.UNKNOWN)
                || (datum == VerticalDatum.CHART_DATUM && (declared || report.kind() != Report.Kind.FEATURE));
        if (offset == null && !assumed && !chartsOwn) {
            return datum == VerticalDatum.CHART_DATUM
                    ? LevelNote.offDatum("that the input left out of waterLevelIncTide")
                    : LevelNote.lacksOffset(
                            datum == VerticalDatum.UNKNOWN ? "on an unknown datum" : "on " + datum.shortName());
        }
        BigDecimal level = Objects.requireNonNullElseGet(
                report.details().exactLevel(), () -> values.decimal(Attribute.REPORTED_WATER_LEVEL));
        if (!values.trySet(Attribute.WATER_LEVEL_INC_TIDE, offset == null ? level : level.subtract(offset))) {
            return LevelNote.offDatum("outside -10 to 30 m on chart datum; check the datum, the unit and any offset");
        }
        return assumed
                ? LevelNote.assumed("Assumed that the charts are on " + datum.shortName()
                        + (datum == VerticalDatum.MEAN_LOWER_LOW_WATER ? " for United States sources" : " for 1/26")
                        + "; if not, give --chart-datum.")
                : LevelNote.NONE;
    }

    /** Takes away a level that claims to be on chart datum, if the list knows better, and returns whether it did. */
    private boolean overrule(AttributeValues values, List<Station> rows) {
        if (values.has(Attribute.REPORTED_WATER_LEVEL) && datum(values) != VerticalDatum.CHART_DATUM) {
            // The level was worked out from the reported one, so an offset starts from that again and never counts
            // twice.
            if (offset(rows, datum(values)) == null) {
                return false;
            }
        } else {
            Station row = rows.stream()
                    .filter(each -> each.datum() != null)
                    .findFirst()
                    .orElse(null);
            if (row == null
                    || row.datum() == VerticalDatum.CHART_DATUM
                    || (row.datum() == named && row.chartDatumHeight() == null)) {
                return false;
            }
            values.put(Attribute.REPORTED_WATER_LEVEL, values.get(Attribute.WATER_LEVEL_INC_TIDE));
            values.put(Attribute.REPORTED_WATER_LEVEL_TYPE, WaterLevelType.HEIGHT.code());
            values.put(
                    Attribute.VERTICAL_DATUM,
                    Objects.requireNonNull(row.datum()).code());
        }
        values.clear(Attribute.WATER_LEVEL_INC_TIDE);
        return true;
    }

    /**
     * Gives a level on an unknown datum the one that the list declares for the station. A row with an offset declares
     * nothing: a site may send levels on several datums, and the offset belongs to one of them.
     */
    private static boolean declare(AttributeValues values, List<Station> rows) {
        List<Station> withDatum =
                rows.stream().filter(row -> row.datum() != null).toList();
        if (withDatum.size() != 1
                || (withDatum.get(0).chartDatumHeight() != null
                        && withDatum.get(0).datum() != VerticalDatum.CHART_DATUM)) {
            return false;
        }
        values.put(
                Attribute.VERTICAL_DATUM,
                Objects.requireNonNull(withDatum.get(0).datum()).code());
        return true;
    }

    private static @Nullable BigDecimal offset(List<Station> rows, VerticalDatum datum) {
        for (Station row : rows) {
            if (row.datum() == datum && row.chartDatumHeight() != null) {
                return row.chartDatumHeight();
            }
        }
        return null;
    }
}
