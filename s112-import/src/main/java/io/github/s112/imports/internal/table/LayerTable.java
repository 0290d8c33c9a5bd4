package io.github.s112.imports.internal.table;

import io.github.s112.io.files.Failures;
import io.github.s112.io.formats.PointLayer;
import io.github.s112.io.formats.ReadOptions;
import io.github.s112.io.options.TableOptionList;
import io.github.s112.io.text.Numbers;
import io.github.s112.model.S112Exception;
import io.github.s112.model.TableOptions;
import io.github.s112.model.messages.BadValue;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.text.Counts;
import io.github.s112.model.values.Position;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A GIS layer as a gauge table. Its points become two columns, and its reference system counts as {@code --crs}. */
public final class LayerTable implements Rows {
    private static final Set<Role> POSITIONS =
            EnumSet.of(Role.LATITUDE, Role.LONGITUDE, Role.NORTHING, Role.EASTING, Role.WKT);

    private final PointLayer layer;

    /** The geometry of the row that is being visited, for the two added columns. */
    private PointLayer.Shape current = PointLayer.Shape.NONE;

    private long points;
    private long otherShapes;
    private String firstOtherKind = "";

    private LayerTable(PointLayer layer) {
        this.layer = layer;
    }

    public static void read(PointLayer layer, ReadOptions options, ReportSink sink) throws IOException {
        LayerTable rows = new LayerTable(layer);
        rows.countShapes();
        Table table = Table.plain(rows);
        if (rows.points > 0) {
            rows.addPoints(table, options.table(), sink);
        }
        GaugeTable surveyed = GaugeTable.surveyed(layer.name(), table, options);
        if (rows.otherShapes > 0) {
            layer.forEach((cells, shape, line) -> {
                if (!shape.otherKind().isEmpty()) {
                    sink.reject(
                            Reason.BAD_VALUE,
                            layer.name(),
                            line,
                            "its geometry is " + shape.otherKind() + ", not one point");
                }
            });
        }
        surveyed.read(sink);
    }

    private void countShapes() throws IOException {
        layer.forEach((cells, shape, line) -> {
            points += shape.x().isEmpty() ? 0 : 1;
            if (!shape.otherKind().isEmpty() && otherShapes++ == 0) {
                firstOtherKind = shape.otherKind();
            }
        });
        if (points == 0 && otherShapes > 0) {
            throw new S112Exception(
                    S112Exception.Kind.CANNOT_RUN,
                    layer.name() + ": the layer has no points. Its first geometry is " + firstOtherKind
                            + ", and a gauge must be one point. Choose a layer of points, or make one in your GIS.");
        }
    }

    private void addPoints(Table table, TableOptions options, ReportSink sink) throws IOException {
        String given = options.crs().orElse("");
        String system = layer.system().isEmpty() ? given : layer.system();
        if (system.isEmpty()) {
            throw Failures.missingOption(
                    Message.of(layer.name() + ": the layer names no reference system by an EPSG code. Give it, as in ")
                            .then(TableOptionList.CRS.with("EPSG:27700"))
                            .then("."),
                    TableOptionList.CRS,
                    "EPSG:CODE");
        }
        if (!given.isEmpty() && !given.replaceAll("\\D", "").equals(system.replaceAll("\\D", ""))) {
            sink.warn(
                    WarningKind.OPTION,
                    Message.of(layer.name() + ": ")
                            .then(TableOptionList.CRS.with(given))
                            .then(" was not used, because the layer says that it is in " + system
                                    + ". If the layer is wrong, assign the right system in your GIS."));
        }
        // WGS 84 needs no transformation, so save the time that loading the transformation tables would take.
        Grid grid = system.equals(PointLayer.WGS_84) && given.isEmpty()
                ? null
                : layer.system().isEmpty()
                        ? new Grid(system)
                        : new Grid(
                                system,
                                Message.of(layer.name() + ": the layer's reference system"),
                                S112Exception.Kind.CANNOT_RUN);
        if (grid != null) {
            table.byDefault(other -> other.withCrs(system));
        }
        table.add(grid == null ? Role.LATITUDE : Role.NORTHING, row -> current.y())
                .add(grid == null ? Role.LONGITUDE : Role.EASTING, row -> current.x());
        layer.headings().stream()
                .filter(heading -> POSITIONS.contains(Heading.of(heading).role()))
                .forEach(table::markAsIgnored);
        compareWithColumns(grid, sink);
    }

    /**
     * Warns if the layer's points disagree with its position columns, because then one of them is wrong. A layer that
     * was made from a table often still has such columns.
     */
    private void compareWithColumns(@Nullable Grid grid, ReportSink sink) throws IOException {
        Columns columns = new Columns(layer.headings(), Map.of());
        if (!columns.has(Role.LATITUDE) && !columns.has(Role.NORTHING)) {
            return;
        }
        LongSummaryStatistics lines = new LongSummaryStatistics();
        layer.forEach((cells, shape, line) -> {
            if (disagree(columns, cells, shape, grid)) {
                lines.accept(line);
            }
        });
        if (lines.getCount() > 0) {
            sink.warn(
                    WarningKind.POSITION,
                    layer.name() + ": in " + Counts.count(lines.getCount(), "feature")
                            + ", the point is not where the columns of its position say. The first is at "
                            + layer.name()
                            + ":" + lines.getMin()
                            + ". The points were taken; check them, and the layer's reference system.");
        }
    }

    private static boolean disagree(Columns columns, List<String> cells, PointLayer.Shape shape, @Nullable Grid grid) {
        try {
            Position point = grid == null ? Numbers.place(shape.y(), shape.x()) : grid.place(shape.y(), shape.x());
            return !point.isNear(stated(columns, cells, grid));
        } catch (BadValue e) {
            // One of the two is missing or is no position, so there is nothing to compare.
            return false;
        }
    }

    /** Returns the position in a row's columns. Columns x and y may hold degrees, whatever the layer's system is. */
    private static Position stated(Columns columns, List<String> cells, @Nullable Grid grid) {
        if (columns.has(Role.LATITUDE)) {
            return columns.place(cells);
        }
        String y = columns.cell(cells, Role.NORTHING);
        String x = columns.cell(cells, Role.EASTING);
        return grid == null || Numbers.parseLarge("northing", y).abs().doubleValue() <= 90
                ? Numbers.place(y, x)
                : grid.place(y, x);
    }

    @Override
    public List<String> headings() {
        return layer.headings();
    }

    @Override
    public void forEach(Visitor visitor) throws IOException {
        layer.forEach((cells, shape, line) -> {
            if (shape.otherKind().isEmpty()) {
                current = shape;
                visitor.row(cells, line);
            }
        });
    }
}
