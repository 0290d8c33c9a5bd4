package io.github.s112.convert.internal.readings;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import io.github.s112.convert.internal.archive.StoredObject;
import io.github.s112.convert.internal.network.OptionTexts;
import io.github.s112.io.files.Failures;
import io.github.s112.io.json.JsonValues;
import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.messages.BadValue;
import io.github.s112.model.messages.Failure;
import io.github.s112.model.messages.Message;
import io.github.s112.model.reports.Reception;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportDetails;
import io.github.s112.model.values.AttributeSet;
import io.github.s112.model.values.AttributeValues;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;

/**
 * Reads and writes the readings of one day, as JSON Lines in a gzip file. The first line gives the format's version and
 * the origins. Each later line is a reading. Values are stored by their attribute's code, as a dataset spells them.
 */
final class DayFile {
    static final int VERSION = 1;

    private static final Attribute[] ATTRIBUTES = Attribute.values();
    private static final int BUFFER_BYTES = 1 << 16;

    /** These names are stored, so they must never change. */
    private static final Map<String, Report.Kind> KINDS = Map.of(
            "observation", Report.Kind.OBSERVATION,
            "feature", Report.Kind.FEATURE,
            "site-observation", Report.Kind.SITE_OBSERVATION,
            "site-location", Report.Kind.SITE_LOCATION,
            "site-name", Report.Kind.SITE_NAME,
            "aid", Report.Kind.AID);

    private static final Map<Report.Kind, String> KIND_NAMES =
            KINDS.entrySet().stream().collect(Collectors.toMap(Map.Entry::getValue, Map.Entry::getKey));

    private DayFile() {}

    static void write(List<Reading> readings, OutputStream file) throws IOException {
        Map<Origin, Integer> origins = new LinkedHashMap<>();
        readings.forEach(reading -> origins.putIfAbsent(reading.origin(), origins.size()));
        try (JsonGenerator json = StoredObject.JSON.createGenerator(new GZIPOutputStream(file, BUFFER_BYTES))) {
            json.setRootValueSeparator(null);
            Map<String, Object> header = new LinkedHashMap<>();
            header.put("format", "s112 readings");
            header.put("version", VERSION);
            header.put(
                    "origins",
                    origins.keySet().stream()
                            .map(origin -> new TreeMap<>(Map.of(
                                    "file",
                                    origin.file().name(),
                                    "options",
                                    origin.file().options().texts(),
                                    "sha256",
                                    origin.sha256())))
                            .toList());
            JsonValues.write(json, header);
            json.writeRaw('\n');
            for (Reading reading : readings) {
                write(reading, Objects.requireNonNull(origins.get(reading.origin())), json);
                json.writeRaw('\n');
            }
        }
    }

    private static void write(Reading reading, int origin, JsonGenerator json) throws IOException {
        Report report = reading.report();
        json.writeStartObject();
        json.writeStringField("kind", KIND_NAMES.get(report.kind()));
        json.writeNumberField("origin", origin);
        json.writeNumberField("line", report.line());
        Instant received = report.reception().clock();
        if (received != null) {
            json.writeStringField("received", received.toString());
        }
        if (report.reception().receiver() != 0) {
            json.writeNumberField("receiver", report.reception().receiver());
        }
        VerticalDatum usual = report.details().usualChartDatum();
        if (usual != null) {
            json.writeStringField("usualChartDatum", usual.label());
        }
        Integer prediction = report.details().predictedCentimetres();
        if (prediction != null) {
            json.writeNumberField("predictedCentimetres", prediction);
        }
        writeIfTrue("offsetTaken", report.reception().marks().offsetTaken(), json);
        writeIfTrue("takesListedDatum", report.details().takesListedDatum(), json);
        writeIfTrue("leftBehind", reading.isLeftBehind(), json);
        json.writeObjectFieldStart("values");
        AttributeValues values = report.values();
        for (int i = values.next(AttributeSet.ALL, 0); i >= 0; i = values.next(AttributeSet.ALL, i + 1)) {
            json.writeStringField(ATTRIBUTES[i].code(), values.text(ATTRIBUTES[i]));
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private static void writeIfTrue(String name, boolean flag, JsonGenerator json) throws IOException {
        if (flag) {
            json.writeBooleanField(name, true);
        }
    }

    static List<Reading> read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file);
                JsonParser json = StoredObject.JSON.createParser(new GZIPInputStream(in, BUFFER_BYTES))) {
            StoredObject header = StoredObject.read(json);
            header.checkVersion(VERSION, file);
            List<Origin> origins = header.objects("origins").stream()
                    .map(origin -> new Origin(
                            new FileKey(origin.text("file"), new OptionTexts(origin.texts("options"))),
                            origin.text("sha256")))
                    .toList();
            List<Reading> readings = new ArrayList<>();
            while (json.nextToken() != null) {
                readings.add(read(json, origins));
            }
            return readings;
        } catch (NoSuchFileException
                | ZipException
                | EOFException
                | JsonProcessingException
                | IllegalArgumentException
                | DateTimeException e) {
            throw new Failure(
                    S112Exception.Kind.CANNOT_RUN,
                    Message.of(
                            file
                                    + " is missing or damaged, so the archive was left as it is. Restore the file from a backup. If you still have all the raw files, you can instead start again with --rebuild."),
                    e,
                    List.of());
        } catch (IOException e) {
            throw Failures.reading(file.toString(), e);
        }
    }

    private static Reading read(JsonParser json, List<Origin> origins) throws IOException {
        Map<String, Object> fields = new HashMap<>();
        AttributeValues values = new AttributeValues();
        for (String name; (name = json.nextFieldName()) != null; ) {
            json.nextToken();
            if (name.equals("values")) {
                readValues(json, values);
            } else {
                fields.put(name, JsonValues.read(json));
            }
        }
        StoredObject stored = new StoredObject(fields);
        Report.Kind kind = KINDS.get(stored.text("kind"));
        long number = stored.number("origin");
        if (kind == null || number < 0 || number >= origins.size()) {
            throw new BadValue("a reading has an unknown kind or origin");
        }
        Origin origin = origins.get((int) number);
        Reception reception = Reading.reception(
                fields.containsKey("received") ? Instant.parse(stored.text("received")) : null,
                fields.containsKey("receiver") ? stored.number("receiver") : 0,
                stored.isTrue("offsetTaken"));
        VerticalDatum usual = fields.containsKey("usualChartDatum")
                ? VerticalDatum.named(stored.text("usualChartDatum"))
                        .orElseThrow(() -> new BadValue("a reading has an unknown datum"))
                : null;
        ReportDetails details = new ReportDetails(
                null,
                null,
                usual,
                stored.isTrue("takesListedDatum"),
                null,
                fields.containsKey("predictedCentimetres") ? (int) stored.number("predictedCentimetres") : null);
        return new Reading(
                new Report(kind, values, origin.file().name(), stored.number("line"), reception, details),
                origin,
                stored.isTrue("leftBehind"));
    }

    private static void readValues(JsonParser json, AttributeValues values) throws IOException {
        for (String code; (code = json.nextFieldName()) != null; ) {
            json.nextToken();
            values.parse(
                    Attribute.ofCode(code).orElseThrow(() -> new BadValue("a reading has an unknown attribute")),
                    json.getText());
        }
    }
}
