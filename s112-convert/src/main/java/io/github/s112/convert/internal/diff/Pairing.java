package io.github.s112.convert.internal.diff;

import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.model.values.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Finds which old and new features of one MMSI and one minute are two versions of the same feature. */
final class Pairing {
    /** The tests are tried in this order, so that the surest pairs are made first. */
    private static final List<BiPredicate<AttributeValues, AttributeValues>> TESTS = List.of(
            (before, after) -> isSameStation(before, after)
                    && isSameKind(before, after)
                    && before.verticalDatum() == after.verticalDatum(),
            (before, after) -> isSameStation(before, after) && isSameKind(before, after),
            (before, after) -> mayBeRenamedOrMoved(before, after) && isSameKind(before, after),
            Pairing::isSameStation);

    /** Two versions of a feature. {@code before} is null if it was added, and {@code after} if it was removed. */
    record Pair(@Nullable AttributeValues before, @Nullable AttributeValues after) {
        AttributeValues latest() {
            return after != null ? after : Objects.requireNonNull(before);
        }
    }

    private Pairing() {}

    static List<Pair> of(List<AttributeValues> older, List<AttributeValues> newer) {
        List<Pair> pairs = new ArrayList<>();
        // Nearly all features are unchanged. A map finds those quickly, even if one MMSI relays thousands of gauges.
        Map<AttributeValues, Integer> unpaired = new HashMap<>();
        older.forEach(before -> unpaired.merge(before, 1, Integer::sum));
        List<AttributeValues> added = new ArrayList<>();
        for (AttributeValues after : newer) {
            if (takeOne(unpaired, after)) {
                pairs.add(new Pair(after, after));
            } else {
                added.add(after);
            }
        }
        List<AttributeValues> removed = new ArrayList<>(older);
        removed.removeIf(before -> !takeOne(unpaired, before));
        for (BiPredicate<AttributeValues, AttributeValues> test : TESTS) {
            added.removeIf(after -> pairUp(removed, after, test, pairs));
        }
        removed.forEach(before -> pairs.add(new Pair(before, null)));
        added.forEach(after -> pairs.add(new Pair(null, after)));
        return pairs;
    }

    private static boolean takeOne(Map<AttributeValues, Integer> counts, AttributeValues values) {
        int count = counts.getOrDefault(values, 0);
        if (count > 0) {
            counts.put(values, count - 1);
        }
        return count > 0;
    }

    private static boolean pairUp(
            List<AttributeValues> removed,
            AttributeValues after,
            BiPredicate<AttributeValues, AttributeValues> test,
            List<Pair> pairs) {
        for (int i = 0; i < removed.size(); i++) {
            if (test.test(removed.get(i), after)) {
                pairs.add(new Pair(removed.remove(i), after));
                return true;
            }
        }
        return false;
    }

    private static boolean isSameKind(AttributeValues before, AttributeValues after) {
        return LevelFlags.hasLevel(before) == LevelFlags.hasLevel(after)
                && LevelFlags.isMeasured(before) == LevelFlags.isMeasured(after);
    }

    private static boolean isSameStation(AttributeValues before, AttributeValues after) {
        return Position.of(before).isNear(Position.of(after))
                && StationIdentity.of(before).mayBe(StationIdentity.of(after));
    }

    /** A station that got a new name, position or site still has one of the others. */
    private static boolean mayBeRenamedOrMoved(AttributeValues before, AttributeValues after) {
        String site = StationIdentity.of(before).siteText();
        String newSite = StationIdentity.of(after).siteText();
        if (site != null && newSite != null) {
            return site.equals(newSite);
        }
        return Position.of(before).isNear(Position.of(after))
                || (before.name() != null && before.name().equalsIgnoreCase(after.name()));
    }
}
