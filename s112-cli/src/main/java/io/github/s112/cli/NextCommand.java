package io.github.s112.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Suggests the next command: the one that the user typed, plus the options that were missing. */
final class NextCommand {
    private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[-\\p{L}\\d_.,:=+/@%]+");

    private NextCommand() {}

    /**
     * Returns the command for a POSIX shell.
     *
     * @param toAdd flags, each followed by its placeholder. If the user typed the same option, the new one replaces it.
     */
    static String of(List<String> typed, List<String> toAdd) {
        int endOfOptions = typed.contains("--") ? typed.indexOf("--") : typed.size();
        List<String> words = new ArrayList<>(typed.subList(0, endOfOptions));
        for (int i = 0; i + 1 < toAdd.size(); i += 2) {
            remove(words, toAdd.get(i), toAdd.get(i + 1));
            words.addAll(toAdd.subList(i, i + 2));
        }
        words.addAll(typed.subList(endOfOptions, typed.size()));
        return "s112 " + words.stream().map(NextCommand::quoted).collect(Collectors.joining(" "));
    }

    /** Options such as {@code --column level=HEADING} may be repeated, so only one with the same key is removed. */
    private static void remove(List<String> words, String flag, String placeholder) {
        String key = placeholder.substring(0, placeholder.lastIndexOf('=') + 1);
        words.removeIf(word -> word.startsWith(flag + "=" + key));
        for (int i = words.size() - 2; i >= 0; i--) {
            if (words.get(i).equals(flag)
                    && i + 1 < words.size()
                    && words.get(i + 1).startsWith(key)) {
                words.subList(i, i + 2).clear();
            }
        }
    }

    private static String quoted(String word) {
        return NEEDS_NO_QUOTES.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
