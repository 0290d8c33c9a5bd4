package io.github.s112.catalogue.checks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the start of a dataset says before it is parsed. The catalogue must be chosen before the checks begin.
 *
 * @param product the three digits of its {@code productIdentifier}, or empty
 * @param edition its {@code productEdition}, or empty
 * @param hasFifthEditionForm whether it has the header and the container that came with Edition 5 of S-100
 */
record DatasetStart(String product, String edition, boolean hasFifthEditionForm) {
    static final int BYTES = 1 << 16;

    /** Looks at the start of a stream, and leaves the stream at its start. */
    static DatasetStart of(BufferedInputStream in) throws IOException {
        in.mark(BYTES);
        String text = new String(in.readNBytes(BYTES), ISO_8859_1);
        in.reset();
        return new DatasetStart(
                HeaderChecks.productNumber(field(text, "productIdentifier")),
                field(text, "productEdition"),
                !field(text, "datasetPurpose").isEmpty()
                        && !field(text, "updateNumber").isEmpty()
                        && !Pattern.compile("<(\\w+:)?i?member[\\s>]")
                                .matcher(text)
                                .find());
    }

    private static String field(String text, String name) {
        Matcher element = Pattern.compile("[<:]" + name + "(?:\\s[^<>]{0,300})?>([^<]{0,200})<")
                .matcher(text);
        return element.find() ? element.group(1).strip() : "";
    }
}
