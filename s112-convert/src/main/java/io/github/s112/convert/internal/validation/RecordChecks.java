package io.github.s112.convert.internal.validation;

import io.github.s112.ais.applications.Applications;
import io.github.s112.ais.applications.MessageMapper;
import io.github.s112.ais.format.NmeaFormat;
import io.github.s112.ais.layouts.CodeStatus;
import io.github.s112.ais.layouts.Field;
import io.github.s112.ais.layouts.Fields;
import io.github.s112.ais.layouts.MetHydroLayouts;
import io.github.s112.ais.layouts.MetHydroMapping;
import io.github.s112.ais.logs.LogScanner;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.findings.Findings;
import io.github.s112.catalogue.findings.Location;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.formats.ReadableFormat;
import io.github.s112.io.formats.Source;
import io.github.s112.model.Attribute;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.text.Counts;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Checks inputs that are not XML: the FI 31 messages of a log, or the rows of a GIS file. A station repeats its fault
 * in every message. So each fault of each station is reported once, with a count.
 */
final class RecordChecks implements ReportSink {
    private static final int MESSAGE_BITS = 360;
    private static final int MOST_FAULTS = 100_000;
    private static final Set<String> PLACE_AND_TIME = Set.of("longitude", "latitude", "UTCDay", "UTCHour", "UTCMinute");
    private final String file;
    private final Findings findings;
    private final StationIndex stations = new StationIndex();
    private final Map<String, Long> messagesByStation = new HashMap<>();
    private final Map<StationFault, long[]> lineAndCount = new LinkedHashMap<>();
    private long records;

    private record StationFault(String station, Check check, String path, String found, String allowed, String what) {}

    private RecordChecks(String file, Findings findings) {
        this.file = file;
        this.findings = findings;
    }

    /** Returns whether the input held anything to check. */
    static boolean check(
            Source source, ReadableFormat format, ReadOptions options, boolean mustHoldRecords, Findings findings)
            throws IOException {
        RecordChecks checks = new RecordChecks(source.name(), findings);
        if (format instanceof NmeaFormat) {
            new LogScanner(source.name(), MessageMapper.TYPES & ~(1L << 21), checks::message, checks)
                    .read(source.stream());
        } else {
            format.reader(options).read(source, checks);
        }
        checks.lineAndCount.entrySet().stream()
                .sorted(Comparator.comparingLong(each -> -each.getValue()[1]))
                .forEach(each -> checks.add(each.getKey(), each.getValue()[0], each.getValue()[1]));
        if (checks.records == 0) {
            findings.add(
                    new Fault(
                                    mustHoldRecords ? Check.UNCHECKED_INPUT : Check.UNREADABLE_RECORD,
                                    "The file holds no dataset, no catalogue and no FI 31 message.")
                            .remedy("Get a whole copy of it, or leave it out."),
                    Location.of(source.name()));
        }
        Stream.of(Check.DUPLICATE_OBJECT, Check.BINDING, Check.VALUE)
                .filter(check -> check != Check.VALUE || format instanceof NmeaFormat)
                .forEach(check -> findings.skip(
                        check,
                        Message.of("They are run on GML datasets only. To run them, convert the file first."),
                        0));
        findings.checked(
                source.name(),
                Counts.count(checks.records, format instanceof NmeaFormat ? "FI 31 message" : "record") + " from "
                        + Counts.count(checks.messagesByStation.size(), "station"));
        return checks.records > 0;
    }

    private void add(StationFault fault, long line, long count) {
        findings.add(
                new Fault(
                                fault.check(),
                                fault.what() + " in " + Counts.number(count) + " of "
                                        + Counts.count(messagesByStation.getOrDefault(fault.station(), count), "report")
                                        + ".")
                        .inReports(fault.what(), count)
                        .found(fault.found())
                        .allowed(fault.allowed()),
                Location.of(file).at(line).in(fault.station(), fault.path()));
    }

    private void note(long line, StationFault fault) {
        if (lineAndCount.size() < MOST_FAULTS || lineAndCount.containsKey(fault)) {
            lineAndCount.computeIfAbsent(fault, unused -> new long[] {line, 0})[1]++;
        } else {
            add(fault, line, 1);
        }
    }

    private String station(AttributeValues values, long line) throws IOException {
        String station = values.hasPosition()
                ? stations.stationOf(values).toString()
                : "MMSI " + ValueText.padded(values.get(Attribute.SOURCE_ID), 9);
        records++;
        if (values.has(Attribute.SOURCE_ID) && values.get(Attribute.SOURCE_ID) == 0) {
            note(line, new StationFault(station, Check.NO_STATION, "sourceID", "000000000", "", "The MMSI is 0"));
        }
        if (messagesByStation.size() < StationIndex.MAX_STATIONS) {
            messagesByStation.merge(station, 1L, Long::sum);
        } else {
            messagesByStation.computeIfPresent(station, (unused, count) -> count + 1);
        }
        return station;
    }

