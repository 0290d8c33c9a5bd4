package io.github.s112.catalogue.findings;

import io.github.s112.catalogue.Finding;
import io.github.s112.catalogue.Severity;
import io.github.s112.io.bytes.ScratchFile;
import io.github.s112.io.threads.Taker;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * Every finding of a run, in the order in which they were made. They are kept on disk, because there may be millions.
 */
public final class AllFindings implements Closeable {
    private final ScratchFile file = new ScratchFile();
    private final DataOutputStream out = new DataOutputStream(new BufferedOutputStream(file.output()));
    private long count;

    public AllFindings() throws IOException {}

    public void add(Finding finding) {
        try {
            out.writeUTF(finding.check());
            out.writeUTF(finding.severity().name());
            out.writeUTF(finding.file());
            out.writeLong(finding.line());
            out.writeInt(finding.column());
            for (String text : List.of(
                    finding.feature(),
                    finding.path(),
                    finding.found(),
                    finding.allowed(),
                    finding.message(),
                    finding.remedy())) {
                out.writeUTF(text);
            }
            count++;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void forEach(Taker<Finding> taker) throws IOException {
        out.flush();
        DataInputStream in = new DataInputStream(new BufferedInputStream(file.stream()));
        for (long i = 0; i < count; i++) {
            taker.take(new Finding(
                    in.readUTF(),
                    Severity.valueOf(in.readUTF()),
                    in.readUTF(),
                    in.readLong(),
                    in.readInt(),
                    in.readUTF(),
                    in.readUTF(),
                    in.readUTF(),
                    in.readUTF(),
                    in.readUTF(),
                    in.readUTF()));
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
