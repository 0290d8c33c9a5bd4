package io.github.s112.convert.internal.input;

import io.github.s112.io.bytes.ScratchFile;
import io.github.s112.io.formats.ReadableFormat;
import io.github.s112.io.formats.Source;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.Warnings;
import io.github.s112.model.text.ValueText;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Opens archives and compressed files. This is a separate class so that a plain input never loads the compression
 * library.
 */
final class Archives {
    enum Kind {
        GZIP,
        BZIP2,
        XZ,
        ZIP,
        TAR
    }

    /** Takes one file of an archive. */
    @FunctionalInterface
    interface Content {
        void read(String name, InputStream in) throws IOException;
    }

    @FunctionalInterface
    private interface Step<T> {
        T get() throws IOException;
    }

    /** Enough memory for the highest of the standard xz compression levels. */
    private static final int XZ_MEMORY_KIB = 80 << 10;

    private final KnownFormats formats;
    private final Warnings warnings;
    private final Inputs.Visitor documents;

    /** Creates an unpacker. {@code documents} receives zip files that are a format in themselves, such as workbooks. */
    Archives(KnownFormats formats, Warnings warnings, Inputs.Visitor documents) {
        this.documents = documents;
        this.formats = formats;
        this.warnings = warnings;
    }

    void unpack(Kind kind, String name, BufferedInputStream in, @Nullable Path file, Content content)
            throws IOException {
        if (kind == Kind.ZIP) {
            zip(name, in, file, content);
            return;
        }
        if (kind == Kind.TAR) {
            TarArchiveInputStream tar = new TarArchiveInputStream(in);
            Step<Optional<TarArchiveEntry>> next = () -> Optional.ofNullable(tar.getNextEntry());
            for (Optional<TarArchiveEntry> entry = explained(name, next);
                    entry.isPresent();
                    entry = explained(name, next)) {
                if (entry.get().isFile() && isWanted(entry.get().getName())) {
                    content.read(name + "!" + entry.get().getName(), tar);
                }
            }
            return;
        }
        try (InputStream unpacked = explained(name, () -> decompressed(kind, in))) {
            content.read(name, unpacked);
            // The checksum comes last, and a reader may have stopped before it.
            explained(name, () -> unpacked.skip(1 << 20));
        }
    }

    static InputStream decompressed(Kind kind, BufferedInputStream in) throws IOException {
        return kind == Kind.GZIP
                ? new GzipMembers(in)
                : kind == Kind.XZ ? xz(in) : new BZip2CompressorInputStream(in, true);
    }

    private void zip(String name, InputStream in, @Nullable Path file, Content content) throws IOException {
        try (ScratchFile copy = file == null ? new ScratchFile() : null) {
            if (copy != null) {
                copy.append(in);
            }
            try (ZipFile zip = explained(
                    name,
                    () -> (copy != null
                                    ? ZipFile.builder().setSeekableByteChannel(copy.channel())
                                    : ZipFile.builder().setPath(file))
                            .get())) {
                Optional<ReadableFormat> own = formats.ofZip(entry -> zip.getEntry(entry) != null);
                if (own.isPresent()) {
                    try (InputStream bytes =
                            copy != null ? copy.stream() : Files.newInputStream(Objects.requireNonNull(file))) {
                        documents.visit(new Source(name, bytes, file), own.get());
                    }
                    return;
                }
                if (zip.getEntry("[Content_Types].xml") != null || zip.getEntry("mimetype") != null) {
                    warnings.warn(
                            Unpacking.kindOfUnread(name),
                            name
                                    + " is an office document other than .xlsx, and was not read. Save the table as .xlsx or CSV.");
                    return;
                }
                List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
                entries.sort(Comparator.comparing(ZipArchiveEntry::getName));
                for (ZipArchiveEntry entry : entries) {
                    if (entry.isDirectory() || !isWanted(entry.getName())) {
                        continue;
                    }
                    try (InputStream unpacked = explained(name, () -> open(name, zip, entry))) {
                        content.read(name + "!" + entry.getName(), checked(unpacked, entry));
                    }
                }
            }
        }
    }

    private static InputStream open(String name, ZipFile zip, ZipArchiveEntry entry) throws IOException {
        ZipMethod method = ZipMethod.getMethodByCode(entry.getMethod());
        boolean isZstd = method == ZipMethod.ZSTD || method == ZipMethod.ZSTD_DEPRECATED;
        if (isZstd || !zip.canReadEntryData(entry)) {
            String how = entry.getGeneralPurposeBit().usesEncryption()
                    ? "encrypted"
                    : "compressed with "
                            + (isZstd ? "Zstandard (zstd)" : method == null ? "method " + entry.getMethod() : method);
            throw new S112Exception(
                    S112Exception.Kind.CANNOT_RUN,
                    name + "!" + entry.getName() + " is " + how + ", which is not read. Unpack it first.");
        }
        return method == ZipMethod.XZ ? xz(zip.getRawInputStream(entry)) : zip.getInputStream(entry);
    }

    private static InputStream xz(InputStream in) throws IOException {
        return XZCompressorInputStream.builder()
                .setInputStream(in)
                .setDecompressConcatenated(true)
                .setMemoryLimitKiB(XZ_MEMORY_KIB)
                .get();
    }

    /** The library does not check an entry's checksum, and a damaged table would give wrong numbers. */
    private static InputStream checked(InputStream in, ZipArchiveEntry entry) {
        return new CheckedInputStream(in, new CRC32()) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new IOException("the checksum of " + entry.getName() + " is wrong");
                }
                return count;
            }
        };
    }

    private boolean isWanted(String path) {
        return Arrays.stream(path.split("/")).noneMatch(part -> !part.equals(".") && formats.isClutter(part));
    }

    private static <T> T explained(String name, Step<T> step) throws IOException {
        try {
            return step.get();
        } catch (IOException e) {
            throw damaged(name, e);
        }
    }

    static IOException damaged(String name, IOException e) {
        if (e instanceof S112Exception) {
            return e;
        }
        String cause = e.getMessage()
                + (e.getCause() == null ? "" : ": " + e.getCause().getMessage());
        boolean cut = e instanceof EOFException
                || cause.matches("(?is).*(truncated|unexpected end|premature|not a zip archive).*");
        return new S112Exception(
                S112Exception.Kind.CANNOT_RUN,
                name + ": the compressed file "
                        + (cut ? "is cut short" : "cannot be unpacked (" + ValueText.printable(cause) + ")")
                        + ". Get a whole copy, or unpack what there is and convert that.",
                e);
    }
}
