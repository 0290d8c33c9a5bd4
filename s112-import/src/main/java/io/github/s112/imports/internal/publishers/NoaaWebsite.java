package io.github.s112.imports.internal.publishers;

import io.github.s112.imports.internal.table.Role;
import io.github.s112.imports.internal.table.Row;
import io.github.s112.imports.internal.table.Table;
import io.github.s112.imports.internal.table.TableText;
import io.github.s112.io.text.Numbers;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;

/** The download of NOAA's website, with predicted, preliminary and verified levels side by side. */
final class NoaaWebsite implements Publisher {
    private static final List<HeaderLine> KNOWN = List.of(
            new HeaderLine("Preliminary \\(m\\)", "Verified \\(m\\)"),
            new HeaderLine("Preliminary \\(ft\\)", "Verified \\(ft\\)"));

    @Override
    public Description description() {
        return new Description("NOAA's website", "unit; zone if GMT", "none; verified is taken, else preliminary");
    }

    @Override
    public boolean knows(String start) {
        return KNOWN.stream().anyMatch(header -> header.isIn(start));
    }

    @Override
    public Table open(TableText text) throws IOException {

        Table table = Table.published(text.rows());
        String verified = table.heading("Verified \\(.*");
        String preliminary = table.heading("Preliminary \\(.*");
        if (!text.namedLevel().isEmpty()) {
            return table;
        }
        Predicate<Row> isVerified = row -> !Numbers.isNothing(row.get(verified));
        return table.add(
                        Role.LEVEL,
                        verified.replaceFirst("\\w+", "Level"),
                        row -> row.get(isVerified.test(row) ? verified : preliminary))
                .add(Role.QUALITY, row -> isVerified.test(row) ? "verified" : "preliminary");
    }
}
