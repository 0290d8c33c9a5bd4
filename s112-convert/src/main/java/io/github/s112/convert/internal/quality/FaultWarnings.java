package io.github.s112.convert.internal.quality;

import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.model.Attribute;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.StampCalendar;
import io.github.s112.quality.series.LevelResult;
import io.github.s112.quality.series.ZeroChange;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Words the warning for a level that a quality test has flagged: what was found, and what the user can do. */
final class FaultWarnings {
    private static final String IF_CONTROLLED =
            " If the station is behind a lock or a barrier, give it the kind controlled in the station list.";

    private static final String IF_SOUND =
            " If the levels are sound, add a correction with the action accept, or give the station its kind in the station list: controlled or river.";

    /** What was found, and what the user can do about it. */
    private record Fault(String found, String advice) {}

    private FaultWarnings() {}

    /** Adds a level to the warning for its station and fault. {@code effect} says what became of the level. */
    static void warn(AttributeValues values, LevelResult result, Message effect, Tally tally) {
        Fault fault = fault(result);
        if (fault == null) {
            return;
        }
        Attribute level = values.has(Attribute.WATER_LEVEL_INC_TIDE)
                ? Attribute.WATER_LEVEL_INC_TIDE
                : Attribute.REPORTED_WATER_LEVEL;
        ZeroChange change = result.change();
        boolean isDated = values.has(Attribute.OBSERVATION_TIME);
        String example = change == null || !isDated
                ? "The first is " + values.text(level) + " m at " + StampCalendar.text(values.minute(), isDated) + "."
                : rowToAdd(values, change);
        tally.warn(
                WarningKind.LEVEL,
                values,
                "level",
                Message.of(fault.found() + ". ").then(effect),
                example + fault.advice());
    }

    private static @Nullable Fault fault(LevelResult result) {
        boolean isPredicted = result.prediction().isPresent();
        String reference = isPredicted ? "the predictions" : "the station's earlier tide";
        String checkPredictions =
                isPredicted ? " Check also the datum, the unit and the time zone of the predictions." : "";
        return switch (result.outcome()) {
            case GOOD, NOT_EVALUATED, CONFLICT -> null; // A conflict has its warning already.
            case RANGE -> new Fault("far from the usual level", "");
            case SPIKE, GROSS_SPIKE -> new Fault("in a spike", "");
            case ALTERNATING -> new Fault("jumping back and forth between two heights", IF_CONTROLLED);
            case STUCK -> new Fault("from a sensor that seems stuck", IF_CONTROLLED);
            case BETWEEN_STEPS -> new Fault("between a sudden jump and the jump back", IF_CONTROLLED);
            case JUMP -> new Fault("just after a sudden jump", "");
            case REPAIRED ->
                new Fault(
                        "just after a jump from a height that cannot be on chart datum",
                        " The levels after the jump are plausible, so those before it are probably wrong. Correct or withhold those.");
            case ZERO_CHANGED, ZERO_FAR_OFF -> new Fault("after a change of the gauge's zero", IF_SOUND);
            case OFFSET, GROSS_OFFSET ->
                new Fault(
                        "higher or lower than " + reference + " for longer than a surge lasts",
                        checkPredictions + IF_SOUND);
            case OTHER_TIDE ->
                new Fault(
                        "with a tide that differs from " + reference + ", as from a failing sensor",
                        checkPredictions + IF_SOUND);
            case CLOCK -> new Fault("timed by a clock that seems wrong", checkPredictions);
            case SCALE -> new Fault("in another unit, or upside down", checkPredictions);
            case DRY -> new Fault("from a gauge that has run dry, so the real water is lower", IF_CONTROLLED);
            case STAMPED_AHEAD ->
                new Fault(
                        "stamped with a time that had not yet come",
                        " If the station's clock is wrong, add a correction with the action shift-time.");
            case STRAY ->
                new Fault(
                        "from a position that seems damaged",
                        " If a gauge is there, give it a row in the station list.");
        };
    }

    private static String rowToAdd(AttributeValues values, ZeroChange change) {
        String metres = BigDecimal.valueOf(Math.abs(change.centimetres()), 2).toPlainString();
        boolean isHigher = change.centimetres() > 0;
        String found = "From " + time(change.from()) + " UTC they are about " + metres + " m "
                + (isHigher ? "higher" : "lower");
        if (!change.isSteady()) {
            return found + ", but the difference varies, as in a drift. No single correction can undo it.";
        }
        StationIdentity station = StationIdentity.of(values);
        String row = String.join(
                ",",
                station.sourceId(),
                cell(station.siteText()),
                cell(station.name()),
                time(change.from()),
                change.to().isPresent() ? time(change.to().getAsInt()) : "",
                "add",
                (isHigher ? "-" : "") + metres,
                "Zero changed");
        return found + ". If a check of the gauge confirms that, add the row " + row
                + " to the corrections, under mmsi,site_id,name,from,to,action,value,reason. A dated row in the station list also does.";
    }

    private static String cell(@Nullable String text) {
        String plain = Objects.toString(text, "");
        return plain.contains(",") || plain.contains("\"") ? '"' + plain.replace("\"", "\"\"") + '"' : plain;
    }

    private static String time(int minute) {
        return LocalDateTime.ofEpochSecond(60L * minute, 0, ZoneOffset.UTC)
                .toString()
                .replace('T', ' ');
    }
}
