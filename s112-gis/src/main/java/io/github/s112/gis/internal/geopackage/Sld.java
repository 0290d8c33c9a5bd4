package io.github.s112.gis.internal.geopackage;

import io.github.s112.io.xml.XmlDocument;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a style as an OGC Styled Layer Descriptor, version 1.1, for programs that cannot read QML. */
final class Sld {
    /** Symbology Encoding gives sizes in pixels, and defines a pixel as this long. */
    private static final double MILLIMETRES_PER_PIXEL = 0.28;

    private Sld() {}

    /** Returns the style of a layer. {@code labelColumn} is null if the points have no labels. */
    static String of(String layer, List<Symbol> symbols, @Nullable String labelColumn) {
        XmlDocument xml = new XmlDocument()
                .open(
                        "StyledLayerDescriptor",
                        "version",
                        "1.1.0",
                        "xmlns",
                        "http://www.opengis.net/sld",
                        "xmlns:se",
                        "http://www.opengis.net/se",
                        "xmlns:ogc",
                        "http://www.opengis.net/ogc")
                .open("NamedLayer")
                .leaf("se:Name", layer)
                .open("UserStyle")
                .leaf("se:Name", layer)
                .open("se:FeatureTypeStyle");
        symbols.forEach(symbol -> rule(xml, symbol));
        if (labelColumn != null) {
            labels(xml, labelColumn);
        }
        return xml.finish();
    }

    private static void rule(XmlDocument xml, Symbol symbol) {
        xml.open("se:Rule").leaf("se:Name", symbol.label());
        xml.open("se:Description").leaf("se:Title", symbol.label()).close();
        symbol.condition().filter().accept(xml.open("ogc:Filter"));
        xml.close().open("se:PointSymbolizer").open("se:Graphic").open("se:Mark");
        xml.leaf(
                "se:WellKnownName",
                switch (symbol.shape()) {
                    case CIRCLE -> "circle";
                    case SQUARE, DIAMOND -> "square";
                    case CROSS -> "x";
                });
        if (!symbol.fill().equals(Symbol.HOLLOW)) {
            fill(xml, symbol.fill());
        }
        xml.open("se:Stroke")
                .leaf("se:SvgParameter", symbol.outline(), "name", "stroke")
                .leaf("se:SvgParameter", pixels(Symbol.OUTLINE_MILLIMETRES), "name", "stroke-width")
                .close(2)
                .leaf("se:Size", pixels(symbol.millimetres()));
        if (symbol.shape() == Symbol.Shape.DIAMOND) {
            // The standard has no diamond, so we turn a square.
            xml.open("se:Rotation").leaf("ogc:Literal", 45).close();
        }
        xml.close(3);
    }

    private static void labels(XmlDocument xml, String column) {
        xml.open("se:Rule").open("se:TextSymbolizer");
        xml.open("se:Label").leaf("ogc:PropertyName", column).close();
        xml.open("se:Font").leaf("se:SvgParameter", 12, "name", "font-size").close();
        xml.open("se:LabelPlacement").open("se:PointPlacement").open("se:Displacement");
        xml.leaf("se:DisplacementX", 10).leaf("se:DisplacementY", 10).close(3);
        fill(xml.open("se:Halo").leaf("se:Radius", 2), "#ffffff");
        fill(xml.close(), "#14283c");
        xml.close(2);
    }

    private static void fill(XmlDocument xml, String colour) {
        xml.open("se:Fill").leaf("se:SvgParameter", colour, "name", "fill").close();
    }

    private static long pixels(double millimetres) {
        return Math.round(millimetres / MILLIMETRES_PER_PIXEL);
    }
}