    private void message(AisMessage message) throws IOException {
        if (Applications.format(message) != SourceFormat.MET_HYDRO) {
            return;
        }
        Fields fields = MetHydroLayouts.FI31.of(message);
        AttributeValues source = new AttributeValues();
        source.put(Attribute.SOURCE_ID, message.mmsi());
        fields.value("latitude").ifPresent(degrees -> source.set(Attribute.LATITUDE, degrees));
        fields.value("longitude").ifPresent(degrees -> source.set(Attribute.LONGITUDE, degrees));
        String station = station(source, message.line());
        long line = message.line();
        int length = message.dataLength() + AisMessage.BROADCAST_DATA;
        boolean cut = message.dataLength() < MetHydroMapping.FI31.shortest();
        if (length != MESSAGE_BITS) {
            note(
                    line,
                    new StationFault(
                            station,
                            cut ? Check.MESSAGE_CUT : Check.MESSAGE_LENGTH,
                            "",
                            length + " bits",
                            "360 bits",
                            "The length is " + length + " bits"));
        }
        if (message.mmsi() > Attribute.SOURCE_ID.domain().max()) {
            note(
                    line,
                    new StationFault(
                            station,
                            Check.SOURCE_ID,
                            "sourceID",
                            Integer.toString(message.mmsi()),
                            "nine digits",
                            "The MMSI has ten digits"));
        }
        if (cut) {
            return;
        }
        if ((message.type() == 8 && message.bits().unsigned(AisMessage.HEADER_BITS, 2) != 0)
                || (fields.has("spareEndOfMessage") && fields.raw("spareEndOfMessage") != 0)) {
            note(line, new StationFault(station, Check.SPARE_BITS, "spare", "", "zeros", "Spare bits are set"));
        }
        for (Field field : fields.layout().fields()) {
            if (!PLACE_AND_TIME.contains(field.name())
                    && fields.has(field.name())
                    && field.coding().status(fields.raw(field.name())) == CodeStatus.RESERVED) {
                String code = Integer.toString(fields.raw(field.name()));
                note(
                        line,
                        new StationFault(
                                station,
                                Check.RESERVED_CODE,
                                field.name(),
                                code,
                                "a reading, or " + field.coding().notAvailable() + " for not available",
                                field.name() + " has the reserved code " + code));
            }
        }
        checkPlaceTimeAndLevel(
                station, line, source.hasPosition(), fields.stamp() != null, fields.raw("waterLevelIncTide") == 0);
    }

    private void checkPlaceTimeAndLevel(String station, long line, boolean placed, boolean timed, boolean lowestLevel) {
        if (!placed) {
            note(line, new StationFault(station, Check.NO_POSITION_OR_TIME, "", "", "", "The position is not given"));
        }
        if (!timed) {
            note(
                    line,
                    new StationFault(
                            station,
                            Check.NO_POSITION_OR_TIME,
                            "timeStamp",
                            "",
                            "",
                            "The day, hour or minute is not given"));
        }
        if (lowestLevel) {
            note(
                    line,
                    new StationFault(
                            station, Check.LOWEST_LEVEL, "waterLevelIncTide", "-10.00", "", "The level is -10.00 m"));
        }
    }

    @Override
    public void report(Report report) throws IOException {
        AttributeValues values = report.values();
        if (report.isObservation()) {
            String station = station(values, report.line());
            if (!values.has(Attribute.SOURCE_ID)) {
                note(
                        report.line(),
                        new StationFault(
                                station, Check.SOURCE_ID, "sourceID", "", "nine digits", "The MMSI is not given"));
            }
            checkPlaceTimeAndLevel(
                    station,
                    report.line(),
                    values.hasPosition() || report.kind() == Report.Kind.SITE_OBSERVATION,
                    values.hasTimeStamp(),
                    values.get(Attribute.WATER_LEVEL_INC_TIDE)
                            == Attribute.WATER_LEVEL_INC_TIDE.domain().min());
        }
    }

    @Override
    public void reject(Reason reason, String where, long line, Message detail) {
        records += reason == Reason.BAD_VALUE ? 1 : 0;
        findings.add(
                new Fault(
                                reason == Reason.BAD_VALUE ? Check.VALUE : Check.UNREADABLE_RECORD,
                                Message.of(reason.id() + ": ").then(detail))
                        .remedy(reason.advice()),
                Location.of(where).at(line));
    }

    @Override
    public void skip(String kind, long count) {
        // Other AIS traffic is not a fault.
    }

    @Override
    public void leftOut(String kind) {
        // Reserved codes are already found by checking the bits of each message.
    }

    @Override
    public void warn(WarningKind kind, Message message) {
        // The readers' warnings are about converting, so they do not apply to validation.
    }
}
