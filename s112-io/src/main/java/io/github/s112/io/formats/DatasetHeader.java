package io.github.s112.io.formats;

import io.github.s112.model.Profile;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What a dataset says about itself.
 *
 * @param issueDate the date that the user gave, or null
 */
public record DatasetHeader(
        Profile profile, String title, @Nullable LocalDate issueDate) {
    public static final String DEFAULT_TITLE = "Dynamic water levels";

    public static final DatasetHeader DEFAULT = new DatasetHeader(Profile.EXTENDED, DEFAULT_TITLE, null);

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
