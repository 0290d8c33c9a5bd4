package io.github.s112.convert.internal.network;

import io.github.s112.convert.Split;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.io.options.Option;
import io.github.s112.io.options.Options;
import io.github.s112.model.values.MinuteSpan;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a network file says.
 *
 * @param period {@link Split#DAY} or {@link Split#MONTH}
 * @param making the options for making the datasets
 */
public record Network(
        Path file, String producer, Path archive, Split period, Options making, List<NetworkSource> sources) {
    /** Returns the first and last minute of the period that holds a day. Days and minutes are counted from 1970. */
    public MinuteSpan periodOf(int day) {
        LocalDate date = LocalDate.ofEpochDay(day);
        return period == Split.MONTH ? MinuteSpan.of(YearMonth.from(date)) : MinuteSpan.ofDays(date, date);
    }

    /** Returns the network file and the lists that it names, each by its part in a run. */
    public Map<String, Path> settingsFiles() {
        Map<String, Path> files = new LinkedHashMap<>();
        files.put("network", file);
        for (Option<Path> list : List.of(ReadingOptions.STATIONS, ReadingOptions.CORRECTIONS)) {
            making.get(list).ifPresent(path -> files.put(list.key(), path));
        }
        return files;
    }
}
