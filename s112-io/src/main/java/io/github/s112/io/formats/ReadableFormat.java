package io.github.s112.io.formats;

import java.util.List;
import java.util.Optional;

/** A format that can be read. */
public interface ReadableFormat extends FileFormat {
    /** How sure a format is that a file is its own, from the least sure up. The surest format reads the file. */
    enum Confidence {
        NONE,
        /** The format can handle any text, even if it only rejects each line. */
        LAST_RESORT,
        /** The file looks like a file of this format. */
        PLAUSIBLE,
        /** The file contains records of this format, but they may be inside the records of another format. */
        CONTENT,
        /** The file has the syntax of this format. */
        SYNTAX,
        /** The file starts in a way that only files of this format do. */
        SIGNATURE
    }

    /** Returns the further names by which a user may choose the format. */
    default List<String> otherNames() {
        return List.of();
    }

    Confidence recognise(FileStart start, ReadOptions options);

    /**
     * Returns the highest confidence that {@link #recognise} can return. That method is not called if another format is
     * already that sure.
     */
    default Confidence mostConfidence() {
        return Confidence.SIGNATURE;
    }

    /**
     * Returns the name of the entry that identifies a zip file as a file of this format. Such a zip file is not
     * unpacked.
     */
    default Optional<String> zipEntry() {
        return Optional.empty();
    }

    /** Returns whether the reader wants a file's bytes as they are, and not UTF-16 and UTF-32 turned into UTF-8. */
    default boolean readsRawBytes() {
        return false;
    }

    ReportReader reader(ReadOptions options);
}
