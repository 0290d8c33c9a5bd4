package io.github.s112.convert.internal.output;

import io.github.s112.convert.Split;
import io.github.s112.io.formats.WritableFormat;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.text.ValueText;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** S-100 file names: 112, the producer's code, a run of capitals and digits, and the extension. */
public record DatasetNames(String producer, WritableFormat format) implements SplitNames {
    private static final Pattern UNIQUE = Pattern.compile("M\\d{9,}|S\\d{9}N\\d+|D\\d{6}(\\d\\d)?|DAY\\d\\d|UNDATED");

    public DatasetNames {
        if (!producer.matches("[A-Za-z0-9]{4}")) {
            throw new IllegalArgumentException(
                    "a producer code is four letters or digits, such as GB00, not " + ValueText.quoted(producer));
        }
        producer = producer.toUpperCase(Locale.ROOT);
    }

    @Override
    public String of(String unique) {
        return "112" + producer + unique + "." + format.deliveredExtension();
    }

    /** Returns the unique part of the name for a day, such as {@code D20260301}, or for its month. */
    public static String ofPeriod(Split period, LocalDate day) {
        String digits = day.toString().replace("-", "");
        return "D" + (period == Split.MONTH ? digits.substring(0, digits.length() - 2) : digits);
    }

    /** The stations of each MMSI are numbered from 1, as in {@code S002320999N1}. */
    @Override
    public List<String> ofStations(List<StationIndex.Entry> stations) {
        return numbered(stations);
    }

    static List<String> numbered(List<StationIndex.Entry> stations) {
        Map<String, Integer> counts = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (StationIndex.Entry station : stations) {
            names.add("S" + station.sourceId() + "N" + counts.merge(station.sourceId(), 1, Integer::sum));
        }
        return names;
    }

    /** Accepts any extension, because an earlier split for this producer may have used another format. */
    @Override
    public boolean isDataset(String stem, String extension) {
        String start = "112" + producer;
        return stem.startsWith(start)
                && UNIQUE.matcher(stem.substring(start.length())).matches()
                && !extension.isEmpty()
                && extension.chars().allMatch(Character::isLetterOrDigit);
    }
}
