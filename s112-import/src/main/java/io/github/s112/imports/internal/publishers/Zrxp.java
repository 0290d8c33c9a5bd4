package io.github.s112.imports.internal.publishers;

import io.github.s112.imports.internal.table.Row;
import io.github.s112.imports.internal.table.Rows;
import io.github.s112.imports.internal.table.Table;
import io.github.s112.imports.internal.table.TableText;
import io.github.s112.imports.internal.table.Vocabulary;
import io.github.s112.io.text.Numbers;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The exchange format of Kisters' hydrological databases. A file has one or more blocks. Each block has lines of keys,
 * such as {@code #SNAMETestsiel|*|CUNITcm|*|}, and then its rows.
 */
final class Zrxp implements Publisher {
    private static final Pattern KNOWN =
            Pattern.compile("(?im)^#[^\\r\\n]*(ZRXPVERSION|SANR|REXCHANGE|TSPATH|CUNIT|RINVAL)[^\\r\\n]*[|;]\\*[|;]");

    /** A key is followed by its value with nothing between them, so only known keys can be found. */
    private static final Pattern KEY =
            Pattern.compile("(?i)(ZRXPVERSION|SANR|SNAME|CNAME|CUNIT|RINVAL|TZ|LAYOUT|TSPATH|TSNAME|REXCHANGE)(.*)");

    /** The usual names of the parameter for a water level. Rain is also measured in millimetres. */
    private static final Pattern WATER_LEVEL = Pattern.compile(
            "(?i)|w|wl|h|s|sg|wst|(water ?|sea ?|tide ?)?level|stage|tide|wasserstand|pegel.*|waterstand|waterpeil");

    /** The marker that holds if a block declares none. */
    private static final String USUAL_MARKER = "-777";

    @Override
    public Description description() {
        return new Description(
                "Kisters, ZRXP",
                "id, name, unit, zone",
                "any status; any parameter that is not a water level; forecasts; means");
    }

    @Override
    public boolean knows(String start) {
        return KNOWN.matcher(start).find();
    }

    @Override
    public boolean readsEachBlock() {
        return true;
    }

    @Override
    public Table open(TableText text) {
        return Table.published(new Blocks(text));
    }

    /** Gives each row together with the keys of its own block. */
    private record Blocks(TableText text) implements Rows {
        @Override
        public List<String> headings() {
            return List.of("time", "level", "quality", "station id", "name", "unit", "timezone", "parameter", "series");
        }

        @Override
        public void forEach(Visitor visitor) throws IOException {
            Map<String, String> keys = new HashMap<>();
            boolean isInRows = false;
            try (BufferedReader in = text.open()) {
                long number = 0;
                for (String read = in.readLine(); read != null; read = in.readLine()) {
                    String line = read.replace("\ufeff", "").strip();
                    number++;
                    if (line.startsWith("#") && !line.startsWith("##")) {
                        Map<String, String> more = keysIn(line);
                        // A key that comes again begins a new block, also if the block before it had no rows.
                        if ((isInRows && !more.isEmpty()) || !Collections.disjoint(more.keySet(), keys.keySet())) {
                            keys.clear();
                            isInRows = false;
                        }
                        keys.putAll(more);
                    } else if (!line.isEmpty() && !line.startsWith("#")) {
                        isInRows = true;
                        visitor.row(row(List.of(line.split("\\s+", -1)), keys), number);
                    }
                }
            }
        }

        private static Map<String, String> keysIn(String line) {
            Map<String, String> keys = new HashMap<>();
            for (String part : line.substring(1).split("[|;]\\*[|;]", -1)) {
                Matcher key = KEY.matcher(part.strip());
                if (key.matches()) {
                    keys.put(key.group(1).toUpperCase(Locale.ROOT), key.group(2).strip());
                }
            }
            return keys;
        }

        private static List<String> row(List<String> cells, Map<String, String> keys) {
            String layout = keys.getOrDefault("LAYOUT", "timestamp,value,status")
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[()\\s]", "");
            Row row = new Row(List.of(layout.split(",", -1)), cells, 0);
            String value = row.get("value");
            boolean isMissing = Numbers.tryParse(value)
                    .flatMap(number -> Numbers.tryParse(keys.getOrDefault("RINVAL", USUAL_MARKER))
                            .map(number::compareTo))
                    .equals(Optional.of(0));
            String parameter = keys.getOrDefault("CNAME", "");
            String series = (keys.getOrDefault("TSPATH", "") + " " + keys.getOrDefault("TSNAME", "")).strip();
            String computed = layout.contains("forecast") ? "forecast" : Vocabulary.computed(parameter + " " + series);
            String flag = !computed.isEmpty()
                    ? computed
                    : WATER_LEVEL.matcher(parameter).matches()
                            ? row.get("status") + row.get("primary_status")
                            : "parameter " + parameter;
            return List.of(
                    row.get("timestamp"),
                    isMissing ? "" : value,
                    flag,
                    keys.getOrDefault("SANR", keys.getOrDefault("REXCHANGE", "")),
                    keys.getOrDefault("SNAME", ""),
                    keys.getOrDefault("CUNIT", ""),
                    zone(keys.getOrDefault("TZ", "")),
                    parameter,
                    series);
        }

        /**
         * Returns a zone that the table reader knows. For any other name it returns nothing, so that the user is asked.
         */
        private static String zone(String name) {
            String zone = Map.of("MEZ", "+01", "MESZ", "+02").getOrDefault(name, name);
            return zone.matches("(?i)(utc|gmt)?([+-][\\d:]+)?|\\w+/\\w+") ? zone : "";
        }
    }
}
