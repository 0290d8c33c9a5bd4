package io.github.s112.ais.logs;

import io.github.s112.io.bytes.BlockStream;
import io.github.s112.io.bytes.ScratchFile;
import io.github.s112.model.TableOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The stream of a log, in which the reader can search ahead for the order of day and month. The searched bytes are kept
 * in a temporary file, so that they can still be read afterwards. Closing this stream does not close the underlying
 * stream.
 */
final class LookAhead extends BlockStream {
    private InputStream rest;
    private @Nullable ScratchFile searched;

    LookAhead(InputStream in) {
        rest = in;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
        return rest.read(into, from, length);
    }

    /**
     * Searches for the order of day and month. The search starts with the bytes that were read but not yet scanned, and
     * continues in the stream as far as necessary. Call this method at most once.
     */
    TableOptions.@Nullable DateOrder dateOrder(byte[] unscanned, int length) throws IOException {
        DayOrderSurvey survey = new DayOrderSurvey();
        if (!survey.add(unscanned, 0, length)) {
            ScratchFile file = new ScratchFile();
            searched = file;
            byte[] block = new byte[1 << 16];
            boolean settled = false;
            for (int count; !settled && (count = rest.read(block)) >= 0; ) {
                file.append(ByteBuffer.wrap(block, 0, count));
                settled = survey.add(block, 0, count);
            }
            rest = settled ? new SequenceInputStream(file.stream(), rest) : file.stream();
        }
        return survey.order();
    }

    @Override
    public void close() throws IOException {
        if (searched != null) {
            searched.close();
        }
    }
}
