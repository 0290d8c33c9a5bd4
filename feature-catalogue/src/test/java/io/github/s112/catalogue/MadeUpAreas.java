package io.github.s112.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.testing.Checkout;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Writes small datasets of the made-up product S-999, whose Area may be a point, a curve or a surface. */
final class MadeUpAreas {
    static final Path CASES = Checkout.file("feature-catalogue/src/test/resources/cases");

    private MadeUpAreas() {}

    /** Returns a dataset without an envelope's limits: it spans the world. */
    static String dataset(String shared, String members) throws IOException {
        String clean = Files.readString(CASES.resolve("datasets/a00-clean.gml")).replace('"', '\'');
        return clean.substring(0, clean.indexOf("<members>"))
                        .replace(">0 0<", ">-90 -180<")
                        .replace(">20 20<", ">90 180<")
                + shared + "<members>" + members + "</members></Dataset>";
    }

    static String area(String id, String links, String... properties) {
        return "<Area gml:id='" + id + "'><label>" + id + "</label>" + links
                + Arrays.stream(properties)
                        .map(each -> "<geometry>" + each + "</geometry>")
                        .collect(Collectors.joining())
                + "</Area>";
    }

    static String point(String id, String position) {
        return "<S100:pointProperty><S100:Point gml:id='" + id + "'><gml:pos>" + position
                + "</gml:pos></S100:Point></S100:pointProperty>";
    }

    static String line(String positions) {
        return "<gml:LineStringSegment><gml:posList>" + positions + "</gml:posList></gml:LineStringSegment>";
    }

    static String curve(String id, String segments) {
        return "<S100:Curve gml:id='" + id + "'><gml:segments>" + segments + "</gml:segments></S100:Curve>";
    }

    static String members(String... ids) {
        return Arrays.stream(ids)
                .map(id -> "<gml:curveMember xlink:href='#" + id + "'/>")
                .collect(Collectors.joining());
    }

    static String composite(String id, String... ids) {
        return "<S100:CompositeCurve gml:id='" + id + "'>" + members(ids) + "</S100:CompositeCurve>";
    }

    /** Each ring is a list of positions, or else markup. */
    static String surface(String... rings) {
        StringBuilder text =
                new StringBuilder("<S100:surfaceProperty><S100:Surface gml:id='S'><gml:patches><gml:PolygonPatch>");
        for (int i = 0; i < rings.length; i++) {
            String side = i == 0 ? "gml:exterior>" : "gml:interior>";
            text.append("<" + side
                    + (rings[i].startsWith("<")
                            ? "<gml:Ring>" + rings[i] + "</gml:Ring>"
                            : "<gml:LinearRing><gml:posList>" + rings[i] + "</gml:posList></gml:LinearRing>")
                    + "</" + side);
        }
        return text + "</gml:PolygonPatch></gml:patches></S100:Surface></S100:surfaceProperty>";
    }

    static ValidationReport validate(String dataset) throws IOException {
        return FeatureCatalogue.load(CASES.resolve("FC.xml"))
                .withGeometryLevel(GeometryLevel.LEVEL_3A)
                .validate("areas.gml", new ByteArrayInputStream(dataset.getBytes(UTF_8)));
    }

    /**
     * Asserts that a dataset has one finding, with some words in its message; or none, if the check is empty or null.
     */
    static void assertFinds(String dataset, String check, String words) throws IOException {
        List<Finding> findings = validate(dataset).findings();
        assertThat(findings)
                .extracting(Finding::check)
                .as(findings.toString())
                .isEqualTo(check == null || check.isEmpty() ? List.of() : List.of(check));
        findings.forEach(finding -> assertThat(finding.message()).contains(words));
    }
}
