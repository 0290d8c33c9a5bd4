package io.github.s112.catalogue.findings;

import io.github.s112.catalogue.Finding;
import io.github.s112.catalogue.Severity;
import io.github.s112.io.bytes.FileChecksum;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a validation found in one file. */
final class FileResult {
    String name = "";
    String description = "";

    /** The file's size and checksum, or null if it was not read from its bytes. */
    @Nullable
    FileChecksum checksum;

    /** The catalogue that the file was checked against, or null. */
    @Nullable
    FileChecksum catalogue;

    final NotChecked notChecked = new NotChecked();

    /** How many findings the report counts for this file. */
    long findings;

    long accepted;

    /** The findings of each check that bear on the file's verdict. These include the faults of its catalogue. */
    final Map<Check, Long> counts = new EnumMap<>(Check.class);

    /** The first finding of the highest class, or null. */
    @Nullable
    Finding worst;

    boolean passes(Severity mildest) {
        return counts.keySet().stream().allMatch(check -> check.severity().compareTo(mildest) > 0);
    }

    long count(Severity severity) {
        return counts.entrySet().stream()
                .filter(each -> each.getKey().severity() == severity)
                .mapToLong(Map.Entry::getValue)
                .sum();
    }

    String verdict(Severity failOn) {
        return passes(failOn) ? "Passed" : "Failed";
    }
}
