package io.github.s112.convert.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.s112.convert.InputFormat;
import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.io.bytes.UnicodeStream;
import io.github.s112.io.formats.ReadableFormat;
import io.github.s112.io.formats.Source;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.Failure;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.messages.Warnings;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Unpacks one input from any layers of gzip, bzip2, xz, zip and tar, and passes the content to the visitor. */
final class Unpacking {
    static final int MAX_NESTING = 5;
    /**
     * The most that an input may expand, in addition to {@link #EXPANSION_ALLOWANCE}. Logs and datasets compress by a
     * factor of 5 to 100, so only a decompression bomb expands by this factor.
     */
    static final int MAX_EXPANSION = 500;

    static final long EXPANSION_ALLOWANCE = 256L << 20;
    private static final int PEEK = 1 << 16;
    private final KnownFormats formats;
    private final Settings settings;
    private final Warnings warnings;
    private final Inputs.Visitor visitor;
    private final Predicate<String> passedOver;
    private final LongSupplier packedBytes;
    private long unpackedBytes;

    Unpacking(
            KnownFormats formats,
            Settings settings,
            Warnings warnings,
            Inputs.Visitor visitor,
            Predicate<String> passedOver,
            LongSupplier packedBytes) {
        this.passedOver = passedOver;
        this.formats = formats;
        this.settings = settings;
        this.warnings = warnings;
        this.visitor = visitor;
        this.packedBytes = packedBytes;
    }

    /**
     * Reads one input. {@code amongOthers} is true for a file in a folder or an archive. There, a file of unknown
     * format is skipped and does not stop the run.
     */
    void read(String name, InputStream stream, @Nullable Path file, boolean amongOthers, int depth) throws IOException {
        if (amongOthers && passedOver.test(name)) {
            return;
        }
        BufferedInputStream in = new BufferedInputStream(stream, PEEK);
        byte[] start = peek(in);
        Archives.Kind kind = wrapping(new String(start, 0, Math.min(start.length, 263), ISO_8859_1));
        if (kind == null) {
            recognise(name, in, start, file, amongOthers);
            return;
        }
        if (depth == MAX_NESTING) {
            throw limit(name, "archives are nested deeper than the limit of " + MAX_NESTING);
        }
        new Archives(formats, warnings, visitor)
                .unpack(
                        kind,
                        name,
                        in,
                        file,
                        (inner, content) -> read(
                                inner,
                                new WatchedStream(
                                        content,
                                        e -> Archives.damaged(name, e),
                                        count -> expand(name, count),
                                        () -> {}),
                                null,
                                amongOthers || !inner.equals(name),
                                depth + 1));
    }

    static Archives.@Nullable Kind wrapping(String magic) {
        if (magic.startsWith("\037\213")) {
            return Archives.Kind.GZIP;
        }
        if (magic.startsWith("BZh")) {
            return Archives.Kind.BZIP2;
        }
        if (magic.startsWith("\3757zXZ")) {
            return Archives.Kind.XZ;
        }
        if (magic.startsWith("PK\3\4") || magic.startsWith("PK\5\6")) {
            return Archives.Kind.ZIP;
        }
        return magic.startsWith("ustar", 257) ? Archives.Kind.TAR : null;
    }

    /**
     * Returns the first bytes without consuming them. It stops early if they look like a log, so that a slow pipe need
     * not fill the buffer first.
     */
    private static byte[] peek(BufferedInputStream in) throws IOException {
        byte[] start = new byte[PEEK];
        in.mark(PEEK);
        int length = 0;
        for (int count; length < PEEK && (count = in.read(start, length, PEEK - length)) >= 0; ) {
            length += count;
            if ((start[0] == '!' || start[0] == '\\') && length > 16 && start[1] != 0) {
                break;
            }
        }
        in.reset();
        return Arrays.copyOf(start, length);
    }

    private void expand(String name, int count) throws S112Exception {
        unpackedBytes += count;
        if (unpackedBytes > EXPANSION_ALLOWANCE + MAX_EXPANSION * packedBytes.getAsLong()) {
            throw limit(name, "it expands to more than " + MAX_EXPANSION + " times its size, which is the limit");
        }
    }

    private static S112Exception limit(String name, String cause) {
        return new S112Exception(
                S112Exception.Kind.CANNOT_RUN, name + ": " + cause + ". If you trust it, unpack it first.");
    }

    private void recognise(String name, BufferedInputStream in, byte[] start, @Nullable Path file, boolean amongOthers)
            throws IOException {
        ReadableFormat named =
                settings.get(ReadingOptions.FROM).map(formats.named()).orElse(null);
        String foreign = named != null ? null : ForeignFiles.describe(name, start);
        ReadableFormat format =
                named != null || foreign != null ? named : formats.recognise(start, settings.readOptions());
        if (format == null) {
            Message what = foreign != null
                    ? Message.of(foreign)
                    : Message.of("not a log, a dataset, JSON or a table. If it is a log, say so with ")
                            .then(ReadingOptions.FROM.with(InputFormat.NMEA));
            passOver(name, Message.of(name + " is ").then(what), amongOthers);
            return;
        }
        InputStream text = format.readsRawBytes() ? in : UnicodeStream.of(in);
        visitor.visit(new Source(name, text, text instanceof UnicodeStream ? null : file), format);
    }

    private void passOver(String name, Message message, boolean amongOthers) throws S112Exception {
        if (!amongOthers) {
            throw new Failure(S112Exception.Kind.CANNOT_RUN, message.then("."));
        }
        warnings.warn(kindOfUnread(name), message.then(". It was not read."));
    }

    static WarningKind kindOfUnread(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".gml") ? WarningKind.NOT_GML : WarningKind.NOT_READ;
    }
}
