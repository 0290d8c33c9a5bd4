package io.github.s112.io.formats;

import io.github.s112.io.files.Staging;
import io.github.s112.io.threads.Interruption;
import io.github.s112.model.FeatureWriter;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.Warnings;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** Writes the features that a program supplies as one dataset, without running a conversion. */
public final class SingleDatasetWriter implements FeatureWriter {
    private final FormatWriter writer;
    private final Staging staging;
    private boolean open = true;

    private SingleDatasetWriter(FormatWriter writer, Staging staging) {
        this.writer = writer;
        this.staging = staging;
    }

    public static SingleDatasetWriter toFile(WritableFormat format, Path file, DatasetHeader header)
            throws IOException {
        // The caller decides when the dataset is whole, and may do so in a shutdown hook.
        Staging staging = new Staging(List.of()).outlastingSignals();
        try {
            return new SingleDatasetWriter(
                    FailureNamingWriter.open(
                            file, format, new StagedDestination(file, staging, null, Warnings.IGNORED), header),
                    staging);
        } catch (S112Exception e) {
            staging.close();
            throw e;
        }
    }

    public static SingleDatasetWriter toStream(WritableFormat format, OutputStream out, DatasetHeader header)
            throws IOException {
        return new SingleDatasetWriter(
                FailureNamingWriter.open(
                        "the output", format, new StreamDestination(out, format, Warnings.IGNORED), header),
                new Staging(List.of()));
    }

    /** Writes all of a dataset, and closes this writer. */
    public void writeAll(Iterable<MetHydroDataAISMessage> features) throws IOException {
        try (staging;
                writer) {
            for (MetHydroDataAISMessage feature : features) {
                write(feature);
            }
            finish();
        }
    }

    @Override
    public void write(MetHydroDataAISMessage feature) throws IOException {
        checkOpen();
        Interruption.check();
        writer.write(AttributeValues.of(feature));
    }

    @Override
    public void finish() throws IOException {
        checkOpen();
        open = false;
        try (staging) {
            try (writer) {
                writer.finish();
            }
            staging.commit();
        }
    }

    private void checkOpen() {
        if (!open) {
            throw new IllegalStateException("the dataset is already finished or closed");
        }
    }

    @Override
    public void close() throws IOException {
        if (open) {
            open = false;
            try (staging;
                    writer) {
                throw new IllegalStateException(
                        "the writer was closed before finish(), so the dataset is not whole and no file was written");
            }
        }
    }
}
