package io.github.s112.imports.internal.table;

import io.github.s112.io.bytes.UnicodeStream;
import io.github.s112.io.text.UserText;
import io.github.s112.model.TableOptions;
import io.github.s112.model.messages.Warnings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Locale;
import java.util.function.Predicate;

/** The text of a list that a person keeps, such as the station list. */
public final class ListText {
    final String name;
    private final DelimitedRows.Opener opener;

    private ListText(String name, DelimitedRows.Opener opener) {
        this.name = name;
        this.opener = opener;
    }

    /** Returns the text in some bytes. If they are not Unicode, the options may name their encoding. */
    public static ListText of(String name, byte[] bytes, TableOptions options, Warnings warnings) {
        return new ListText(
                name, () -> UserText.open(name, UnicodeStream.of(new ByteArrayInputStream(bytes)), options, warnings));
    }

    /** Returns the rows under the line that has the most headings which pass the test. */
    Rows rows(Predicate<String> isHeading) throws IOException {
        return new TableText(name, opener, TableOptions.NONE).delimited(isHeading);
    }

    /** Returns a heading with only its letters and digits, in lower case, and without "UTC" or "GMT" at its end. */
    static String key(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "")
                .replaceFirst("(utc|gmt)$", "");
    }
}
