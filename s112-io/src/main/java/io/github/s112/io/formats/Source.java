package io.github.s112.io.formats;

import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One input, already unpacked. Whoever opened the stream closes it.
 *
 * @param name what to call it in messages
 * @param stream its bytes. Text that was UTF-16 or UTF-32 comes as UTF-8 with no byte-order mark; XML comes as it is.
 * @param file the file that holds exactly these bytes, or null if they come from a pipe or an archive
 */
public record Source(
        String name, InputStream stream, @Nullable Path file) {}
