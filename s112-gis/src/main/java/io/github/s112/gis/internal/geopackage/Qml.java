package io.github.s112.gis.internal.geopackage;

import io.github.s112.io.xml.XmlDocument;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a QGIS style in the QML format. The only text from the user in a style is the name of the file. */
final class Qml {
    /** How QGIS writes "no value" in a drop-down list. */
    private static final String NO_VALUE = "{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}";

    private final XmlDocument xml = new XmlDocument();

    /**
     * The symbol for one kind of point. The filter selects the points, and the label is their entry in the legend. A
     * colour is four numbers: red, green, blue and opacity.
     */
    record Symbol(String filter, String label, String shape, String fill, String outline, double millimetres) {}

    /** A column. {@code choices} is empty unless its values come from a list. */
    record Field(String name, String title, List<String> choices, boolean hidden, boolean editable) {}

    Qml(boolean labelled) {
        xml.open(
                "qgis",
                "version",
                "3.22.0",
                "styleCategories",
                "AllStyleCategories",
                "labelsEnabled",
                labelled ? "1" : "0");
    }

    /** Draws the later symbols over the earlier ones. */
    Qml symbols(List<Symbol> symbols) {
        xml.open("renderer-v2", "type", "RuleRenderer", "symbollevels", "1").open("rules", "key", "all");
        for (int i = 0; i < symbols.size(); i++) {
            xml.empty(
                    "rule",
                    "key",
                    "rule" + i,
                    "symbol",
                    "" + i,
                    "filter",
                    symbols.get(i).filter(),
                    "label",
                    symbols.get(i).label());
        }
        xml.close().open("symbols");
        for (int i = 0; i < symbols.size(); i++) {
            Symbol symbol = symbols.get(i);
            xml.open("symbol", "type", "marker", "name", "" + i)
                    .open("layer", "class", "SimpleMarker", "pass", "" + i)
                    .open("Option", "type", "Map");
            option("name", symbol.shape());
            option("color", symbol.fill());
            option("outline_color", symbol.outline());
            option("outline_width", "0.4");
            option("size", Double.toString(symbol.millimetres()));
            xml.close(3);
        }
        xml.close(2);
        return this;
    }

    Qml labels(String expression) {
        xml.open("labeling", "type", "simple")
                .open("settings")
                .open(
                        "text-style",
                        "fieldName",
                        expression,
                        "isExpression",
                        "1",
                        "fontWeight",
                        "50",
                        "fontSize",
                        "9",
                        "textColor",
                        "20,40,60,255",
                        "textOpacity",
                        "1",
                        "multilineHeight",
                        "1")
                .empty(
                        "text-buffer",
                        "bufferDraw",
                        "1",
                        "bufferSize",
                        "0.8",
                        "bufferSizeUnits",
                        "MM",
                        "bufferColor",
                        "255,255,255,255",
                        "bufferOpacity",
                        "1")
                .close()
                .empty("text-format", "multilineAlign", "3")
                .empty("placement", "placement", "0", "dist", "3.5", "distUnits", "MM")
                .empty("rendering", "drawLabels", "1")
                .close(2);
        return this;
    }

    /** Sets the columns that give a feature's time. {@code end} is null if the time is an instant and not a span. */
    Qml time(String start, @Nullable String end) {
        xml.empty(
                "temporal",
                "enabled",
                "1",
                "mode",
                end == null ? "1" : "2",
                "startField",
                start,
                "endField",
                end == null ? "" : end,
                "limitMode",
                "1",
                "fixedDuration",
                "0",
                "durationUnit",
                "min");
        return this;
    }

    /**
     * Sets up the columns and their editors. Numbers and times get a plain text box, because that is the only editor
     * that never rounds a number or shifts a time.
     */
    Qml fields(List<Field> fields) {
        xml.open("fieldConfiguration");
        for (Field field : fields) {
            xml.open("field", "name", field.name())
                    .open(
                            "editWidget",
                            "type",
                            field.hidden() ? "Hidden" : field.choices().isEmpty() ? "TextEdit" : "ValueMap")
                    .open("config")
                    .open("Option", "type", "Map");
            if (!field.choices().isEmpty()) {
                xml.open("Option", "type", "List", "name", "map");
                choice("", NO_VALUE);
                field.choices().forEach(label -> choice(label, label));
                xml.close();
            }
            xml.close(4);
        }
        xml.close().open("aliases");
        fields.forEach(field -> xml.empty("alias", "field", field.name(), "name", field.title()));
        xml.close().open("editable");
        fields.forEach(field -> xml.empty("field", "name", field.name(), "editable", field.editable() ? "1" : "0"));
        xml.close().open("attributetableconfig").open("columns");
        fields.forEach(field -> xml.empty(
                "column", "type", "field", "name", field.name(), "width", "-1", "hidden", field.hidden() ? "1" : "0"));
        xml.close(2);
        return this;
    }

    /** Names a feature in lists, such as that of a station's observations. */
    Qml named(String expression) {
        xml.leaf("previewExpression", expression);
        return this;
    }

    /**
     * Joins the observations to their stations. QGIS finds the stations layer by the name that QGIS itself gives to the
     * layer. That name is the file's name without its extension, a dash, and "stations".
     */
    Qml joinedToStations(String fileStem) {
        xml.open("referencedLayers")
                .open(
                        "relation",
                        "id",
                        "observations_of_" + Integer.toHexString(fileStem.hashCode()),
                        "name",
                        "Observations",
                        "strength",
                        "Association",
                        "providerKey",
                        "ogr",
                        "layerId",
                        GeoPackageSchema.STATIONS,
                        "layerName",
                        fileStem + " — " + GeoPackageSchema.STATIONS,
                        "dataSource",
                        "./" + fileStem + ".gpkg|layername=" + GeoPackageSchema.STATIONS)
                .empty("fieldRef", "referencingField", "station_fid", "referencedField", "fid")
                .close(2);
        return this;
    }

    String finish() {
        return xml.leaf("layerGeometryType", "0").finish();
    }

    private void choice(String shown, String stored) {
        xml.open("Option", "type", "Map");
        option(shown, stored);
        xml.close();
    }

    private void option(String name, String value) {
        xml.empty("Option", "type", "QString", "name", name, "value", value);
    }
}
