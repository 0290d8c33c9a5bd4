package io.github.s112.cli;

import io.github.s112.convert.Format;
import java.util.Arrays;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.stream.Stream;

/** The lists of formats that help texts show, as {@code ${bundle:KEY}}. */
final class FormatNames extends ListResourceBundle {
    @Override
    protected Object[][] getContents() {
        return new Object[][] {
            {"outputs", either(Arrays.stream(Format.values()).map(Format::toString))},
            {"extensions", either(Arrays.stream(Format.values()).map(format -> "." + format))}
        };
    }

    private static String either(Stream<String> names) {
        List<String> all = names.toList();
        return String.join(", ", all.subList(0, all.size() - 1)) + " or " + all.get(all.size() - 1);
    }
}
