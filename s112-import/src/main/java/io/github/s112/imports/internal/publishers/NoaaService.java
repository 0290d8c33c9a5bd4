package io.github.s112.imports.internal.publishers;

import io.github.s112.imports.internal.table.Role;
import io.github.s112.imports.internal.table.Table;
import io.github.s112.imports.internal.table.TableText;
import io.github.s112.model.S112Exception;
import io.github.s112.model.text.ValueText;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** Tables from NOAA's CO-OPS data service: a level, its sigma, and a column for each flag. */
public final class NoaaService implements Publisher {
    private static final Pattern KNOWN = Pattern.compile(
            "(?im)^[^\\r\\n]{0,200}sigma[^\\r\\n]{0,40}?([,;\\t ]\\s*\"?(I|O|O or I \\(for verified\\))\"?\\s*[,;\\t ]|_inferred)");

    /** Recognises such a table after columns were moved or deleted, so that inferred levels are still noticed. */
    private static final HeaderLine REARRANGED = new HeaderLine("sigma|water level", "I|O or I \\(for verified\\)");

    @Override
    public Description description() {
        return new Description(
                "NOAA's data service", "as JSON: id, name, position", "inferred, flat, too fast, beyond limits");
    }

    @Override
    public boolean knows(String start) {
        return KNOWN.matcher(start).find() || REARRANGED.isIn(start);
    }

    @Override
    public Table open(TableText text) throws IOException {

        String error = text.after("Error:");
        if (!error.isEmpty()) {
            throw sentAnError(text.name(), error);
        }
        Table table = Table.published(text.rows());
        List<String> headings = table.headings();
        int sigma = headings.indexOf(table.heading(".*sigma.*"));
        String either = table.heading("O or I.*");
        String inferred = table.heading("I|.*_inferred");
        List<String> limits = headings.stream()
                .filter(heading -> heading.matches("(?i)[FRLT]|.*_(flat|rate|limit)tol"))
                .toList();
        // Choose the level column here only for "hourly_height", which the table reader does not know. Leave a known
        // heading alone, because it may say more, such as that the level is predicted.
        String level =
                sigma > 0 && headings.get(sigma - 1).matches("(?i)hourly_height.*") ? headings.get(sigma - 1) : "";
        if (sigma < 0) {
            table.mayHoldDailyMeans();
        }
        return table.column(Role.LEVEL, level).add(Role.QUALITY, row -> {
            String quality = row.get("Quality");
            boolean isInferred = (!inferred.isEmpty() && isSet(row.get(inferred)))
                    || (!either.isEmpty() && isInferred(row.get(either), quality));
            return flag(isInferred, limits.stream().map(row::get).toList(), quality);
        });
    }

    public static S112Exception sentAnError(String file, String message) {
        return new S112Exception(
                S112Exception.Kind.DATA, file + ": NOAA sent an error and no data: " + ValueText.printable(message));
    }

    /**
     * Returns whether the first flag marks a level as inferred. For a preliminary level, that flag is instead a count
     * of outlying samples, which is harmless.
     */
    public static boolean isInferred(String first, String quality) {
        return isSet(first) && !quality.equalsIgnoreCase("p");
    }

    /**
     * Sums up a level's flags in one word. {@code limits} holds the flags for a flat line, for a change that is too
     * fast, and for a level beyond the limits.
     */
    public static String flag(boolean inferred, List<String> limits, String quality) {
        return limits.stream().anyMatch(NoaaService::isSet) ? "suspect" : inferred ? "inferred" : quality;
    }

    private static boolean isSet(String flag) {
        return !flag.matches("\\s*0*([.,]0+)?\\s*");
    }
}
