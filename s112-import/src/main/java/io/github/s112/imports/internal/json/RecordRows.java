package io.github.s112.imports.internal.json;

import io.github.s112.imports.internal.table.Rows;
import io.github.s112.imports.internal.table.TableInput;
import io.github.s112.io.bytes.ScratchFile;
import io.github.s112.io.formats.PointLayer;
import io.github.s112.io.json.JsonRecord;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.ReportSink;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Presents a list of flat JSON records as a table. The list may be at the top level, nested in other records, or be the
 * properties of GeoJSON features. The headings are known only after the last record, so the rows are kept in a
 * temporary file until then.
 */
final class RecordRows implements Rows, Closeable {
    private static final int MOST_COLUMNS = 200;

    /** A later key is still kept if it may cast doubt on a level, up to this many columns in all. */
    private static final int MOST_COLUMNS_WITH_DOUBTS = 2000;

    private static final int LONGEST_CELL = 1000;
    private static final Pattern TIME = Pattern.compile("\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4}(?:[T ]\\d.*)?");
    /**
     * Keys that show that a record is not a gauge's row. They occur in AIS records, gpsd reports and S-112 features.
     */
    private static final List<String> NOT_OF_A_GAUGE =
            List.of("mmsi", "userid", "nmea", "payload", "class", "message", "sourceid", "utcday", "observationtime");

    private final List<String> headings = new ArrayList<>();
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    private @Nullable ScratchFile file;
    private long count;
    private boolean hasLostColumns;
    private String around = "";

    /** Adds a record if it is a row of a table or holds a list of rows. Returns whether the record was added. */
    boolean take(JsonRecord record) throws IOException {

        if (isRow(record)) {
            add(record, PointLayer.Shape.NONE);
            return true;
        }
        List<NestedRows.RowList> lists = NOT_OF_A_GAUGE.stream().anyMatch(record::has)
                ? List.of()
                : new NestedRows(RecordRows::isRow).listsIn(record);
        // What stands around a single list is read like the lines above a header. Several lists may differ in it.
        if (lists.size() == 1) {
            around = lists.get(0).path()
                    + lists.get(0).parents().entrySet().stream()
                            .map(field -> "\n" + field.getKey() + " " + field.getValue())
                            .collect(Collectors.joining());
        }
        for (NestedRows.RowList list : lists) {
            for (JsonRecord row : NestedRows.rowsOf(list, lists.size() > 1)) {
                add(row, PointLayer.Shape.NONE);
            }
        }
        return !lists.isEmpty();
    }

    private static boolean isRow(JsonRecord record) {
        return NOT_OF_A_GAUGE.stream().noneMatch(record::has)
                && record.fields().size() > 1
                && record.fields().values().stream()
                        .noneMatch(value -> value instanceof JsonRecord
                                || (value instanceof List<?> list
                                        && list.stream().anyMatch(JsonRecord.class::isInstance)))
                && record.fields().values().stream()
                        .anyMatch(value -> value instanceof String text
                                && TIME.matcher(text).matches());
    }

    /**
     * Adds a record that has at least half of the keys of the earlier rows, even if it is not flat or has no time.
     * Returns whether the record was added.
     */
    boolean takeLikeTheOthers(JsonRecord record) throws IOException {
        boolean fits = count > 0
                && NOT_OF_A_GAUGE.stream().noneMatch(record::has)
                && 2 * headings.stream().filter(record::has).count() >= headings.size();
        if (fits) {
            add(record, PointLayer.Shape.NONE);
        }
        return fits;
    }

    /** Adds a row, with its geometry if it is a feature of a layer. */
    void add(JsonRecord record, PointLayer.Shape shape) throws IOException {
        Map<String, Object> cells = record.fields();
        cells.keySet().stream()
                .filter(key -> !headings.contains(key)
                        && (headings.size() < MOST_COLUMNS
                                || (headings.size() < MOST_COLUMNS_WITH_DOUBTS
                                        && TableInput.mayCastDoubt(key, String.valueOf(cells.get(key))))))
                .forEachOrdered(headings::add);
        hasLostColumns |= headings.size() >= MOST_COLUMNS && !headings.containsAll(cells.keySet());
        DataOutputStream out = new DataOutputStream(pending);
        out.writeLong(record.line());
        out.writeUTF(shape.x());
        out.writeUTF(shape.y());
        out.writeUTF(shape.otherKind());
        out.writeInt(headings.size());
        for (String heading : headings) {
            Object value = cells.getOrDefault(heading, "");
            String text = value instanceof List<?> list
                    ? list.stream().map(Object::toString).collect(Collectors.joining(" "))
                    : value.toString().strip();
            out.writeUTF(text.substring(0, Math.min(text.length(), LONGEST_CELL)));
        }
        count++;
        if (pending.size() > 1 << 16) {
            flush();
        }
    }

    private ScratchFile flush() throws IOException {
        ScratchFile open = file == null ? new ScratchFile() : file;
        file = open;
        open.append(ByteBuffer.wrap(pending.toByteArray()));
        pending.reset();
        return open;
    }

    /** Warns if some keys were not kept. One of them might have been a flag. */
    void warnOfLostColumns(String name, ReportSink sink) {
        if (hasLostColumns) {
            sink.warn(
                    WarningKind.NOT_READ,
                    name + ": only the first " + MOST_COLUMNS
                            + " keys of its records were read, and any later ones that hold flags. If you need another, remove the keys that you do not need.");
        }
    }

    long count() {
        return count;
    }

    @Override
    public List<String> headings() {
        return headings;
    }

    @Override
    public String preamble() {
        return around;
    }

    @Override
    public void forEach(Visitor visitor) throws IOException {
        forEachWithShape((cells, shape, line) -> visitor.row(cells, line));
    }

    void forEachWithShape(PointLayer.Visitor visitor) throws IOException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(flush().stream()));
        for (long row = 0; row < count; row++) {
            long line = in.readLong();
            PointLayer.Shape shape = new PointLayer.Shape(in.readUTF(), in.readUTF(), in.readUTF());
            List<String> cells = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                cells.add(in.readUTF());
            }
            visitor.feature(cells, shape, line);
        }
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
