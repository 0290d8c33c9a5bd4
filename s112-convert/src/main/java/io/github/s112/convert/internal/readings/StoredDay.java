package io.github.s112.convert.internal.readings;

import io.github.s112.io.bytes.Sha256;
import io.github.s112.model.Attribute;
import io.github.s112.model.reports.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * What a run needs to know of a day's readings without reading them.
 *
 * @param sha256 the checksum of the day's file
 * @param hasFeatures whether some readings came from a dataset, in which a person may have changed them
 * @param shifts the minutes by which corrections in such datasets had shifted readings
 */
public record StoredDay(String sha256, boolean hasFeatures, List<Integer> shifts) {
    static StoredDay of(Path file, List<Reading> readings) throws IOException {
        return new StoredDay(
                Sha256.of(file),
                readings.stream().anyMatch(reading -> reading.report().kind() == Report.Kind.FEATURE),
                readings.stream()
                        .map(reading -> reading.values().get(Attribute.TIME_CORRECTION))
                        .filter(shift -> shift != 0)
                        .distinct()
                        .sorted()
                        .toList());
    }
}
