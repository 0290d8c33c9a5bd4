package io.github.s112.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Properties;
import java.util.function.BooleanSupplier;

/**
 * Chooses the encoding of text for people. A console gets its own encoding, such as code page 850 on Windows. A file or
 * a pipe gets UTF-8.
 *
 * <p>{@link System#console} cannot decide this, because it does not tell the two output streams apart, and it is absent
 * when only the input is redirected.
 */
final class ConsoleEncoding {
    private ConsoleEncoding() {}

    /**
     * Returns the encoding for one stream.
     *
     * @param stream "stdout" or "stderr"
     * @param system Java's system properties
     * @param isUnixTerminal whether the stream is a terminal device, which is never so on Windows
     */
    static Charset of(String stream, Properties system, BooleanSupplier isUnixTerminal) {
        // Java 17 and 18 set this property only for a console.
        String name = system.getProperty("sun." + stream + ".encoding");
        if (name != null) {
            return named(name);
        }
        // Later versions always set this property. Without a console, it is an exact copy of native.encoding. The name
        // of a Windows console's code page is spelt differently even when the code page is the same: cp1252, not
        // Cp1252.
        name = system.getProperty(stream + ".encoding");
        if (name == null || name.equals(UTF_8.name())) {
            return UTF_8;
        }
        return !name.equals(system.getProperty("native.encoding")) || isUnixTerminal.getAsBoolean()
                ? named(name)
                : UTF_8;
    }

    private static Charset named(String name) {
        try {
            Charset charset = Charset.forName(name);
            // Java reports ASCII when no locale is set. Such a terminal nearly always shows UTF-8.
            return charset.equals(US_ASCII) || !charset.canEncode() ? UTF_8 : charset;
        } catch (IllegalArgumentException e) {
            return UTF_8;
        }
    }
}
