package io.github.s112.convert.internal.readings;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import io.github.s112.convert.internal.archive.StoredObject;
import io.github.s112.convert.internal.network.OptionTexts;
import io.github.s112.io.files.Failures;
import io.github.s112.io.json.JsonValues;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Lists the files that an archive has read, and the days that it has readings for. A run then needs to open only what
 * has changed. If the index is lost, it can be made again from the days' files.
 */
final class ReadingIndex {
    final Map<FileKey, KnownFile> files = new HashMap<>();
    final NavigableMap<Integer, StoredDay> days = new TreeMap<>();

    /** Returns the index, or null if it is missing or damaged. */
    static @Nullable ReadingIndex read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file);
                JsonParser json = StoredObject.JSON.createParser(new GZIPInputStream(in, 1 << 16))) {
            StoredObject stored = StoredObject.read(json);
            stored.checkVersion(DayFile.VERSION, file);
            ReadingIndex index = new ReadingIndex();
            for (StoredObject day : stored.objects("days")) {
                index.days.put(
                        day(day.text("day")),
                        new StoredDay(
                                day.text("sha256"),
                                day.isTrue("hasFeatures"),
                                day.texts("shifts").stream()
                                        .map(Integer::valueOf)
                                        .toList()));
            }
            Map<List<String>, OptionTexts> options = new HashMap<>();
            // There may be many thousands of files, so each has a line of its own.
            while (json.nextToken() != null) {
                StoredObject known = StoredObject.of(JsonValues.read(json));
                index.files.put(
                        new FileKey(
                                known.text("file"), options.computeIfAbsent(known.texts("options"), OptionTexts::new)),
                        new KnownFile(
                                known.text("sha256"),
                                known.text("stamp"),
                                known.isTrue("endsWithWholeLine"),
                                days(known.texts("days")),
                                days(known.texts("allDays")),
                                known.isTrue("retired")));
            }
            return index;
        } catch (NoSuchFileException
                | ZipException
                | EOFException
                | JsonProcessingException
                | IllegalArgumentException
                | DateTimeException e) {
            return null;
        } catch (IOException e) {
            throw Failures.reading(file.toString(), e);
        }
    }

    private static int day(String text) {
        return (int) LocalDate.parse(text).toEpochDay();
    }

    private static List<Integer> days(List<String> numbers) {
        return numbers.stream().map(Integer::valueOf).toList();
    }

    /** Adds a day's file to an index that is being made again. Each source's file will be read once more. */
    void recover(int day, Path file) throws IOException {
        List<Reading> readings = DayFile.read(file);
        days.put(day, StoredDay.of(file, readings));
        for (FileKey key : readings.stream()
                .map(reading -> reading.origin().file())
                .distinct()
                .toList()) {
            KnownFile known = files.getOrDefault(key, KnownFile.NONE);
            files.put(
                    key,
                    known.withVersion(
                            "",
                            "",
                            false,
                            Stream.concat(known.days().stream(), Stream.of(day)).toList()));
        }
    }

    void write(OutputStream file) throws IOException {
        try (JsonGenerator json = StoredObject.JSON.createGenerator(new QuickGzip(file))) {
            json.setRootValueSeparator(null);
            Map<String, Object> header = new LinkedHashMap<>();
            header.put("format", "s112 readings index");
            header.put("version", DayFile.VERSION);
            header.put(
                    "days",
                    days.entrySet().stream()
                            .map(day -> new TreeMap<>(Map.of(
                                    "day",
                                    LocalDate.ofEpochDay(day.getKey()).toString(),
                                    "sha256",
                                    day.getValue().sha256(),
                                    "hasFeatures",
                                    day.getValue().hasFeatures(),
                                    "shifts",
                                    day.getValue().shifts())))
                            .toList());
            JsonValues.write(json, header);
            json.writeRaw('\n');
            for (Map.Entry<FileKey, KnownFile> each : files.entrySet()) {
                KnownFile known = each.getValue();
                JsonValues.write(
                        json,
                        new TreeMap<>(Map.of(
                                "file",
                                each.getKey().name(),
                                "options",
                                each.getKey().options().texts(),
                                "sha256",
                                known.sha256(),
                                "stamp",
                                known.stamp(),
                                "endsWithWholeLine",
                                known.endsWithWholeLine(),
                                "days",
                                known.days(),
                                "allDays",
                                known.allDays(),
                                "retired",
                                known.isRetired())));
                json.writeRaw('\n');
            }
        }
    }

    /** The index is written every night, so speed matters more than size. */
    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(OutputStream out) throws IOException {
            super(out, 1 << 16);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
