package io.github.s112.catalogue.internal.report;

import io.github.s112.catalogue.Finding;
import io.github.s112.model.text.ValueText;
import org.jspecify.annotations.Nullable;

/** A finding while a rule describes it. */
public final class Fault {
    private static final int LONGEST = 400;
    private final Check check;
    private final String message;
    private String found = "";
    private String allowed = "";
    private String remedy;

    public Fault(Check check, String message) {
        this.check = check;
        this.message = message;
        remedy = check.remedy();
    }

    public Check check() {
        return check;
    }

    public Fault found(String value) {
        found = value;
        return this;
    }

    public Fault allowed(String values) {
        allowed = values;
        return this;
    }

    public Fault remedy(String advice) {
        remedy = advice;
        return this;
    }

    /** Suggests the right name for a misspelt one, if there is one. */
    public Fault suggest(@Nullable String name) {
        return name == null ? this : remedy("Did you mean " + name + "?");
    }

    Finding at(String file, long line, int column, String feature, String path) {
        return new Finding(
                check.id(),
                check.severity(),
                ValueText.printable(file),
                line,
                column,
                brief(feature),
                brief(path),
                brief(found),
                brief(allowed),
                brief(message),
                brief(remedy));
    }

    private static String brief(String text) {
        return ValueText.printable(text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text);
    }
}
