package io.github.s112.imports.internal.publishers;

import io.github.s112.imports.internal.table.Role;
import io.github.s112.imports.internal.table.Table;
import io.github.s112.imports.internal.table.TableText;
import io.github.s112.imports.internal.table.Vocabulary;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The text export of Norway's mapping authority. Lines such as "#Series1" name its aligned columns. */
final class KartverketText implements Publisher {
    private static final Pattern SERIES = Pattern.compile("(?im)^#\\s*Series\\s?\\d+\\s*:(.*)$");
    private static final Pattern SITE = Pattern.compile("(?im)^#\\s*Site name\\s*:");

    /** Matches the places that the abstract names as the origin of the levels. */
    private static final Pattern ORIGIN = Pattern.compile("\\b(?:from|fra) (\\p{Lu}[\\p{L}-]*)");

    private static final Pattern ADJUSTED =
            Pattern.compile("(?i)(?:factor|faktor) (?!1(?:[.,]0+)?(?![.,]?\\d))\\d|[1-9]\\d* minut");

    @Override
    public Description description() {
        return new Description(
                "Norway, Kartverket, as text",
                "name, position, datum, unit, zone",
                "levels that the abstract derives from another place");
    }

    @Override
    public boolean knows(String start) {
        return SITE.matcher(start).find() && SERIES.matcher(start).find();
    }

    @Override
    public Table open(TableText text) throws IOException {
        List<String> series = SERIES.matcher(text.header())
                .results()
                .map(line -> line.group(1).strip())
                .distinct()
                .toList();
        String site = stated(text, "Site name");
        Table table = Table.published(
                text.spaced(Stream.concat(Stream.of("Time"), series.stream()).toArray(String[]::new)));
        String observed = first(
                series,
                name -> name.matches("(?i).*obser[vw].*")
                        && Vocabulary.computed(name).isEmpty()
                        && !name.matches("(?i).*(weather|vær|surge).*"));
        return table.column(Role.LEVEL, observed)
                .column(
                        Role.PREDICTION,
                        first(series, name -> Vocabulary.computed(name).equals("predicted")))
                .states(Role.QUALITY, isDerived(stated(text, "Abstract"), site) ? "estimated" : "")
                .states(Role.STATION, site)
                .states(Role.LATITUDE, stated(text, "Latitude"))
                .states(Role.LONGITUDE, stated(text, "Longitude"))
                .states(Role.UNIT, stated(text, "Unit"))
                .statesDatum(stated(text, "Reference level").replaceFirst("\\s*\\(.*", ""));
    }

    private static String first(List<String> series, Predicate<String> wanted) {
        return series.stream().filter(wanted).findFirst().orElse("");
    }

    private static String stated(TableText text, String key) {
        return text.after("#\\s*" + key + "\\s*:");
    }

    private static boolean isDerived(String summary, String site) {
        return ADJUSTED.matcher(summary).find()
                || ORIGIN.matcher(summary)
                        .results()
                        .anyMatch(place -> !site.toLowerCase(Locale.ROOT)
                                .startsWith(place.group(1).toLowerCase(Locale.ROOT)));
    }
}
