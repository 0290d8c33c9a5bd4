package io.github.s112.convert.internal.predictions;

import io.github.s112.model.Attribute;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.stations.ListedRow;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.text.Counts;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.model.values.StampCalendar;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Finds the prediction for each measured level, on that level's datum. It also notes what could not be used. */
public final class PredictionMatching {
    private final List<PredictedStation> all;
    private final @Nullable VerticalDatum chartDatum;
    private final Map<StationIndex.Entry, Use> uses = new LinkedHashMap<>();

    /** What became of the predictions for one station. */
    private static final class Use {
        final List<PredictedStation> fitting;

        long uncovered;
        int firstUncovered = Integer.MAX_VALUE;
        int lastUncovered = Integer.MIN_VALUE;

        /** Predictions that could not be put on the datum of a level, or null. */
        @Nullable
        PredictedStation onOtherDatum;

        Use(List<PredictedStation> fitting) {
            this.fitting = fitting;
        }
    }

    /** {@code chartDatum} is the datum that the user named as that of the charts, or null. */
    public PredictionMatching(List<PredictedStation> all, @Nullable VerticalDatum chartDatum) {
        this.all = all;
        this.chartDatum = chartDatum;
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    /**
     * Returns the prediction for a dated level in centimetres. It is above chart datum if the level is, and otherwise
     * on the level's own datum.
     *
     * @param rows the station's rows in the station list, for the time of the level
     * @param isWritten false if the level only helps the tests, so that no warning should count it
     */
    public OptionalInt predict(
            AttributeValues level, StationIndex.Entry station, List<ListedRow> rows, boolean isWritten) {
        Use use = uses.computeIfAbsent(
                station,
                unused -> new Use(all.stream()
                        .filter(each -> each.fits(station.identity()))
                        .toList()));
        boolean isOnDatum = false;
        for (PredictedStation each : use.fitting) {
            OptionalInt offset = offset(each, level, rows);
            isOnDatum |= offset.isPresent();
            OptionalInt predicted = offset.isPresent() ? each.levels().at(level.minute()) : OptionalInt.empty();
            if (predicted.isPresent()) {

                return OptionalInt.of(predicted.getAsInt() - offset.getAsInt());
            }
        }
        if (isWritten && isOnDatum) {
            use.uncovered++;
            use.firstUncovered = Math.min(use.firstUncovered, level.minute());
            use.lastUncovered = Math.max(use.lastUncovered, level.minute());
        } else if (isWritten && !use.fitting.isEmpty()) {
            use.onOtherDatum = use.fitting.get(0);
        }
        return OptionalInt.empty();
    }

    /**
     * Returns the centimetres to take from predictions to put them on a level's datum, or empty if that is not known.
     */
    private OptionalInt offset(PredictedStation predicted, AttributeValues level, List<ListedRow> rows) {
        VerticalDatum datum = predicted.datum();
        boolean isOnChartDatum = LevelFlags.isOrWasOnChartDatum(level);
        if (isOnChartDatum && datum != null && (datum == VerticalDatum.CHART_DATUM || datum == chartDatum)) {
            return OptionalInt.of(0);
        }
        if (datum == null || (datum == level.verticalDatum() && datum != VerticalDatum.UNKNOWN)) {
            return OptionalInt.of(offsetTakenFrom(level));
        }
        return rows.stream()
                .filter(row -> isOnChartDatum && row.datum() == datum)
                .map(ListedRow::offset)
                .filter(Objects::nonNull)
                .mapToInt(PredictionMatching::centimetres)
                .findFirst();
    }

    /** Returns the centimetres that were taken from a level to put it on chart datum, or 0 if it is not on it. */
    public static int offsetTakenFrom(AttributeValues level) {
        return LevelFlags.isOrWasOnChartDatum(level) && level.has(Attribute.CHART_DATUM_HEIGHT)
                ? centimetres(Attribute.CHART_DATUM_HEIGHT.domain().decimal(level.get(Attribute.CHART_DATUM_HEIGHT)))
                : 0;
    }

    private static int centimetres(BigDecimal metres) {
        return metres.movePointRight(2).setScale(0, RoundingMode.HALF_UP).intValue();
    }

    /**
     * Names the predictions that could not be used.
     *
     * @param isWholeInput false if the run sees only a part of the time, so that a station may be absent from it
     * @param warnings takes the key by which a later warning replaces an earlier one, and the warning
     */
    public void sumUp(boolean isWholeInput, BiConsumer<Object, String> warnings) {
        Map<PredictedStation, List<StationIndex.Entry>> takers = new LinkedHashMap<>();
        all.forEach(each -> takers.put(each, new ArrayList<>()));
        uses.forEach((station, use) -> {
            use.fitting.forEach(each -> Objects.requireNonNull(takers.get(each)).add(station));
            if (use.onOtherDatum != null) {
                warnings.accept(
                        List.of("datum of predictions", station.identity()),
                        use.onOtherDatum + " were not used for " + station + ", because they are on "
                                + Objects.requireNonNull(use.onOtherDatum.datum())
                                        .shortName()
                                + " and its levels are not. Give predictions on chart datum, or on the gauge's own datum.");
            }
            if (use.uncovered > 0) {
                warnings.accept(
                        List.of("cover of predictions", station.identity(), use.firstUncovered),
                        station + ": the predictions do not cover " + Counts.count(use.uncovered, "level") + ", from "
                                + StampCalendar.text(use.firstUncovered, true) + " to "
                                + StampCalendar.text(use.lastUncovered, true)
                                + ". Those were tested against the station's own earlier tide. Predictions must be at most two hours apart.");
            }
        });
        takers.forEach((predicted, stations) -> {
            if (stations.isEmpty() && isWholeInput) {
                warnings.accept(
                        predicted,
                        predicted
                                + " fit no station with measured levels. Give them the station's mmsi, site_id, name or position.");
            } else if (stations.size() > 1) {
                warnings.accept(
                        predicted,
                        predicted + " were used for more than one station: " + stations.get(0) + " and "
                                + stations.get(1)
                                + ". If they are for only one, give them its mmsi, site_id, name or position.");
            }
        });
    }
}
