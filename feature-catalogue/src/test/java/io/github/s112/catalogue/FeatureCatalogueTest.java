package io.github.s112.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.github.s112.model.Ice;
import io.github.s112.model.Profile;
import io.github.s112.testing.Checkout;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FeatureCatalogueTest {
    private static final Path BUOYS = Checkout.file("feature-catalogue/src/test/resources/buoys-catalogue.xml");

    @Test
    void s112IsAsAnnexAHasIt() {
        FeatureCatalogue catalogue = FeatureCatalogue.s112(Profile.DRAFT);
        AttributeType level = catalogue.attribute("waterLevelIncTide").orElseThrow();
        assertThat(catalogue.productId()).isEqualTo("S-112");
        assertThat(catalogue.featureTypes())
                .extracting(ObjectType::code, ObjectType::primitives)
                .containsExactly(tuple("MetHydroDataAISMessage", List.of("point")));
        assertThat(level.unit()).contains(new AttributeType.UnitOfMeasure("metre", "m"));
        assertThat(level.range())
                .contains(new AttributeType.Range(
                        Optional.of(new BigDecimal("-10.00")), true, Optional.of(new BigDecimal("30.00")), true));
        assertThat(level.precision()).hasValue(2);
        assertThat(catalogue.attribute("ice").orElseThrow().listedValues())
                .contains(new AttributeType.ListedValue(2, "yes", Ice.YES.definition()));
        assertThat(catalogue.attribute("timeStamp").orElseThrow().subAttributes())
                .extracting(AttributeBinding::code)
                .containsExactly("UTCDay", "UTCHour", "UTCMinute");
        assertThat(catalogue.attribute("stationName")).isEmpty();
    }

    @Test
    void anotherProductsTypesComeWithAllThatTheyInherit() throws IOException {
        FeatureCatalogue catalogue = FeatureCatalogue.load(BUOYS);
        ObjectType buoy = catalogue.type("Buoy").orElseThrow();
        assertThat(catalogue.name() + " " + catalogue.version()).isEqualTo("Buoys 1.0");
        assertThat(catalogue.featureTypes())
                .extracting(ObjectType::code, ObjectType::isAbstract)
                .containsExactly(tuple("Mark", true), tuple("Buoy", false));
        assertThat(buoy.attributes())
                .extracting(each -> each.code() + " " + each.multiplicity() + " " + each.permittedValues())
                .containsExactly(
                        "label 1..1 []", "height 0..1 []", "colour 0..2 [1, 2]", "maker 0..1 []", "history 0..1 []");
        assertThat(buoy.associations())
                .contains(new AssociationBinding(
                        "partner", new Multiplicity(0, OptionalInt.of(1)), List.of("Pair"), List.of("Mark")));
        assertThat(catalogue.informationTypes().get(0).associations().get(0).multiplicity())
                .hasToString("0..*");
        assertThat(catalogue.attributes())
                .extracting(AttributeType::valueType)
                .containsExactly(
                        "text", "real", "enumeration", "S100_CodeList", "S100_TruncatedDate", "boolean", "complex");
        assertThat(catalogue
                        .attribute("height")
                        .orElseThrow()
                        .range()
                        .orElseThrow()
                        .lowerIncluded())
                .isFalse();
    }

    @Test
    void itValidatesItsOwnDatasetsAndNoOthers() throws IOException {
        Path dataset = BUOYS.resolveSibling("buoys.gml");
        assertThat(FeatureCatalogue.load(BUOYS).validate(dataset).findings()).isEmpty();
        ValidationReport report = FeatureCatalogue.s112(Profile.EXTENDED).validate(dataset);
        assertThat(report.failed()).isTrue();
        assertThat(report.count(Severity.CRITICAL)).isPositive();
        assertThatThrownBy(() -> FeatureCatalogue.load(dataset))
                .hasMessageContaining("is not a feature catalogue")
                .hasMessageNotContaining("--");
        assertThatThrownBy(() -> FeatureCatalogue.load(BUOYS).validate(dataset.resolveSibling("missing")))
                .hasMessageContaining("no such file");
    }

    @ParameterizedTest
    @EnumSource(Profile.class)
    void s112sOwnCatalogueIsSound(Profile profile) throws IOException {
        assertThat(FeatureCatalogue.s112(profile)
                        .validate(
                                "FC.xml",
                                new ByteArrayInputStream(
                                        S112Catalogue.xml(profile).getBytes(UTF_8)))
                        .findings())
                .isEmpty();
    }
}
