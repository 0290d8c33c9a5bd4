package io.github.s112.io.formats;

import java.util.List;
import java.util.Optional;

/** A format that can be read. */
public interface ReadableFormat extends FileFormat {
    /** How sure a format is that a file is its own, from the least sure up. The surest format reads the file. */
    enum Confidence {
        NONE,
        /** It can account for any text, if only by rejecting each line. */
        LAST_RESORT,
        /** The file looks like one of its own. */
        PLAUSIBLE,
        /** Its records stand in the file, though they may be inside those of another format. */
        CONTENT,
        /** The file has its syntax. */
        SYNTAX,
        /** The file starts as only this format's do. */
        SIGNATURE
    }

    /** Returns the further names by which a user may choose the format. */
    default List<String> otherNames() {
        return List.of();
    }

    Confidence recognise(FileStart start, ReadOptions options);

    /** Returns the most that {@link #recognise} can say. It is not asked when another format is that sure already. */
    default Confidence mostConfidence() {
        return Confidence.SIGNATURE;
    }

    /** Returns the entry by which a zip file is known as one of this format, and is not unpacked. */
    default Optional<String> zipEntry() {
        return Optional.empty();
    }

    /** Returns whether the reader wants a file's bytes as they are, and not UTF-16 and UTF-32 turned into UTF-8. */
    default boolean readsRawBytes() {
        return false;
    }

    ReportReader reader(ReadOptions options);
}
