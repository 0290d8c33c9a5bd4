package io.github.s112.imports.internal.table;

import io.github.s112.io.text.Zones;
import io.github.s112.model.TableOptions;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the lines above a table's header declare about the rows under it. */
record Preamble(String text) {
    /** Matches a line such as "Missing value: -999" or "-999 = no data". */
    private static final Pattern MARKER = Pattern.compile(
            "(?im)(?:missing|null|no[ _]?data|fill[ _]?value|invalid|fehlwert|lacune|manquante?s?|ontbrekend)[\\p{L}_ ()]{0,40}[\\s:=,;\"]{0,4}(?<!\\w)(-?\\d+(?:\\.\\d+)?)\"?[,;. \\t]*$"
                    + "|(?<![\\w.])(-?\\d+(?:\\.\\d+)?) ?(?:=|:|means|indicates|denotes|is) ?(?:an? )?(?:missing|null|no data)");

    /** Such a line may also count the missing rows, or explain a flag. A marker is negative, or has several nines. */
    private static final Pattern UNLIKELY_LEVEL = Pattern.compile("-(?![0-8]$).*|.*99.*|3276[78]|65535");

    private static final Pattern ZONE = Pattern.compile(
            "(?im)(?:time[ _]?zone|zeitzone|fuseau horaire|tijdzone|zona horaria|\\btz|\\btimes?(?: (?:are|is))?(?: (?:in|on))?)[\\s:=,;\"(]{1,6}((?:utc|gmt)[^,;\\r\\n]*)");

    private static final Pattern UNIT = Pattern.compile(
            "(?im)(?:\\bunits?[\\s:=,;\"]{1,6}|(?:data|levels|heights|values) (?:are )?in )(\\p{L}+)(?![/³\\w])");

    private static final Pattern CAUTION = Pattern.compile(
            "(?im)^\\W*((?:caution|warning|(?:overall )?record quality)\\b(?![^\\r\\n]*\\bno (?:obvious |known )?(?:issue|problem))[^\\r\\n]{5,200})");

    /** Returns the values that stand for a missing level. */
    List<String> missingMarkers() {
        return MARKER.matcher(text)
                .results()
                .map(found -> found.group(1) != null ? found.group(1) : found.group(2))
                .filter(UNLIKELY_LEVEL.asMatchPredicate())
                .toList();
    }

    /** Returns the zone of the times, or null unless the lines name exactly one offset from UTC. */
    @Nullable
    ZoneId zone() {
        return Heading.only(ZONE.matcher(text)
                .results()
                .map(found -> Zones.offsetIn(found.group(1).toLowerCase(Locale.ROOT))));
    }

    /**
     * Returns the unit of length that the lines name, or null. It may be the unit of something other than the levels.
     */
    TableOptions.@Nullable LevelUnit unit() {
        return Heading.only(UNIT.matcher(text).results().map(found -> Heading.unit(found.group(1))));
    }

    /** Returns the first line that warns about the record. */
    Optional<String> caution() {
        return CAUTION.matcher(text)
                .results()
                .map(found -> found.group(1).strip())
                .findFirst();
    }
}
