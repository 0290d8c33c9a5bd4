package io.github.s112.convert.internal.diff;

import io.github.s112.model.Attribute;
import io.github.s112.model.WaterLevelQuality;
import io.github.s112.model.text.Counts;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.model.values.LevelSums;
import io.github.s112.model.values.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * One way in which a feature differs from its earlier version.
 *
 * @param detail what follows the words of the kind, such as " by -20 min". It may be empty.
 */
record Change(Kind kind, String detail) {
    enum Kind {
        ADDED("added"),
        REMOVED("removed"),
        CHANGED("changed"),
        WITHHELD("withheld"),
        OFF_CHART_DATUM("taken off chart datum"),
        ON_CHART_DATUM("put on chart datum"),
        SHIFTED("shifted"),
        FLAGGED("now"),
        RENAMED("renamed"),
        MOVED("moved"),
        OTHER("changed in");

        private final String words;

        Kind(String words) {
            this.words = words;
        }

        String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    Change(Kind kind) {
        this(kind, "");
    }

    String words() {
        return kind.words + detail;
    }

    /** Returns how two versions of a feature differ. They must not be equal. */
    static List<Change> between(AttributeValues before, AttributeValues after) {
        List<Change> changes = new ArrayList<>();
        boolean wasOn = before.has(Attribute.WATER_LEVEL_INC_TIDE);
        boolean isOn = after.has(Attribute.WATER_LEVEL_INC_TIDE);
        if (wasOn != isOn) {
            boolean isWithheld = LevelFlags.isWithheld(after) || LevelFlags.isFlaggedByTestOrOperator(after);
            changes.add(new Change(isOn ? Kind.ON_CHART_DATUM : isWithheld ? Kind.WITHHELD : Kind.OFF_CHART_DATUM));
        } else if (millimetres(before, after) != 0) {
            changes.add(new Change(Kind.CHANGED, isOn ? "" : " off chart datum"));
        }
        if (wasOn == isOn && LevelFlags.quality(before) != LevelFlags.quality(after)) {
            WaterLevelQuality flag = LevelFlags.quality(after);
            changes.add(new Change(Kind.FLAGGED, flag == null ? " without a flag" : " flagged " + flag.label()));
        }
        if (before.minute() != after.minute()) {
            changes.add(
                    new Change(Kind.SHIFTED, " by " + Counts.number((long) after.minute() - before.minute()) + " min"));
        }
        if (!Objects.equals(before.name(), after.name())) {
            changes.add(new Change(Kind.RENAMED, " from " + Objects.requireNonNullElse(before.name(), "no name")));
        }
        if (!Position.of(before).equals(Position.of(after))) {
            changes.add(new Change(Kind.MOVED, " to " + Position.of(after)));
        }
        return changes.isEmpty() ? List.of(new Change(Kind.OTHER, " " + differingCodes(before, after))) : changes;
    }

    /** Returns how much a level has risen. If it is not on chart datum, its reported level is compared. */
    static int millimetres(AttributeValues before, AttributeValues after) {
        if (after.has(Attribute.WATER_LEVEL_INC_TIDE)) {
            return 10 * (after.get(Attribute.WATER_LEVEL_INC_TIDE) - before.get(Attribute.WATER_LEVEL_INC_TIDE));
        }
        return LevelFlags.hasLevel(before) && LevelFlags.hasLevel(after)
                ? LevelSums.corrected(after) - LevelSums.corrected(before)
                : 0;
    }

    private static String differingCodes(AttributeValues before, AttributeValues after) {
        return Arrays.stream(Attribute.values())
                .filter(each -> before.has(each) != after.has(each)
                        || (before.has(each) && !before.text(each).equals(after.text(each))))
                .map(Attribute::code)
                .collect(Collectors.joining(", "));
    }
}
