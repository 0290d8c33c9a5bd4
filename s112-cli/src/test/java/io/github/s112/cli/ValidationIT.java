package io.github.s112.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.catalogue.FeatureCatalogue;
import io.github.s112.catalogue.ValidationReport;
import io.github.s112.catalogue.shapes.ReferenceSystem;
import io.github.s112.convert.Conversion;
import io.github.s112.convert.Validation;
import io.github.s112.io.xml.Namespaces;
import io.github.s112.model.Profile;
import io.github.s112.testing.Checkout;
import io.github.s112.testing.MadeUpFeatures;
import io.github.s112.testing.Tool;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.catalog.CatalogFeatures;
import javax.xml.catalog.CatalogManager;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.SAXException;

/** The validator against the XML schemas, GEOS and PROJ. */
class ValidationIT {
    private static final Path SCHEMAS = Checkout.shared("data/s100/schemas");
    private static final Path CASES = Checkout.shared("cases/validation");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"gml, EXTENDED", "gml, DRAFT", "xml, EXTENDED"})
    void whatTheSchemaRejectsFailsAndWhatPassesConverts(String extension, Profile profile) throws Exception {
        Path file = folder.resolve("clean." + extension);
        Conversion.ofFeatures(MadeUpFeatures.random(3, profile, 2))
                .profile(profile)
                .writeTo(file);
        String clean = Files.readString(file);
        SchemaFactory factory = SchemaFactory.newDefaultInstance();
        factory.setResourceResolver(CatalogManager.catalogResolver(
                CatalogFeatures.builder()
                        .with(CatalogFeatures.Feature.RESOLVE, "continue")
                        .build(),
                SCHEMAS.resolve("catalog.xml").toUri()));
        factory.setProperty(javax.xml.XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
        Validator schema =
                factory.newSchema(S112.files(folder, ".*xsd").get(0).toFile()).newValidator();
        Random random = new Random(Long.getLong("s112.seed", 1));
        Set<String> wrong = new TreeSet<>();
        int rejected = 0;
        int passed = 0;
        for (int i = 0; i < Integer.getInteger("s112.edits", 4000); i++) {
            RandomEdit edit = RandomEdit.of(clean, random);
            byte[] bytes = edit.document().getBytes(UTF_8);
            boolean passes = FeatureCatalogue.s112(profile)
                    .validate("edited", new ByteArrayInputStream(bytes))
                    .passes();
            try {
                schema.validate(new StreamSource(new ByteArrayInputStream(bytes)));
            } catch (SAXException e) {
                rejected++;
                if (passes) {
                    wrong.add(edit.description() + ": " + e.getMessage());
                }
            }
            if (passes && edit.document().contains("<" + Namespaces.FEATURE)) {
                passed++;
                Tool conversion =
                        S112.piped(edit.document(), "convert", "-", "--to", "csv", "-o", "-", "--keep-duplicates");
                if (conversion.out().lines().count() != edit.document().split("<" + Namespaces.FEATURE).length) {
                    wrong.add(edit.description() + ": " + conversion.err());
                }
            }
        }
        assertThat(wrong).isEmpty();
        assertThat(rejected).isGreaterThan(2000);
        assertThat(passed).isGreaterThan(100);
    }

    @Test
    void aSchemaRepeatsNoFindingOfTheCases() throws IOException {
        for (String kind : List.of("datasets", "s112", "catalogues")) {
            // The older editions have other schemas, and l03 and v03 have a second mistake.
            for (Path file : S112.files(CASES.resolve(kind), "(?!h0[67]|l03|v03).*\\.[gx]ml")) {
                Validation validation = Validation.of(file);
                if (kind.equals("datasets")) {
                    validation.catalogue(CASES.resolve("FC.xml"));
                }
                Map<String, Long> without = validation.run().countsByCheck();
                ValidationReport with = validation.schemas(SCHEMAS).run();
                assertThat(with.countsByCheck()).as(with.toString()).isEqualTo(without);
            }
        }
    }

    @Test
    void ringsAreValidWhenGeosSaysSo() throws IOException {
        Random random = new Random(7);
        List<List<String>> polygons = new ArrayList<>();
        for (int i = 0; i < 3000; i++) {
            // On so coarse a grid, rings often touch.
            List<String> rings =
                    new ArrayList<>(List.of(i % 3 == 0 ? ring(random, 4 + i % 2, 0, 0, 9) : "0 0 8 0 8 8 0 8 0 0"));
            IntStream.range(0, i % 4)
                    .forEach(hole -> rings.add(ring(random, 3, random.nextInt(6), random.nextInt(6), 5)));
            polygons.add(rings);
        }
        for (Path dataset : S112.files(Checkout.shared("data/s100/products"), "(?i).*\\.gml")) {
            Pattern.compile("(?s)<gml:PolygonPatch.*?</gml:PolygonPatch>")
                    .matcher(Files.readString(dataset))
                    .results()
                    .forEach(patch -> polygons.add(Pattern.compile("<gml:posList[^>]*>([^<]*)")
                            .matcher(patch.group())
                            .results()
                            .map(list -> list.group(1).strip().replaceAll("\\s+", " "))
                            .toList()));
        }
        Path table = Files.writeString(
                folder.resolve("polygons.csv"),
                polygons.stream()
                        .map(rings -> rings.stream()
                                .map(ring -> "(" + ring.replaceAll("(\\S+ \\S+) ", "$1,") + ")")
                                .collect(Collectors.joining(",", "1,\"POLYGON(", ")\"\n")))
                        .collect(Collectors.joining("", "n,WKT\n", "")));
        List<Boolean> geos = Tool.run(
                        "ogr2ogr",
                        "-f",
                        "CSV",
                        "/vsistdout/",
                        table,
                        "-dialect",
                        "sqlite",
                        "-sql",
                        "select ST_IsValid(geometry) v, n from polygons")
                .output()
                .lines()
                .skip(1)
                .map(line -> line.replace("\"", "").startsWith("1"))
                .toList();
        String clean = Files.readString(CASES.resolve("datasets/a00-clean.gml"))
                .replace(">0 0<", ">-90 -180<")
                .replace(">20 20<", ">90 180<");
        FeatureCatalogue catalogue = FeatureCatalogue.load(CASES.resolve("FC.xml"));
        assertThat(geos).hasSameSizeAs(polygons).hasSizeGreaterThan(3050).contains(true, false);
        for (int i = 0; i < polygons.size(); i++) {
            String rings = polygons.get(i).stream()
                    .map(ring -> "<gml:interior><gml:LinearRing><gml:posList>" + ring
                            + "</gml:posList></gml:LinearRing></gml:interior>")
                    .collect(Collectors.joining())
                    .replaceFirst("interior(.*?)interior", "exterior$1exterior");
            ValidationReport report = catalogue.validate(
                    "polygon",
                    new ByteArrayInputStream(clean.replaceFirst("<gml:exterior>.*</gml:interior>", rings)
                            .getBytes(UTF_8)));
            assertThat(report.passes()).as(polygons.get(i) + "\n" + report).isEqualTo(geos.get(i));
        }
    }

    private static String ring(Random random, int corners, int north, int east, int size) {
        List<String> vertices = Stream.generate(
                        () -> (north + random.nextInt(size)) + " " + (east + random.nextInt(size)))
                .limit(corners)
                .toList();
        return String.join(" ", vertices) + " " + vertices.get(0);
    }

    @Test
    void geographicSystemsHaveTheAxesThatProjGivesThem() throws IOException {
        List<String> systems =
                Tool.run("/usr/bin/python3", "-c", """
                from osgeo import osr
                for info in osr.GetCRSInfoListFromDatabase('EPSG'):
                    if info.type in (osr.OSR_CRS_TYPE_GEOGRAPHIC_2D, osr.OSR_CRS_TYPE_GEOGRAPHIC_3D) and int(info.code) < 10000:
                        crs = osr.SpatialReference()
                        crs.ImportFromEPSG(int(info.code))
                        print(info.code, crs.GetAxesCount(), crs.GetAxisOrientation(None, 0) == osr.OAO_North)
                """).output().lines().toList();
        assertThat(systems).hasSizeGreaterThan(700).allSatisfy(line -> {
            ReferenceSystem system =
                    ReferenceSystem.named("urn:ogc:def:crs:EPSG::" + line.substring(0, line.indexOf(' ')));
            assertThat(line).endsWith(" " + system.dimension() + (system.latitudeFirst() ? " True" : " False"));
        });
    }
}
