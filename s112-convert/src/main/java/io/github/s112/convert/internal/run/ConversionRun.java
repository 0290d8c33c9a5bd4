package io.github.s112.convert.internal.run;

import io.github.s112.convert.internal.input.Inputs;
import io.github.s112.convert.internal.output.InheritedHeader;
import io.github.s112.convert.internal.output.Output;
import io.github.s112.convert.internal.pipeline.Pipeline;
import io.github.s112.convert.internal.settings.DatasetOptions;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.stages.InputMix;
import io.github.s112.convert.internal.stages.Pace;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.io.bytes.FileChecksum;
import io.github.s112.io.files.Staging;
import io.github.s112.io.formats.FormatWriter;
import io.github.s112.io.threads.Interruption;
import io.github.s112.io.threads.Relay;
import io.github.s112.model.S112Exception;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One run from inputs to an output. */
public final class ConversionRun {
    private ConversionRun() {}

    /** Where a run's reports come from. */
    @FunctionalInterface
    public interface Origin {
        void feed(Settings settings, Pipeline pipeline) throws IOException;

        /** Returns the files that are read, which no output may replace. */
        default List<Path> files() throws IOException {
            return List.of();
        }

        default InputMix mix() throws IOException {
            return InputMix.ONE_INPUT;
        }

        default boolean isOneFile() {
            return false;
        }

        /** Returns the checksums of the inputs, after they were read. */
        default List<FileChecksum> checksums() {
            return List.of();
        }

        static Origin of(Inputs inputs) {
            return new Origin() {
                @Override
                public boolean isOneFile() {
                    return inputs.isOneFile();
                }

                @Override
                public List<FileChecksum> checksums() {
                    return inputs.checksums();
                }

                @Override
                public InputMix mix() throws IOException {
                    return inputs.mix();
                }

                @Override
                public List<Path> files() throws IOException {
                    return inputs.files();
                }

                @Override
                public void feed(Settings settings, Pipeline pipeline) throws IOException {
                    try {
                        ParallelReading.read(inputs, settings, pipeline);
                    } catch (S112Exception e) {
                        throw SourceBlocks.added(e, inputs, settings);
                    }
                }
            };
        }
    }

    public static Tally convert(Settings settings, Origin origin, Output output) throws IOException {
        try (Staging staging = staging(settings, origin.files());
                SummaryFiles summaries = new SummaryFiles(settings, staging.sibling())) {
            Tally tally = summaries.tally;
            InputMix mix = origin.mix();
            InheritedHeader header = new InheritedHeader();
            boolean inherits = mix == InputMix.ONE_INPUT && origin.isOneFile() && !output.isSplit();
            try (FormatWriter writer = inherits
                            ? header.writer(settings, own -> output.open(own, staging, tally))
                            : output.open(settings.header(), staging, tally);
                    Relay<AttributeValues> relay = new Relay<>(1024, writer::write)) {
                feed(settings, origin, mix, header, tally, feature -> relay.add(feature, 1));
                relay.finish();
                if (tally.features() == 0) {
                    summaries.commit();
                    throw new S112Exception(
                            S112Exception.Kind.DATA,
                            "nothing to convert, so nothing was written. "
                                    + (tally.isEmpty() ? "The input is empty." : "The input held:\n" + tally));
                }
                if (settings.has(DatasetOptions.STRICT)) {
                    summaries.failIfStrictIsBroken();
                }
                writer.finish();
            }
            Interruption.check();
            summaries.commitAfter(staging);
            return tally;
        }
    }

    public static Tally visit(Settings settings, Origin origin, Pipeline.Features features) throws IOException {
        try (SummaryFiles summaries = new SummaryFiles(settings, staging(settings, origin.files()))) {
            feed(settings, origin, origin.mix(), new InheritedHeader(), summaries.tally, features);
            if (settings.has(DatasetOptions.STRICT)) {
                summaries.failIfStrictIsBroken();
            }
            summaries.commit();
            return summaries.tally;
        }
    }

    /** Returns a staging that replaces neither the files that are read nor the station list. */
    public static Staging staging(Settings settings, List<Path> files) {
        List<Path> inputs = new ArrayList<>(files);
        inputs.addAll(settings.listFiles());
        return new Staging(inputs);
    }

    private static void feed(
            Settings settings,
            Origin origin,
            InputMix mix,
            InheritedHeader header,
            Tally tally,
            Pipeline.Features features)
            throws IOException {
        try (Pipeline pipeline = new Pipeline(settings, Pace.FILES, tally, features)) {
            pipeline.expect(mix, header);
            origin.feed(settings, pipeline);
            pipeline.endRun();
            tally.files(origin.checksums());
        }
    }
}
