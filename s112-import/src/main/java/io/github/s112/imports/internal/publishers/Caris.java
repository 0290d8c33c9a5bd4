package io.github.s112.imports.internal.publishers;

import io.github.s112.imports.internal.table.Table;
import io.github.s112.imports.internal.table.TableText;
import java.io.IOException;
import java.util.regex.Pattern;

/** CARIS tide files. They may hold predictions, so the user must say what the column is. */
final class Caris implements Publisher {
    private static final Pattern KNOWN = Pattern.compile("\\A-{8,}[ \\t]*\\R+\\s*\\d{4}/\\d\\d/\\d\\d\\s");

    @Override
    public Description description() {
        return new Description("CARIS", "nothing", "none");
    }

    @Override
    public boolean knows(String start) {
        return KNOWN.matcher(start).find();
    }

    @Override
    public Table open(TableText text) throws IOException {

        return Table.published(text.spaced("Date", "Time", "Tide"));
    }
}
