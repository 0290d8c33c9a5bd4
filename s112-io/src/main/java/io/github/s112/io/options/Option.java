package io.github.s112.io.options;

import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.OptionName;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One option, with a value of type {@code T}. It knows its flag, its Java method, its help and how to read its value
 * from text. The command line is built from lists of these, so it needs no code for each option.
 */
public final class Option<T> extends OptionName {
    private final ValueForm<T> form;
    private final String help;
    private final @Nullable Message whyUnused;

    private Option(String flag, String method, ValueForm<T> form, String help, @Nullable Message whyUnused) {
        super(flag, method);
        this.form = form;
        this.help = help;
        this.whyUnused = whyUnused;
    }

    public static <T> Option<T> of(String flag, String method, ValueForm<T> form, String help) {
        return new Option<>(flag, method, form, help, null);
    }

    public static <T> Option<T> of(OptionName name, ValueForm<T> form, String help) {
        return of(name.flag(), name.method(), form, help);
    }

    /**
     * Returns a copy of an option that does not apply to every input. The code that applies it must report that it was
     * used. Otherwise the run warns that the option "had no effect, as " followed by the given reason.
     */
    public Option<T> unusedWhen(Message reason) {
        return new Option<>(flag(), method(), form, help, reason);
    }

    public ValueForm<T> form() {
        return form;
    }

    public String help() {
        return help;
    }

    /** Returns why the option may have had no effect. It is empty for an option that always has one. */
    public Optional<Message> whyUnused() {
        return Optional.ofNullable(whyUnused);
    }
}
