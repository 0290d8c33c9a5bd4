package io.github.s112.convert.internal.archive;

import io.github.s112.model.messages.BadValue;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.MinuteSpan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One issue of a dataset, as the manifest records it.
 *
 * @param number counted from 1
 * @param file where it is, relative to the archive
 * @param details the other fields of its entry. They are for people, and the program only keeps them.
 */
public record Issue(String name, int number, String file, String sha256, Map<String, Object> details) {
    /** The detail that holds a checksum of the features alone. It saves reading a dataset that has not changed. */
    public static final String FEATURES_SHA256 = "featuresSha256";

    /** The detail that holds the file's size and time. It saves reading a file that nobody has touched. */
    public static final String FILE_STAMP = "fileStamp";

    private static final Pattern NAME = Pattern.compile("112[A-Z0-9]{4}D(\\d{4})(0[1-9]|1[0-2])(\\d\\d)?\\.GML");

    static boolean isDatasetName(String name) {
        return NAME.matcher(name).matches();
    }

    static Issue of(StoredObject stored) {
        Map<String, Object> details = new LinkedHashMap<>();
        stored.fields().forEach((key, value) -> details.put(String.valueOf(key), value));
        List.of("name", "issue", "file", "sha256").forEach(details::remove);
        if (!isDatasetName(stored.text("name"))) {
            throw new BadValue(ValueText.quoted(stored.text("name")) + " is not the name of a dataset");
        }
        return new Issue(
                stored.text("name"), (int) stored.number("issue"), stored.text("file"), stored.text("sha256"), details);
    }

    /** Returns the month that the dataset's period lies in. */
    public YearMonth month() {
        Matcher parts = nameParts();
        return YearMonth.of(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    /** Returns the dataset's day or month. */
    public MinuteSpan period() {
        String day = nameParts().group(3);
        if (day == null || !month().isValidDay(Integer.parseInt(day))) {
            return MinuteSpan.of(month());
        }
        LocalDate date = month().atDay(Integer.parseInt(day));
        return MinuteSpan.ofDays(date, date);
    }

    private Matcher nameParts() {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            throw new IllegalStateException(name);
        }
        return parts;
    }

    public Issue with(String detail, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(details);
        more.put(detail, value);
        return new Issue(name, number, file, sha256, more);
    }

    Issue movedTo(String other) {
        Map<String, Object> fewer = new LinkedHashMap<>(details);
        List.of(FEATURES_SHA256, FILE_STAMP).forEach(fewer::remove);
        return new Issue(name, number, other, sha256, fewer);
    }

    /** Returns a text that changes whenever a file is written. */
    public static String stampOf(Path file) throws IOException {
        BasicFileAttributes about = Files.readAttributes(file, BasicFileAttributes.class);
        return about.size() + " bytes, " + about.lastModifiedTime();
    }

    Map<String, Object> json() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", name);
        json.put("issue", number);
        json.put("sha256", sha256);
        json.put("file", file);
        json.putAll(details);
        return json;
    }
}
