package io.github.s112.convert.internal.network;

import io.github.s112.catalogue.types.Spelling;
import io.github.s112.convert.internal.settings.DatasetOptions;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.io.options.Option;
import io.github.s112.io.options.TableOptionList;
import io.github.s112.model.text.ValueText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a network file. Each option of {@code convert} is a key. An option is for reading a source, unless it is
 * named in one of the lists here.
 */
public final class NetworkKeys {
    static final String PRODUCER = "producer";
    static final String ARCHIVE = "archive";
    static final String PERIOD = "period";
    static final String SOURCE = "source";
    static final String FILES = "files";

    /** These apply when the datasets are made, and so to all sources. */
    private static final List<Option<?>> OF_WHOLE_NETWORK = List.of(
            ReadingOptions.STATIONS,
            ReadingOptions.CORRECTIONS,
            ReadingOptions.CHART_DATUM,
            ReadingOptions.QUALITY,
            ReadingOptions.PREDICTIONS,
            DatasetOptions.TITLE);

    /** In a source, a filter chooses what is stored. At the top, it chooses only what the datasets hold. */
    private static final List<Option<?>> FILTERS =
            List.of(ReadingOptions.MMSI, ReadingOptions.BBOX, ReadingOptions.WITH_WATER_LEVEL);

    /** These are for reading, but the making of datasets needs them too. */
    private static final List<Option<?>> OF_BOTH = List.of(
            ReadingOptions.ENVIRONMENTAL_VERSION,
            TableOptionList.ENCODING,
            TableOptionList.UNIT,
            TableOptionList.TIMEZONE,
            TableOptionList.DATUM);

    private static final String IS_GML = "an archive holds extended GML. Convert its datasets to get another form";
    private static final String IS_OF_ONE_RUN = "it would hold for every run. Give it to the command instead";

    /** The options of {@code convert} that cannot be keys, each with the reason. */
    private static final Map<String, String> REFUSED = Map.ofEntries(
            Map.entry("profile", IS_GML),
            Map.entry("to", IS_GML),
            Map.entry("output", "the datasets go to the folder that \"archive\" names"),
            Map.entry("split", "\"period\" says what each dataset holds"),
            Map.entry("replace", "an archive keeps every earlier issue"),
            Map.entry("issue-date", "each dataset has the date of its latest observation"),
            Map.entry("keep-duplicates", "files may overlap, so each reading is written once"),
            Map.entry("strict", "one bad record must not hold back a whole network. See --require-complete"),
            Map.entry("rejects", "a run reads only the files that have changed. Use inspect to list a file's rejects"),
            Map.entry("since", IS_OF_ONE_RUN),
            Map.entry("until", IS_OF_ONE_RUN),
            Map.entry("summary", IS_OF_ONE_RUN));

    private static final Map<String, Option<?>> OPTIONS = new LinkedHashMap<>();

    static {
        Stream.of(DatasetOptions.all(), ReadingOptions.all(), TableOptionList.all())
                .flatMap(List::stream)
                .filter(option -> !REFUSED.containsKey(option.key()))
                .forEach(option -> OPTIONS.put(option.key(), option));
    }

    private NetworkKeys() {}

    static @Nullable Option<?> option(String key) {
        return OPTIONS.get(key);
    }

    static boolean isOnlyForTheTop(String key) {
        return List.of(PRODUCER, ARCHIVE, PERIOD).contains(key)
                || OF_WHOLE_NETWORK.stream().anyMatch(option -> option.key().equals(key));
    }

    /** Returns whether the sources take over an option that stands at the top. */
    static boolean isInherited(Option<?> option) {
        return !OF_WHOLE_NETWORK.contains(option) && !FILTERS.contains(option);
    }

    /** Returns whether an option that stands at the top is needed to make the datasets. */
    static boolean isForMaking(Option<?> option) {
        return !isInherited(option) || OF_BOTH.contains(option);
    }

    /** Says why a key is not one of a network file, and names the key that was most likely meant. */
    static String whyUnknown(String key) {
        String quoted = ValueText.quoted(key);
        if (REFUSED.containsKey(key)) {
            return quoted + " cannot be a key, because " + REFUSED.get(key);
        }
        List<String> known = new ArrayList<>(List.of(PRODUCER, ARCHIVE, PERIOD, SOURCE, FILES));
        known.addAll(OPTIONS.keySet());
        String nearest = Spelling.nearest(key.replaceFirst("^-+", ""), known);
        return quoted + " is not a key. "
                + (nearest != null
                        ? "The nearest key is \"" + nearest + "\""
                        : "The keys are " + String.join(", ", known));
    }
}
