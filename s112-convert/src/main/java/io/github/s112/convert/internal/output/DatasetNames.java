package io.github.s112.convert.internal.output;

import io.github.s112.io.formats.WritableFormat;
import io.github.s112.model.text.ValueText;
import java.util.Locale;

/** S-100 file names: 112, the producer's code, a run of capitals and digits, and the extension. */
public record DatasetNames(String producer, WritableFormat format) {
    public DatasetNames {
        if (!producer.matches("[A-Za-z0-9]{4}")) {
            throw new IllegalArgumentException(
                    "a producer code is four letters or digits, such as GB00, not " + ValueText.quoted(producer));
        }
        producer = producer.toUpperCase(Locale.ROOT);
    }

    public String of(String unique) {
        return "112" + producer + unique + "." + format.deliveredExtension();
    }

    /** Returns whether an earlier split for this producer can have left a file of this name. */
    boolean isSplitFile(String name) {
        return name.matches("112" + producer
                + "(M\\d{9,}|S\\d{9}N\\d+|D\\d{8}|DAY\\d\\d)\\.\\w+|S112-(draft|extended)(\\.xml)?\\.xsd");
    }
}
