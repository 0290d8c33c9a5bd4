package io.github.s112.ais.applications;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.ais.layouts.MetHydroMapping;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.reports.ReportSink;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** DAC 1 FI 31 and FI 11: one station's readings, in one fixed layout. */
record MetHydroApplication(int fi, String title, MetHydroMapping mapping) implements AisApplication {
    @Override
    public int dac() {
        return 1;
    }

    @Override
    public Optional<SourceFormat> sourceFormat() {
        return Optional.of(mapping.format());
    }

    @Override
    public int shortest(AisMessage message) {
        return mapping.shortest();
    }

    @Override
    public void map(AisMessage message, EnvironmentalVersion version, ReportSink sink) throws IOException {
        sink.report(mapping.decode(message, sink::leftOut));
    }

    @Override
    public Optional<Map<String, @Nullable Object>> describe(AisMessage message, EnvironmentalVersion version) {
        return Optional.of(FieldDescription.of(mapping.layout().of(message)));
    }
}
