package io.github.s112.convert;

import io.github.s112.testing.Checkout;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of the made-up files in {@code cases} share. */
abstract class CaseTest {
    @TempDir
    Path folder;

    private final String kind;
    private int written;

    CaseTest(String kind) {
        this.kind = kind;
    }

    Path file(String name) {
        return Checkout.file("s112-convert/src/test/resources/cases/" + kind + "/" + name);
    }

    Conversion from(String name) {
        return Conversion.from(file(name)).wording(Wording.COMMAND_LINE);
    }

    Converted convert(String name) throws IOException {
        return Converted.by(from(name));
    }

    Converted convert(String name, String list) throws IOException {
        return Converted.by(from(name).stations(file(list)));
    }

    /** Writes a conversion in a format, and returns the conversion of that file. */
    Conversion via(Conversion first, Format format) throws IOException {
        Path between = folder.resolve(++written + "." + format);
        first.writeTo(between);
        return Conversion.from(between).wording(Wording.COMMAND_LINE);
    }
}
