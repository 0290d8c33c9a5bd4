package io.github.s112.io.formats;

import io.github.s112.model.Attribute;
import io.github.s112.model.Profile;
import io.github.s112.model.values.AttributeSet;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.TakenOffset;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What a dataset says about itself.
 *
 * @param issueDate the date that the user gave, or null
 * @param listWasUsed whether a station list was given
 * @param abstractText the abstract of a dataset in the extended profile, or null
 */
public record DatasetHeader(
        Profile profile,
        String title,
        @Nullable LocalDate issueDate,
        boolean listWasUsed,
        @Nullable String abstractText) {
    public DatasetHeader(Profile profile, String title, @Nullable LocalDate issueDate) {
        this(profile, title, issueDate, false, null);
    }

    public DatasetHeader(Profile profile, String title, @Nullable LocalDate issueDate, boolean listWasUsed) {
        this(profile, title, issueDate, listWasUsed, null);
    }

    public DatasetHeader withAbstract(String text) {
        return new DatasetHeader(profile, title, issueDate, listWasUsed, text);
    }

    public DatasetHeader {
        Objects.requireNonNull(profile, "profile");
        Objects.requireNonNull(title, "title");
        // A dataset with an empty title would not validate.
        title = title.isBlank() ? DEFAULT_TITLE : title;
    }

    public static final String DEFAULT_TITLE = "Dynamic water levels";

    public static final DatasetHeader DEFAULT = new DatasetHeader(Profile.EXTENDED, DEFAULT_TITLE, null);

    private static final AttributeSet DRAFT_AND_TIME =
            AttributeSet.of(Profile.DRAFT).with(Attribute.OBSERVATION_TIME);

    /** Returns what a summary of this dataset may show of a feature: its profile's attributes, and its date. */
    public AttributeValues shown(AttributeValues values) {
        if (profile == Profile.EXTENDED) {
            return values;
        }
        AttributeValues fewer = values.copy();
        fewer.retain(DRAFT_AND_TIME);
        return fewer;
    }

    /**
     * Returns whether writing a feature in this profile loses the record that an offset was taken. The dataset must
     * then state that fact itself.
     */
    public boolean losesOffset(AttributeValues values) {
        return profile == Profile.DRAFT && TakenOffset.needsMark(values, listWasUsed);
    }

    /** Returns the issue date, else the day of an observation (in minutes since 1970), else today. */
    public LocalDate referenceDate(OptionalInt observationMinute) {
        if (issueDate != null) {
            return issueDate;
        }
        return observationMinute.isPresent()
                ? LocalDate.ofEpochDay(Math.floorDiv(observationMinute.getAsInt(), 1440))
                : LocalDate.now(ZoneOffset.UTC);
    }
}
