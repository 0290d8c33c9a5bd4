package io.github.s112.gis.internal.geopackage;

import io.github.s112.io.xml.XmlDocument;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a QGIS style in the QML format. The only text from the user in a style is the name of the file. */
final class Qml {
    /** How QGIS writes "no value" in a drop-down list. */
    private static final String NO_VALUE = "{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}";

    /** QGIS's number for a property whose value comes from an expression. */
    private static final String EXPRESSION_PROPERTY = "3";

    /** QGIS's number for the placement that tries a list of positions around a point. */
    private static final String LISTED_POSITIONS = "6";

    /**
     * A label lies above or below its point, and never level with it. There, the line from the point would look like a
     * minus sign before the level.
     */
    private static final String LABEL_POSITIONS = "TR,BR,TL,BL,TSR,BSR,TSL,BSL,T,B";

    private final XmlDocument xml = new XmlDocument();

    /**
     * How the symbols change in a frame of the temporal controller.
     *
     * @param applies an expression that is true for the points that change
     * @param drawn an expression that is true for those among them that are drawn
     * @param scale how many times as large they are drawn
     */
    record InFrame(String applies, String drawn, double scale) {}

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

    /** Draws the later symbols over the earlier ones. {@code inFrame} is null if the layer has no times. */
    Qml symbols(List<Symbol> symbols, @Nullable InFrame inFrame) {
        xml.open("renderer-v2", "type", "RuleRenderer", "symbollevels", "1").open("rules", "key", "all");
        for (int i = 0; i < symbols.size(); i++) {
            xml.empty(
                    "rule",
                    "key",
                    "rule" + i,
                    "symbol",
                    "" + i,
                    "filter",
                    symbols.get(i).condition().expression(),
                    "label",
                    symbols.get(i).label());
        }
        xml.close().open("symbols");
        for (int i = 0; i < symbols.size(); i++) {
            Symbol symbol = symbols.get(i);
            xml.open("symbol", "type", "marker", "name", "" + i);
            if (inFrame == null) {
                marker(symbol, i, 1, null);
            } else {
                // Two markers of fixed size are much faster to draw than one whose size is an expression.
                String when = "CASE WHEN " + inFrame.applies() + " THEN ";
                marker(symbol, i, inFrame.scale(), when + inFrame.drawn() + " ELSE false END");
                marker(symbol, i, 1, when + "false ELSE true END");
            }
            xml.close();
        }
        xml.close(2);
        return this;
    }

    /** Adds a marker to a symbol. {@code drawn} is an expression, or null if the marker is always drawn. */
    private void marker(Symbol symbol, int pass, double scale, @Nullable String drawn) {
        xml.open("layer", "class", "SimpleMarker", "pass", "" + pass).open("Option", "type", "Map");
        option(
                "name",
                switch (symbol.shape()) {
                    case CIRCLE -> "circle";
                    case SQUARE -> "square";
                    case DIAMOND -> "diamond";
                    case CROSS -> "cross2";
                });
        option("color", symbol.fill().equals(Symbol.HOLLOW) ? "0,0,0,0" : symbol.fill());
        option("outline_color", symbol.outline());
        option("outline_width", Double.toString(Symbol.OUTLINE_MILLIMETRES));
        option("size", Double.toString(symbol.millimetres() * scale));
        xml.close();
        if (drawn != null) {
            openProperties("data_defined_properties");
            property("enabled", drawn);
            xml.close(3);
        }
        xml.close();
    }

    /** Labels the points for which {@code shown} is true. Where {@code colour} is NULL, the text is dark. */
    Qml labels(String shown, String expression, String colour) {
        xml.open("labeling", "type", "simple")
                .open("settings", "calloutType", "simple")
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
                .empty(
                        "placement",
                        "placement",
                        LISTED_POSITIONS,
                        "predefinedPositionOrder",
                        LABEL_POSITIONS,
                        "dist",
                        "4.5",
                        "distUnits",
                        "MM")
                .empty("rendering", "drawLabels", "1");
        openProperties("dd_properties");
        property("Show", shown);
        property("Color", colour);
        // A thin line joins each label to its point, so that labels of close gauges cannot be confused.
        xml.close(3).open("callout", "type", "simple").open("Option", "type", "Map");
        option("enabled", "1");
        option("offsetFromAnchor", "2");
        option("offsetFromAnchorUnit", "MM");
        xml.close(4);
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
        xml.close();
        return this;
    }

    /** Sets the order of the columns in the attribute table. */
    Qml table(List<Field> fields) {
        xml.open("attributetableconfig").open("columns");
        fields.forEach(field -> xml.empty(
                "column", "type", "field", "name", field.name(), "width", "-1", "hidden", field.hidden() ? "1" : "0"));
        xml.close(2);
        return this;
    }

    /** Sets the HTML that QGIS shows when the pointer rests on a point. */
    Qml mapTip(String html) {
        xml.leaf("mapTip", html);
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

    /** Opens three elements, which hold the properties that QGIS works out for each point. */
    private void openProperties(String element) {
        xml.open(element).open("Option", "type", "Map");
        option("type", "collection");
        xml.open("Option", "type", "Map", "name", "properties");
    }

    private void property(String name, String expression) {
        xml.open("Option", "type", "Map", "name", name)
                .empty("Option", "type", "bool", "name", "active", "value", "true")
                .empty("Option", "type", "int", "name", "type", "value", EXPRESSION_PROPERTY);
        option("expression", expression);
        xml.close();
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
