package io.github.s112.io.formats;

import io.github.s112.model.reports.ReportSink;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;

/** A user's own GIS layer, which is read as a gauge table. It can be gone through more than once. */
public interface PointLayer {
    /** The system of longitude and latitude in WGS 84. */
    String WGS_84 = "EPSG:4326";

    /** Returns what to call the layer in messages, such as "gauges.gpkg". */
    String name();

    /** Returns the names of the columns, without that of the geometry. */
    List<String> headings();

    /** Returns the reference system that the file states, such as EPSG:27700; empty if it states none. */
    String system();

    void forEach(Visitor visitor) throws IOException;

    /**
     * A feature's geometry.
     *
     * @param x the easting or longitude of a point; empty for no point
     * @param y its northing or latitude
     * @param otherKind words such as "a line" if the geometry is not one point; else empty
     */
    record Shape(String x, String y, String otherKind) {
        public static final Shape NONE = new Shape("", "", "");

        public static Shape point(BigDecimal x, BigDecimal y) {
            return new Shape(x.toString(), y.toString(), "");
        }

        public static Shape other(String kind) {
            return new Shape("", "", kind);
        }
    }

    /** Receives a feature. {@code line} is the feature's line in the file, or its id in a database. */
    @FunctionalInterface
    interface Visitor {
        void feature(List<String> cells, Shape shape, long line) throws IOException;
    }

    /** Turns a layer into reports. */
    @FunctionalInterface
    interface Reader {
        void read(PointLayer layer, ReadOptions options, ReportSink sink) throws IOException;
    }
}
