package io.github.s112.convert.internal.readings;

import io.github.s112.model.Attribute;
import io.github.s112.model.Coded;
import io.github.s112.model.DataDescription;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.model.values.Position;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decides whether a report is a later version of a stored reading. Both must be for the same minute. */
final class SameReading {
    private SameReading() {}

    /** What a station with no site or id is known by. Either part may be null. */
    record Label(@Nullable String name, @Nullable Position place) {
        static Label of(AttributeValues values) {
            return new Label(StationIdentity.key(values.name()), values.hasPosition() ? Position.of(values) : null);
        }

        boolean isNear(Label other) {
            return (place == null || other.place == null)
                    ? Objects.equals(place, other.place)
                    : place.isNear(other.place);
        }
    }

    static boolean isSameStation(AttributeValues one, AttributeValues other) {
        Label label = Label.of(one);
        Label otherLabel = Label.of(other);
        return hasSameNumbers(one, other)
                && (site(one) != null || (Objects.equals(label.name(), otherLabel.name()) && label.isNear(otherLabel)));
    }

    /** Returns whether the MMSI and any site or id are the same. */
    static boolean hasSameNumbers(AttributeValues one, AttributeValues other) {
        return one.get(Attribute.SOURCE_ID) == other.get(Attribute.SOURCE_ID) && Objects.equals(site(one), site(other));
    }

    private static @Nullable String site(AttributeValues values) {
        return StationIdentity.of(values).siteText();
    }

    /**
     * Returns whether a later report measures the same thing. A level replaces one with the same datum and description.
     * A table's empty row is replaced by any later row, but it never replaces a level.
     */
    static boolean isSameQuantity(AttributeValues stored, AttributeValues later) {
        if (!LevelFlags.hasLevel(stored)) {
            return stored.sourceFormat() == SourceFormat.TABLE && later.sourceFormat() == SourceFormat.TABLE;
        }
        return LevelFlags.hasLevel(later)
                && stored.verticalDatum() == later.verticalDatum()
                && description(stored) == description(later);
    }

    /**
     * A source may check a measurement later, or doubt it, and then describes it in another way. It is still the same
     * reading, so all descriptions count as one unless the level was computed.
     */
    private static Coded description(AttributeValues values) {
        Coded description = values.has(Attribute.DATA_DESCRIPTION)
                ? values.listed(Attribute.DATA_DESCRIPTION)
                : DataDescription.OBSERVED;
        return description == DataDescription.PREDICTED
                        || description == DataDescription.FORECAST
                        || description == DataDescription.NOWCAST
                ? description
                : DataDescription.OBSERVED;
    }
}
