package io.github.s112.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.model.S112Exception;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;

/**
 * The standard streams. Results go to {@code out}; summaries, warnings and progress go to {@code err}.
 *
 * @param textEncoding the encoding of text for people on {@code out}. Datasets do not use it.
 * @param interactive whether someone is watching {@code err}
 * @param exitCode completed when the command has ended
 */
record Terminal(
        InputStream in,
        OutputStream out,
        Charset textEncoding,
        PrintWriter err,
        BooleanSupplier interactive,
        CompletableFuture<Integer> exitCode) {
    private static final int FILE_TYPE = 0xF000;
    private static final int PIPE = 0x1000;
    private static final int CHARACTER_DEVICE = 0x2000;

    /** Signals that the reader of the output has stopped, as {@code head} does. This is not a failure. */
    static final class ClosedPipe extends IOException {
        private static final long serialVersionUID = 1L;
    }

    static Terminal ofProcess() {
        OutputStream out = new FileOutputStream(FileDescriptor.out) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                try {
                    super.write(bytes, offset, length);
                } catch (IOException e) {
                    throw fileType("/dev/stdout") == PIPE
                                    || String.valueOf(e.getMessage()).contains("pipe")
                            ? new ClosedPipe()
                            : new S112Exception(
                                    S112Exception.Kind.CANNOT_RUN,
                                    "cannot write the standard output: " + e.getMessage()
                                            + ". If the disk is full, free some room, or write elsewhere.",
                                    e);
                }
            }

            @Override
            public void write(byte[] bytes) throws IOException {
                write(bytes, 0, bytes.length);
            }
        };
        return new Terminal(
                System.in,
                out,
                encodingOf("stdout"),
                new PrintWriter(new OutputStreamWriter(System.err, encodingOf("stderr")), true),
                () -> fileType("/dev/stderr") == CHARACTER_DEVICE && !"dumb".equals(System.getenv("TERM")),
                new CompletableFuture<>());
    }

    private static Charset encodingOf(String stream) {
        return ConsoleEncoding.of(stream, System.getProperties(), () -> fileType("/dev/" + stream) == CHARACTER_DEVICE);
    }

    private static int fileType(String device) {
        try {
            return (Integer) Files.getAttribute(Path.of(device), "unix:mode") & FILE_TYPE;
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
            return 0;
        }
    }

    /** Prints a result for people to read. A closed pipe is not treated as an error. */
    void print(String text) throws IOException {
        write(text.getBytes(textEncoding));
    }

    /** Prints a document for programs to read, such as a schema. It is always in UTF-8. */
    void printDocument(String text) throws IOException {
        write(text.getBytes(UTF_8));
    }

    private void write(byte[] bytes) throws IOException {
        try {
            out.write(bytes);
            out.flush();
        } catch (ClosedPipe e) {
            err.flush();
        }
    }

    void tell(String text) {
        err.println(text);
    }
}
