package io.github.s112.io.text;

import io.github.s112.model.text.ValueText;

/** Escapes a user's text, so that XML and HTML do not treat it as markup. */
public final class Markup {
    private Markup() {}

    /** Returns text that is safe between tags; it is not meant for the value of an attribute. */
    public static String escaped(String text) {
        return ValueText.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
