package io.github.s112.ais.applications;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.ais.SensorReport;
import io.github.s112.ais.layouts.EnvironmentalLayouts;
import io.github.s112.ais.layouts.EnvironmentalVariant;
import io.github.s112.ais.layouts.Fields;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.OptionName;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.ReportSink;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An Environmental message: up to eight reports of any type, each from a numbered site. */
record EnvironmentalApplication(int dac, int fi, String title, SourceFormat format) implements AisApplication {
    @Override
    public Optional<SourceFormat> sourceFormat() {
        return Optional.of(format);
    }

    @Override
    public int shortest(AisMessage message) {
        return EnvironmentalLayouts.REPORT_BITS;
    }

    @Override
    public void map(AisMessage message, EnvironmentalVersion version, ReportSink sink) throws IOException {
        List<SensorReport> reports = EnvironmentalDecoder.decode(message, format, version);
        if (format == SourceFormat.USCG_ENVIRONMENTAL_366
                && version == EnvironmentalVersion.TOLERANT
                && reports.stream()
                        .anyMatch(report -> report instanceof SensorReport.HorizontalCurrents
                                || report instanceof SensorReport.CurrentVectors)) {
            sink.warn(
                    WarningKind.READING,
                    Message.of(
                                    "366/33 current reports of types 5 and 6 do not reveal their version, and were read by version 1.1. Their values are wrong if the station sends 1.5: say which with ")
                            .then(OptionName.ENVIRONMENTAL_VERSION)
                            .then("."));
        }
        EnvironmentalMapper.map(message, format, reports, sink);
    }

    @Override
    public Optional<Map<String, @Nullable Object>> describe(AisMessage message, EnvironmentalVersion version) {
        EnvironmentalLayouts layouts = EnvironmentalLayouts.of(EnvironmentalVariant.of(format, version.name()));
        return Optional.of(FieldDescription.ofReports(EnvironmentalLayouts.headers(message).stream()
                .map(header -> {
                    Fields body = layouts.body(header);
                    return body == null
                            ? FieldDescription.ofReport("reserved", header)
                            : FieldDescription.ofReport(body.layout().name(), header, body);
                })
                .toList()));
    }
}
