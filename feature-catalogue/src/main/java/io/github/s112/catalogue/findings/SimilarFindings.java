package io.github.s112.catalogue.findings;

import io.github.s112.catalogue.Finding;
import io.github.s112.model.text.Counts;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A group of findings that differ only in their station or feature. Reports for people show it as one entry. */
final class SimilarFindings {
    private static final int NAMES_KEPT = 100;
    private static final int MOST_STATIONS = 100_000;

    final Finding first;
    private final String cause;
    private final Set<String> stations = new LinkedHashSet<>();
    private final List<String> others = new ArrayList<>();
    private long count;
    private long reports;

    /** {@code cause} is the message without the count of one station's reports, or empty for a finding in a dataset. */
    SimilarFindings(Finding first, String cause) {
        this.first = first;
        this.cause = cause;
    }

    void add(Location at, long inReports) {
        reports += inReports;
        if (!cause.isEmpty() && stations.size() < MOST_STATIONS) {
            stations.add(at.feature());
        } else if (count > 0 && others.size() < NAMES_KEPT) {
            others.add(((at.feature().isEmpty() ? "" : Fault.brief(at.feature()) + " ")
                            + (at.line() > 0 ? "on line " + at.line() : ""))
                    .strip());
        }
        count++;
    }

    /** Returns how many findings were gathered. */
    long count() {
        return count;
    }

    /** Returns the station or feature that the message is about; empty if it is about several stations. */
    String subject() {
        return stations.size() > 1 ? "" : first.feature();
    }

    String message() {
        return cause.isEmpty() || count == 1
                ? first.message()
                : cause + " in " + Counts.count(reports, "report") + " from " + Counts.count(stations.size(), "station")
                        + ".";
    }

    /** Returns a sentence that names the first few stations or further features; empty if there are no others. */
    String where(int most) {
        if (!cause.isEmpty()) {
            return stations.size() < 2 ? "" : "At " + some(stations.stream().map(Fault::brief), stations.size(), most);
        }
        return count < 2
                ? ""
                : "The same in " + Counts.count(count - 1, "more place") + ": "
                        + some(others.stream(), count - 1, most);
    }

    private static String some(Stream<String> names, long all, int most) {
        long shown = Math.min(all, Math.min(most, NAMES_KEPT));
        return names.limit(shown).collect(Collectors.joining("; "))
                + (all > shown ? "; and " + Counts.number(all - shown) + " more." : ".");
    }
}
