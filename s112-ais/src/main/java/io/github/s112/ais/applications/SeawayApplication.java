package io.github.s112.ais.applications;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.ais.Reading;
import io.github.s112.ais.SensorReport;
import io.github.s112.ais.layouts.CodeStatus;
import io.github.s112.ais.layouts.Field;
import io.github.s112.ais.layouts.Fields;
import io.github.s112.ais.layouts.LeftOut;
import io.github.s112.ais.layouts.SeawayLayouts;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.model.Attribute;
import io.github.s112.model.DataDescription;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.WaterLevelType;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportDetails;
import io.github.s112.model.reports.ReportSink;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The St. Lawrence Seaway's reports. Each has its own station, place and time, and becomes one observation. */
record SeawayApplication(int dac, String title, SourceFormat format) implements AisApplication {
    private static final BigDecimal KILOMETRES_PER_MILE = new BigDecimal("1.852");

    @Override
    public int fi() {
        return 1;
    }

    @Override
    public Optional<SourceFormat> sourceFormat() {
        return Optional.of(format);
    }

    @Override
    public int shortest(AisMessage message) {
        return SeawayLayouts.shortest(message);
    }

    @Override
    public Optional<Map<String, @Nullable Object>> describe(AisMessage message, EnvironmentalVersion version) {
        List<Fields> reports = SeawayLayouts.reports(message);
        return reports.isEmpty()
                ? Optional.empty()
                : Optional.of(FieldDescription.ofReports(reports.stream()
                        .map(fields -> FieldDescription.ofReport(fields.layout().name(), fields))
                        .toList()));
    }

    /**
     * Returns the data description that a level's reading type gives, or null for code 0. That code means "measured",
     * but it proves nothing: stations that are older than the reading type field also send 0.
     */
    private static @Nullable DataDescription description(Fields level) {
        return level.status("readingType") == CodeStatus.RESERVED
                ? DataDescription.UNKNOWN
                : level.meaning("readingType", DataDescription.class);
    }

    private static Reading reading(Fields fields, String name) {
        CodeStatus status = fields.status(name);
        return fields.number(name)
                .map(number -> status == CodeStatus.EXACT
                        ? Reading.of(number)
                        : status == CodeStatus.AT_LEAST ? Reading.atLeast(number) : Reading.atMost(number))
                .orElse(status == CodeStatus.RESERVED ? Reading.RESERVED : Reading.NOT_AVAILABLE);
    }

    @Override
    public void map(AisMessage message, EnvironmentalVersion version, ReportSink sink) throws IOException {
        List<Fields> reports = SeawayLayouts.reports(message);
        if (reports.isEmpty()) {
            sink.skip(AisMessage.trafficName(message.type()), 1);
        }
        for (Fields fields : reports) {
            if (fields.has("flow")) {
                sink.leftOut("water flow" + LeftOut.NO_PLACE);
                continue;
            }
            Report report = message.report(Report.Kind.OBSERVATION, format);
            report.values().name(fields.text("station"));
            report.values().putText(Attribute.STATION_ID, fields.text("station"));
            report = report.with(ReportDetails.NONE.withMonth(fields.value("month")
                    .map(number -> Month.of(number.intValue()))
                    .orElse(null)));
            ReportFiller to = new ReportFiller(report, sink);
            for (Field field : fields.layout().fields()) {
                Attribute.ofCode(field.name()).ifPresent(attribute -> to.put(attribute, reading(fields, field.name())));
            }
            Reading kilometres = reading(fields, "visibilityKilometres");
            to.visibility(
                    kilometres
                            .value()
                            .or(kilometres::limit)
                            .map(km -> Reading.of(km.divide(KILOMETRES_PER_MILE, 6, RoundingMode.HALF_UP)))
                            .orElse(kilometres),
                    true);
            // The message does not give the current's level, so it is not known to be the surface current.
            new CurrentSlots(to)
                    .add(
                            new SensorReport.Current(
                                    reading(fields, "currentSpeed"),
                                    reading(fields, "currentDirection"),
                                    Reading.NOT_AVAILABLE),
                            true);
            WaterLevelType type = fields.meaning("levelType", WaterLevelType.class);
            if (type != null) {
                to.level(
                        reading(fields, "level"),
                        type,
                        fields.meaning("datum", VerticalDatum.class),
                        description(fields));
            }
            sink.report(to.report());
        }
    }
}
