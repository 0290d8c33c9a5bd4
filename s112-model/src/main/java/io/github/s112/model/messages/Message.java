package io.github.s112.model.messages;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Words for the user, in which options are separate parts. For example:
 *
 * <pre>{@code
 * Message.of("Some reports have no date. Give ").then(OptionName.DATE).then(".")
 * }</pre>
 *
 * <p>The command prints "Give --date.", and a Java program gets "Give Conversion.date().". A message becomes text only
 * where it leaves the library, so a file name that looks like a flag is never changed.
 *
 * <p>This class has no {@code toString} on purpose. Error Prone then refuses to join a message to a string.
 */
public final class Message {
    public static final Message EMPTY = new Message(List.of());

    private final List<Part> parts;

    /** The result of {@link #forCommandLine}, once it is known. The summary sorts its messages by this text. */
    private @Nullable String onCommandLine;

    /** Either plain words, or an option with its value. Both have one spelling for each kind of reader. */
    private record Part(@Nullable OptionName option, String onCommandLine, String inJava) {}

    private Message(List<Part> parts) {
        this.parts = parts;
    }

    public static Message of(String words) {
        return either(words, words);
    }

    /** Returns words that differ between the command line and Java, such as "s112 inspect" and "Inspection". */
    public static Message either(String onCommandLine, String inJava) {
        return onCommandLine.isEmpty() && inJava.isEmpty()
                ? EMPTY
                : new Message(List.of(new Part(null, onCommandLine, inJava)));
    }

    static Message mention(OptionName option, String value, String inJava) {
        return new Message(List.of(new Part(option, value, inJava)));
    }

    /** Returns the message of any failure, with its options as parts if it has any. */
    public static Message of(Throwable failure) {
        return failure instanceof Failure own
                ? own.message()
                : failure instanceof BadValue bad ? bad.message() : of(String.valueOf(failure.getMessage()));
    }

    public static Message join(String separator, List<Message> messages) {
        List<Part> all = new ArrayList<>();
        for (int i = 0; i < messages.size(); i++) {
            if (i > 0) {
                all.addAll(of(separator).parts);
            }
            all.addAll(messages.get(i).parts);
        }
        return new Message(List.copyOf(all));
    }

    public Message then(String words) {
        return then(of(words));
    }

    public Message then(OptionName option) {
        return then(option.name());
    }

    public Message then(Message more) {
        List<Part> all = new ArrayList<>(parts);
        all.addAll(more.parts);
        return new Message(all);
    }

    public boolean isEmpty() {
        return parts.isEmpty();
    }

    /** Returns a copy in which the plain words are changed, for example to put them on one line. */
    public Message mapWords(UnaryOperator<String> change) {
        return new Message(parts.stream()
                .map(part -> new Part(part.option(), change.apply(part.onCommandLine()), change.apply(part.inJava())))
                .toList());
    }

    /** Returns the text with each option as its flag. */
    public String forCommandLine() {
        String text = onCommandLine;
        if (text == null) {
            text = joinForCommandLine();
            onCommandLine = text;
        }
        return text;
    }

    private String joinForCommandLine() {
        StringBuilder text = new StringBuilder();
        for (Part part : parts) {
            if (part.option() != null) {
                text.append(part.option().flag()).append(part.onCommandLine().isEmpty() ? "" : " ");
            }
            text.append(part.onCommandLine());
        }
        return text.toString();
    }

    /** Returns the text with each option as a key of a network file, as in {@code unit = "cm"}. */
    public String forNetworkFile() {
        StringBuilder text = new StringBuilder();
        for (Part part : parts) {
            String value = part.onCommandLine();
            if (part.option() == null) {
                text.append(value);
            } else if (value.isEmpty()) {
                text.append('"').append(part.option().key()).append('"');
            } else {
                // A value with spaces is a list of choices, such as "m, cm, mm or ft".
                text.append(part.option().key()).append(" = ").append(value.contains(" ") ? value : '"' + value + '"');
            }
        }
        return text.toString();
    }

    /** Returns the text with each option as a call of its method. */
    public String forJava() {
        StringBuilder text = new StringBuilder();
        for (Part part : parts) {
            text.append(part.option() == null ? part.inJava() : part.option().method() + "(" + part.inJava() + ")");
        }
        return text.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Message message && parts.equals(message.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }
}
