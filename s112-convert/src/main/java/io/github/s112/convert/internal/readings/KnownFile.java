package io.github.s112.convert.internal.readings;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * What an archive remembers of a file that it has read. Days are counted from 1970.
 *
 * @param stamp the file's size and times. While they stay the same, the file is not opened.
 * @param endsWithWholeLine whether the file is a text whose last line has its line end
 * @param days the days for which the file's latest version gave readings
 * @param allDays the days for which any version did
 * @param isRetired whether the file's source now has other options, which a run has already acted on
 */
public record KnownFile(
        String sha256,
        String stamp,
        boolean endsWithWholeLine,
        List<Integer> days,
        List<Integer> allDays,
        boolean isRetired) {
    static final KnownFile NONE = new KnownFile("", "", false, List.of(), List.of(), false);

    KnownFile withVersion(String newSha256, String newStamp, boolean isWhole, Collection<Integer> newDays) {
        return new KnownFile(
                newSha256,
                newStamp,
                isWhole,
                List.copyOf(newDays),
                Stream.concat(allDays.stream(), newDays.stream())
                        .distinct()
                        .sorted()
                        .toList(),
                false);
    }

    KnownFile retired() {
        return new KnownFile("", "", endsWithWholeLine, days, allDays, true);
    }
}
