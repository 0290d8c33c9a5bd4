package io.github.s112.convert.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Tells from the start of a file whether it may be a dataset. It is much quicker than recognising the format, and errs
 * only towards "may be".
 */
enum FirstLook {
    NO_DATASET,
    MAY_BE_A_DATASET,
    /** An archive of several files, whose content cannot be seen from its start. */
    ARCHIVE;

    private static final int PEEK = 1 << 16;
    private static final String SOURCE_ID = "sourceID";

    static FirstLook at(Path file) {
        try {
            String start = start(Files.newInputStream(file));
            Archives.Kind kind = Unpacking.wrapping(start);
            if (kind != null && kind != Archives.Kind.ZIP && kind != Archives.Kind.TAR) {
                try (BufferedInputStream packed = new BufferedInputStream(Files.newInputStream(file))) {
                    start = start(Archives.decompressed(kind, packed));
                }
                kind = Unpacking.wrapping(start);
            }
            return kind != null ? ARCHIVE : isDataset(start) ? MAY_BE_A_DATASET : NO_DATASET;
        } catch (IOException | RuntimeException e) {
            // The fault is reported when the file is read.
            return MAY_BE_A_DATASET;
        }
    }

    private static String start(InputStream file) throws IOException {
        try (InputStream in = file) {
            return new String(in.readNBytes(PEEK), ISO_8859_1);
        }
    }

    /** Each dataset has the word sourceID near its start. Zero bytes are dropped, for text in UTF-16. */
    private static boolean isDataset(String start) {
        String text = start.replace("\0", "");
        return start.startsWith("SQLite format 3") || hasSourceId(text, 'u') || hasSourceId(text, 'U');
    }

    /** Looks for the word, in any letter case, around each place of its third letter. Java finds a letter quickly. */
    private static boolean hasSourceId(String text, char thirdLetter) {
        for (int at = text.indexOf(thirdLetter); at >= 0; at = text.indexOf(thirdLetter, at + 1)) {
            if (text.regionMatches(true, at - 2, SOURCE_ID, 0, SOURCE_ID.length())) {
                return true;
            }
        }
        return false;
    }
}
