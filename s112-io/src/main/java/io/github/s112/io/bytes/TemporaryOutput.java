package io.github.s112.io.bytes;

import io.github.s112.io.files.Failures;
import io.github.s112.io.files.Temporary;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Writes to a file in the temporary folder. A failure names that folder, so that the user does not look for the fault
 * in the input or the output.
 */
public final class TemporaryOutput extends FilterOutputStream {
    public TemporaryOutput(OutputStream file) {
        super(file);
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        try {
            out.write(bytes, from, length);
        } catch (IOException e) {
            throw Failures.temporaryFolder(Temporary.systemFolder(), e);
        }
    }
}
