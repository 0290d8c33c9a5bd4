package io.github.s112.imports.internal.workbook;

import io.github.s112.io.formats.Source;
import io.github.s112.model.S112Exception;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * Checks a workbook's sizes before the library opens it. The library keeps the workbook's texts in memory, and trusts
 * the sizes that the file states.
 */
final class WorkbookLimits {
    private static final int MIB = 1 << 20;
    private static final int MOST_BYTES = 64 * MIB;
    private static final long MOST_UNPACKED = 1024L * MIB;

    /** How many times larger a workbook may become when it is unpacked. Real sheets become 5 to 30 times larger. */
    private static final int MOST_EXPANSION = 100;

    private static final int EXPANSION_ALLOWANCE = 16 * MIB;

    private WorkbookLimits() {}

    /** Returns the workbook's bytes, after checking that they are within the limits and not damaged. */
    static byte[] checked(Source source) throws IOException {
        byte[] bytes = source.stream().readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw refusal(source.name(), "it is larger than the limit of " + MOST_BYTES / MIB + " MiB");
        }
        long allowed = mostExpanded(bytes);
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            long total = 0;
            for (ZipArchiveEntry part : parts) {
                if (part.getSize() > allowed - total) {
                    throw refusal(
                            source.name(), "it expands to more than " + allowed / MIB + " MiB, the limit for its size");
                }
                if (part.getSize() > MOST_BYTES && !part.getName().contains("worksheets/")) {
                    throw refusal(
                            source.name(),
                            "its texts or styles take more than the limit of " + MOST_BYTES / MIB + " MiB");
                }
                total += part.getSize();
            }
            for (ZipArchiveEntry part : parts) {
                checkWhole(zip, part);
            }
        }
        return bytes;
    }

    /** Returns the limit on the bytes that a workbook may unpack to, and on the characters that its cells may hold. */
    static long mostExpanded(byte[] workbook) {
        return Math.min(MOST_UNPACKED, EXPANSION_ALLOWANCE + (long) MOST_EXPANSION * workbook.length);
    }

    /** Refuses a sheet in which a cell claims a column with four or more letters. The last real column is XFD. */
    static void checkColumns(String name, Parts parts, String sheetId) throws IOException {
        AtomicBoolean isBeyond = new AtomicBoolean();
        parts.forEachElement(parts.sheetPart(sheetId), xml -> {
            if (xml.getLocalName().equals("c") && Parts.attribute(xml, "r").matches("[$]?[A-Za-z]{4}.*")) {
                isBeyond.set(true);
            }
        });
        if (isBeyond.get()) {
            throw refusal(name, "a cell is beyond the limit of columns");
        }
    }

    private static void checkWhole(ZipFile zip, ZipArchiveEntry part) throws IOException {
        if (part.getMethod() != ZipArchiveEntry.DEFLATED && part.getMethod() != ZipArchiveEntry.STORED) {
            throw new IOException(part.getName() + " is compressed as no spreadsheet program does");
        }
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
            if (in.skip(part.getSize() + 1) != part.getSize()
                    || in.getChecksum().getValue() != part.getCrc()) {
                throw new IOException("the size or the checksum of " + part.getName() + " is wrong");
            }
        }
    }

    static S112Exception refusal(String name, String cause) {
        return new S112Exception(
                S112Exception.Kind.CANNOT_RUN,
                name + ": the workbook is not read, as " + cause + ". Save the sheet as CSV.");
    }
}
