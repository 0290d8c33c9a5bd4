package io.github.s112.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.catalogue.S112Catalogue;
import io.github.s112.catalogue.Severity;
import io.github.s112.convert.Conversion;
import io.github.s112.convert.Validation;
import io.github.s112.model.Profile;
import io.github.s112.testing.Checkout;
import io.github.s112.testing.MadeUpFeatures;
import io.github.s112.testing.Tool;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The official schemas through xmllint, and the published catalogues and datasets of other products. */
class SchemasIT {
    private static final Path SCHEMAS = Checkout.shared("data/s100/schemas");

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Profile.class)
    void ourCatalogueAndDatasetsPass(Profile profile) throws IOException {
        Path catalogue = Files.writeString(
                folder.resolve("fc.xml"),
                S112.run("catalogue", "--profile", profile).output());
        Tool.xmllint(SCHEMAS.resolve("S100/5.2.0/S100FC/20231214/S100FC.xsd"), catalogue)
                .output();
        assertThat(Validation.of(catalogue).schemas(SCHEMAS).run().findings()).isEmpty();
        Path madeUp = folder.resolve("made-up.csv");
        Conversion.ofFeatures(MadeUpFeatures.random(2, profile, 500)).writeTo(madeUp);
        for (String name : List.of("all.gml", "all.xml")) {
            Path dataset = folder.resolve(name);
            Path schema = folder.resolve(name.equals("all.gml") ? "all.xsd" : "all.xml.xsd");
            S112.run("convert", Checkout.shared("data/ais"), madeUp, "--profile", profile, "-o", dataset)
                    .output();
            Tool.xmllint(schema, dataset).output();
            assertThat(S112.run("validate", dataset, "--schemas", SCHEMAS).output())
                    .contains("and its schema", "0 critical, 0 errors");
            Files.writeString(
                    dataset,
                    Files.readString(dataset).replaceFirst("<waterLevelIncTide>[^<]*", "<waterLevelIncTide>30.01"));
            assertThat(Tool.xmllint(schema, dataset).err()).contains("maxInclusive");
            assertThat(Validation.of(dataset).schemas(SCHEMAS).run().count(Severity.CRITICAL))
                    .as("the schema does not say it again")
                    .isOne();
        }
    }

    @Test
    void theSchemasAreReadOfflineForAPipeToo() throws IOException {
        String gml = S112.piped(Wire.level(1, 1, 1, 1), "convert", "-", "-o", "-")
                .output()
                .replace("<members>", "<members colour='red'>");
        assertThat(S112.piped(gml, "validate", "-", "--schemas", SCHEMAS).out())
                .contains("100_0164", "standard input:18", "colour");
        Tool offline = S112.piped(gml, "validate", "-", "--schemas", folder);
        assertThat(offline.exit()).isEqualTo(3);
        assertThat(offline.err()).contains("nothing is fetched");
    }

    /** Each kind of finding here was looked up in the catalogue, and is a real mistake of the published file. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "S-101 | {} | {}",
                "S-104-2.0 | {} | {}",
                "S-122-2.0 | {} | {100_0004=1, 100_0180=8}",
                "S-124-2.0 | {FC_0002=1} | {100_0001=4, 100_0003=3, 100_0006=7, 100_0164=6, 100_0002=1, 100_0175=7, 100_0180=3}",
                "S-128-2.0 | {FC_0002=1} | {100_0175=7}",
                "S-130-2.0 | {} | {GML_0004=26}",
                "S-131-1.0 | {} | {100_0008=3, 100_0012=6, 100_0172=3, 100_0002=1, 100_0175=312, GML_0001=5}"
            })
    void publishedProducts(String product, String inCatalogue, String inDatasets) throws IOException {
        Path home = Checkout.shared("data/s100/products/" + product);
        Path catalogue = S112.files(home, "(?i).*\\.xml").get(0);
        assertThat(Validation.of(catalogue).schemas(SCHEMAS).run().countsByCheck())
                .hasToString(inCatalogue);
        assertThat(Validation.of(Stream.concat(
                                        Stream.of(Files.writeString(
                                                folder.resolve("fc.xml"), S112Catalogue.xml(Profile.DRAFT))),
                                        S112.files(home, "(?i).*\\.gml").stream())
                                .toArray(Path[]::new))
                        .catalogue(catalogue)
                        .run()
                        .countsByCheck())
                .hasToString(inDatasets);
    }

    @Test
    void whereXmllintRejectsTheContentWeNameTheCause() throws IOException {
        Path home = Checkout.shared("data/s100/products/S-122-2.0");
        Path dataset = S112.files(home, ".*DS2.GML").get(0);
        assertThat(Tool.xmllint(S112.files(home, ".*xsd").get(0), dataset).err())
                .contains(":95: element rxNCode");
        assertThat(S112.run(
                                "validate",
                                dataset,
                                "--catalogue",
                                S112.files(home, ".*xml").get(0))
                        .out())
                .containsPattern(":95:\\d+: ID4: rxNCode");
    }
}
