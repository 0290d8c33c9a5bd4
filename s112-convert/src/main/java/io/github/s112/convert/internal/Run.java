package io.github.s112.convert.internal;

import io.github.s112.convert.internal.input.Inputs;
import io.github.s112.convert.internal.output.Output;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.convert.internal.stages.Pipeline;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.gml.format.ApplicationSchema;
import io.github.s112.io.files.Staging;
import io.github.s112.io.formats.FormatWriter;
import io.github.s112.io.threads.Relay;
import io.github.s112.model.Profile;
import io.github.s112.model.S112Exception;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One run from inputs to an output. */
public final class Run {
    private Run() {}

    /** Where a run's reports come from. */
    @FunctionalInterface
    public interface Origin {
        void feed(Settings settings, Pipeline pipeline) throws IOException;

        /** Returns the files that are read, which no output may replace. */
        default List<Path> files() throws IOException {
            return List.of();
        }

        static Origin of(Inputs inputs) {
            return new Origin() {
                @Override
                public List<Path> files() throws IOException {
                    return inputs.files();
                }

                @Override
                public void feed(Settings settings, Pipeline pipeline) throws IOException {
                    inputs.read(settings, pipeline::warn, (source, format) -> {
                        format.reader(settings.readOptions().with(pipeline.stations()))
                                .read(source, pipeline);
                        pipeline.endFile();
                    });
                }
            };
        }
    }

    /** Builds the attribute table and the usual schema on a spare core, while the command line is being read. */
    public static void warmUp() {
        Thread thread = new Thread(() -> ApplicationSchema.of(Profile.EXTENDED), "s112-warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    public static Tally convert(Settings settings, Origin origin, Output output) throws IOException {
        try (Staging staging = staging(settings, origin);
                Accounts accounts = new Accounts(settings, staging.sibling())) {
            Tally tally = accounts.tally;
            try (FormatWriter writer = output.open(settings.header(), staging, tally::warn);
                    Relay<AttributeValues> relay = new Relay<>(1024, writer::write)) {
                feed(settings, origin, tally, feature -> relay.add(feature, 1));
                relay.finish();
                if (tally.features() == 0) {
                    accounts.commit();
                    throw new S112Exception(
                            S112Exception.Kind.DATA,
                            "nothing to convert, so nothing was written. "
                                    + (tally.isEmpty() ? "The input is empty." : "The input held:\n" + tally));
                }
                if (settings.strict) {
                    accounts.failIfAnyRejected();
                }
                writer.finish();
            }
            accounts.prepare();
            staging.commit();
            accounts.commit();
            return tally;
        }
    }

    public static Tally visit(Settings settings, Origin origin, Pipeline.Features features) throws IOException {
        try (Accounts accounts = new Accounts(settings, staging(settings, origin))) {
            feed(settings, origin, accounts.tally, features);
            if (settings.strict) {
                accounts.failIfAnyRejected();
            }
            accounts.commit();
            return accounts.tally;
        }
    }

    private static Staging staging(Settings settings, Origin origin) throws IOException {
        List<Path> inputs = new ArrayList<>(origin.files());
        if (settings.stationFile != null) {
            inputs.add(settings.stationFile);
        }
        return new Staging(inputs);
    }

    private static void feed(Settings settings, Origin origin, Tally tally, Pipeline.Features features)
            throws IOException {
        try (Pipeline pipeline = new Pipeline(settings, Pipeline.Pace.IN_ORDER, tally, features)) {
            origin.feed(settings, pipeline);
            pipeline.endRun();
        }
    }
}
