package io.github.s112.gis.internal.geojson;

import io.github.s112.io.json.JsonRecord;
import io.github.s112.io.text.CellText;
import io.github.s112.model.Attribute;
import io.github.s112.model.messages.BadValue;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.Position;
import io.github.s112.model.values.TakenOffset;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a GeoJSON feature whose properties are named by attribute codes. */
public final class GeoJsonReader {
    private GeoJsonReader() {}

    public static void read(String file, JsonRecord feature, JsonRecord collection, ReportSink sink)
            throws IOException {
        AttributeValues values = new AttributeValues();
        try {
            JsonRecord properties = feature.record("properties");
            for (String key : properties.fields().keySet()) {
                Attribute attribute = CellText.attribute(key);
                if (attribute != null) {
                    CellText.put(values, attribute, properties.text(key));
                } else if (!CellText.isBookkeeping(key)) {
                    sink.leftOut("property " + ValueText.quoted(key) + ": no attribute in S-112");
                }
            }

            String crs = collection.record("crs").record("properties").text("name");
            boolean degrees = crs.isEmpty() || crs.endsWith("CRS84") || crs.endsWith(":4326");
            if (!degrees) {
                sink.warn(
                        WarningKind.POSITION,
                        file + ": its points are in " + ValueText.quoted(crs)
                                + ", so the latitude and longitude columns were taken. If points were moved, save the layer in EPSG:4326.");
            }
            CellText.finishRow(values, degrees ? point(feature.record("geometry")) : null, file, sink);
        } catch (IllegalArgumentException e) {
            sink.reject(Reason.BAD_VALUE, file, feature.line(), Message.of(e));
            return;
        }
        Report report = new Report(Report.Kind.FEATURE, values, file, feature.line());
        sink.report(TakenOffset.NOTICE.equals(feature.get(GeoJsonWriter.NOTE)) ? report.withOffsetTaken() : report);
    }

    private static @Nullable Position point(JsonRecord geometry) {
        List<?> coordinates = geometry.list("coordinates");
        if (coordinates.size() == 1 && coordinates.get(0) instanceof List<?> only) {
            coordinates = only;
        }
        if (coordinates.isEmpty()) {
            return null;
        }
        if (coordinates.size() > 1
                && coordinates.get(0) instanceof BigDecimal longitude
                && coordinates.get(1) instanceof BigDecimal latitude) {
            return Position.of(latitude, longitude);
        }
        throw new BadValue("its geometry is not one point");
    }
}
