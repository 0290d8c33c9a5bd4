package io.github.s112.convert.internal.network;

import io.github.s112.io.options.Option;
import java.util.List;

/**
 * One {@code [[source]]} of a network file.
 *
 * @param place the network file and the line, for messages
 * @param options the source's own options, and those that it takes from the top of the file
 * @param inherited the options that it takes from the top. They may be meant for other sources.
 */
public record NetworkSource(String place, List<FilePattern> patterns, OptionTexts options, List<Option<?>> inherited) {
    /** Returns whether a file with this name is one of the source's, or would be if it still existed. */
    public boolean matches(String name) {
        return patterns.stream().anyMatch(pattern -> pattern.matches(name));
    }
}
