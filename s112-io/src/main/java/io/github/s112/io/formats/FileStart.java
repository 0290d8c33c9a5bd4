package io.github.s112.io.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.s112.io.bytes.UnicodeStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.regex.Pattern;

/**
 * The first bytes of a file, by which its format is recognised.
 *
 * @param text a character for each byte, after any UTF-16 or UTF-32 was turned into UTF-8
 */
public record FileStart(String text) {
    private static final Pattern PAGE = Pattern.compile(
            "\\s*(?:<\\?xml[^>]*>\\s*)?(?:<!--[^>]*>\\s*){0,9}<(?:(?:!doctype )?html|(?:head|body|div|table|meta|title|script|style|pre|h1|br|p)[\\s>])",
            Pattern.CASE_INSENSITIVE);

    public static FileStart of(byte[] bytes) throws IOException {
        return new FileStart(
                new String(UnicodeStream.of(new ByteArrayInputStream(bytes)).readAllBytes(), ISO_8859_1));
    }

    public boolean isWebPage() {
        return PAGE.matcher(text).lookingAt();
    }

    /** Returns whether it holds more control characters than any text does. */
    public boolean isBinary() {
        return text.chars().filter(c -> c < '\t').count() * 200 > text.length();
    }
}
