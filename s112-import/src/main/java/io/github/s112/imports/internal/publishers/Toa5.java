package io.github.s112.imports.internal.publishers;

import io.github.s112.imports.internal.table.Table;
import io.github.s112.imports.internal.table.TableText;
import java.io.IOException;
import java.util.regex.Pattern;

/**
 * Campbell Scientific's loggers. Four lines of header give the logger, the names, the units and the processing. The
 * logger writes 7999 or INF, with either sign, for a value that it cannot give.
 */
final class Toa5 implements Publisher {
    private static final Pattern KNOWN = Pattern.compile("\\A\"?TOA5\"?,");

    @Override
    public Description description() {
        return new Description("Campbell, TOA5", "unit", "as in any table");
    }

    @Override
    public boolean knows(String start) {
        return KNOWN.matcher(start).find();
    }

    @Override
    public Table open(TableText text) throws IOException {

        return Table.plain(text.delimited(',', 2))
                .without(row -> row.line() == 4)
                .marksMissing("7999")
                .marksMissing("INF")
                .marksMissing("-INF");
    }
}
