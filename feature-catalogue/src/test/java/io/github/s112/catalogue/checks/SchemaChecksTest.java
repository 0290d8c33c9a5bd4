package io.github.s112.catalogue.checks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.github.s112.catalogue.Finding;
import io.github.s112.catalogue.Severity;
import io.github.s112.catalogue.findings.Findings;
import io.github.s112.catalogue.findings.ValidationOptions;
import io.github.s112.io.formats.Source;
import io.github.s112.io.options.Options;
import io.github.s112.model.messages.Message;
import io.github.s112.testing.Checkout;
import io.github.s112.testing.MadeUpFeatures;
import io.github.s112.xml.PlainXml;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Validates against made-up schemas, which stand in for the official ones. */
class SchemaChecksTest {
    private static final Path CATALOGUE = Checkout.file("feature-catalogue/src/test/resources/buoys-catalogue.xml");
    private static final String XS = "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' ";

    @TempDir
    Path schemas;

    private Findings check(Path catalogue, String xml) throws IOException {
        Findings findings = new Findings(Severity.ERROR, Message::forCommandLine);
        Options options = Options.NONE.with(ValidationOptions.SCHEMAS, schemas);
        Catalogues catalogues = Catalogues.of(
                catalogue == null ? options : options.with(ValidationOptions.CATALOGUE, List.of(catalogue)));
        catalogues.expectOneDataset();
        new XmlValidator(options, (profile, root) -> PlainXml.schema(profile), catalogues, findings)
                .check(new Source("input", new ByteArrayInputStream(xml.getBytes(UTF_8)), null));
        return findings;
    }

    @Test
    void theSchemaRepeatsNothing() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PlainXml.write(List.of(MadeUpFeatures.tide()), out);
        String clean = out.toString(UTF_8);
        assertThat(check(null, clean).toString()).contains("and its schema", "Passed: 0 critical");
        assertThat(check(null, clean.replace("<members>", "<members colour='red'>"))
                        .findings())
                .singleElement()
                .asString()
                .contains("colour")
                .doesNotContain("The schema says");
        assertThat(check(null, clean.replace(">3.45<", ">35<")).countsByCheck()).containsExactly(entry("100_0005", 1L));
    }

    @Test
    void aProductsSchemaAndItsImportsAreFoundInTheFolderAlone() throws IOException {
        String dataset = Files.readString(CATALOGUE.resolveSibling("buoys.gml"));
        String namespace = dataset.replaceFirst("(?s).*?xmlns=\"([^\"]*).*", "$1");
        assertThat(check(CATALOGUE, dataset).toString()).contains("No schema at hand");

        Files.writeString(schemas.resolve("broken.xsd"), "no XML");
        Files.writeString(
                schemas.resolve("product.xsd"),
                XS + "xmlns:b='urn:base' targetNamespace='" + namespace
                        + "'><xs:import namespace='urn:base' schemaLocation='http://127.0.0.1:1/v1/base.xsd'/><xs:element name='Dataset' type='b:Anything'/></xs:schema>");
        assertThatThrownBy(() -> check(CATALOGUE, dataset)).hasMessageContaining("nothing is fetched");

        Path base = Files.createDirectory(schemas.resolve("v1")).resolve("base.xsd");
        Files.writeString(base, XS + "targetNamespace='urn:base'/>");
        assertThatThrownBy(() -> check(CATALOGUE, dataset)).hasMessageContaining("cannot be loaded");

        Files.writeString(
                base,
                XS
                        + "targetNamespace='urn:base'><xs:complexType name='Anything'><xs:sequence><xs:any processContents='skip' maxOccurs='unbounded'/></xs:sequence><xs:anyAttribute processContents='skip'/></xs:complexType></xs:schema>");
        assertThat(check(CATALOGUE, dataset).toString()).contains("and its schema", "Passed: 0 critical");
    }

    @Test
    void oneFindingNeverHidesAnother() throws IOException {
        Files.writeString(schemas.resolve("product.xsd"), XS + """
   targetNamespace='urn:made-up:S999' elementFormDefault='qualified'>
   <xs:element name='Dataset'/>
   <xs:element name='height'><xs:simpleType><xs:restriction base='xs:decimal'><xs:maxInclusive value='9'/></xs:restriction></xs:simpleType></xs:element>
   <xs:element name='lit'><xs:simpleType><xs:restriction base='xs:boolean'><xs:pattern value='true'/></xs:restriction></xs:simpleType></xs:element>
   </xs:schema>""");
        String oneLine = Files.readString(CATALOGUE.resolveSibling("buoys.gml"))
                .replace("\n", "")
                .replace(" xsi:nil=\"true\"/>", ">B</label>")
                .replace("<height>9.0", "<height a='1' b='2'>10");
        assertThat(check(CATALOGUE, oneLine).findings())
                .extracting(Finding::message)
                .satisfiesExactly(
                        range -> assertThat(range).isEqualTo("height \"10\" is out of range."),
                        first -> assertThat(first).contains("The schema says", "'a'"),
                        second -> assertThat(second).contains("The schema says", "'b'"),
                        value -> assertThat(value).contains("The schema says", "'false'", "'lit'"));
    }
}
