package io.github.s112.ais.internal;

import io.github.s112.ais.Reading;
import io.github.s112.ais.SensorReport;
import io.github.s112.ais.internal.layout.Field;
import io.github.s112.ais.internal.layout.Fields;
import io.github.s112.ais.internal.layout.SeawayLayouts;
import io.github.s112.model.Attribute;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.WaterLevelType;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportSink;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Month;
import java.util.List;

/** Maps the St. Lawrence Seaway's reports. Each has its own station, place and time, and becomes one observation. */
final class SeawayMapper {
    private static final BigDecimal KILOMETRES_PER_MILE = new BigDecimal("1.852");

    private SeawayMapper() {}

    static void map(AisMessage message, SourceFormat format, ReportSink sink) throws IOException {
        List<Fields> reports = SeawayLayouts.reports(message);
        if (reports.isEmpty()) {
            sink.skip(MessageMapper.trafficName(message.type()), 1);
        }
        for (Fields fields : reports) {
            if (fields.has("flow")) {
                sink.leftOut("water flow" + ReportFiller.NO_PLACE);
                continue;
            }
            Report report = message.report(Report.Kind.OBSERVATION, format);
            report.values().name(fields.text("station"));
            report = report.with(report.details()
                    .withSiteText(fields.text("station"))
                    .withMonth(fields.reading("month")
                            .value()
                            .map(number -> Month.of(number.intValue()))
                            .orElse(null)));
            ReportFiller to = new ReportFiller(report, sink);
            for (Field field : fields.layout().fields()) {
                Attribute.ofCode(field.name()).ifPresent(attribute -> to.put(attribute, fields.reading(field.name())));
            }
            Reading kilometres = fields.reading("visibilityKilometres");
            to.put(
                    Attribute.HORIZONTAL_VISIBILITY,
                    kilometres
                            .value()
                            .map(km -> Reading.of(km.divide(KILOMETRES_PER_MILE, 6, RoundingMode.HALF_UP)))
                            .orElse(kilometres));
            // The message does not give the current's level, so it is not known to be the surface current.
            new CurrentSlots(to)
                    .add(
                            new SensorReport.Current(
                                    fields.reading("currentSpeed"),
                                    fields.reading("currentDirection"),
                                    Reading.NOT_AVAILABLE),
                            true);
            WaterLevelType type = fields.meaning("levelType", WaterLevelType.class);
            if (type != null) {
                to.level(fields.reading("level"), type, fields.meaning("datum", VerticalDatum.class), null);
            }
            sink.report(to.report());
        }
    }
}
