package io.github.s112.geotools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.convert.Conversion;
import io.github.s112.model.Attribute;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.Profile;
import io.github.s112.testing.Checkout;
import io.github.s112.testing.MadeUpFeatures;
import java.nio.file.Path;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.api.data.DataStoreFinder;
import org.geotools.api.data.Query;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.io.WKTReader;

class S112FeaturesTest {
    private static final String COLUMNS =
            ",sourceid:Integer,observationTime:java.util.Date,waterLevelIncTide:Float,remark:String";

    private static SimpleFeature own(String system, String wkt, String moreColumns, Object... more) throws Exception {
        SimpleFeatureType type = DataUtilities.createSubType(
                DataUtilities.createType("own", "geom:Geometry" + COLUMNS + moreColumns),
                null,
                system == null ? null : CRS.decode(system));
        List<Object> values = new ArrayList<>(List.of(
                new WKTReader().read(wkt),
                2_320_999,
                Date.from(Instant.parse("2026-03-21T03:06:00Z")),
                4.2f,
                "ignored"));
        values.addAll(List.of(more));
        return SimpleFeatureBuilder.build(type, values, "own.1");
    }

    @ParameterizedTest
    @EnumSource(Profile.class)
    void featuresComeBackEqual(Profile profile) {
        List<MetHydroDataAISMessage> messages = MadeUpFeatures.random(5, profile, 500);

        List<SimpleFeature> features = messages.stream()
                .map(message -> S112Features.toSimpleFeature(message, profile))
                .toList();

        features.forEach(SimpleFeature::validate);
        assertThat(S112Features.toMessages(DataUtilities.collection(features)))
                .containsExactlyInAnyOrderElementsOf(messages);
    }

    @ParameterizedTest
    @ValueSource(strings = {"EPSG:27700", "EPSG:4326", "EPSG:3857"})
    void aDatasetComesBackEqualFromAnotherSystem(String system) throws Exception {
        Path example = Checkout.file("examples/harbour.nmea");
        List<MetHydroDataAISMessage> direct = new ArrayList<>();
        Conversion.from(example).forEach(direct::add);
        Query query = new Query("observations");
        query.setCoordinateSystemReproject(CRS.decode(system));

        SimpleFeatureCollection reprojected = DataStoreFinder.getDataStore(Map.of("s112", example))
                .getFeatureSource("observations")
                .getFeatures(query);

        assertThat(S112Features.toMessages(reprojected)).isEqualTo(direct);
    }

    @Test
    void theTypeHasEveryAttributeWithItsDescriptionAndUnit() {
        SimpleFeatureType type = S112Features.type(Profile.EXTENDED);

        assertThat(type.getAttributeCount()).isEqualTo(Attribute.values().length + 1);
        assertThat(CRS.getAxisOrder(type.getCoordinateReferenceSystem())).isEqualTo(CRS.AxisOrder.EAST_NORTH);
        assertThat(type.getDescriptor("waterLevelIncTide").getUserData()).containsEntry(S112Features.UNIT, "m");
        assertThat(type.getType("waterLevelIncTide").getDescription().toString())
                .isEqualTo(Attribute.WATER_LEVEL_INC_TIDE.definition());
        assertThat(Stream.of("waterLevelIncTide", "windGust", "observationTime", "seaState")
                        .<Class<?>>map(name -> type.getType(name).getBinding()))
                .containsExactly(Double.class, Integer.class, Timestamp.class, String.class);
    }

    /** GDAL gives these grid coordinates for longitude -1.1085 and latitude 50.7925. */
    @ParameterizedTest
    @CsvSource({
        "EPSG:27700, POINT (462932.48 99593.42)",
        "EPSG:4326, POINT (50.7925 -1.1085)",
        "CRS:84, MULTIPOINT ((-1.1085 50.7925))"
    })
    void aUsersOwnFeatureIsPlacedByItsTypesSystem(String system, String point) throws Exception {
        assertThat(S112Features.toMessage(own(system, point, "")))
                .isEqualTo(MetHydroDataAISMessage.builder()
                        .sourceID("002320999")
                        .position(50.7925, -1.1085)
                        .observationTime(Instant.parse("2026-03-21T03:06:00Z"))
                        .waterLevelIncTide(4.2)
                        .build());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "EPSG:4326 ~ POINT (-1.1085 50.7925) ~ swapped",
                " ~ POINT (-1.1085 50.7925) ~ no reference system",
                "CRS:84 ~ LINESTRING (0 0, 1 1) ~ not one point"
            })
    void aDoubtfulPositionIsRefused(String system, String shape, String words) throws Exception {
        SimpleFeature feature = own(system, shape, ",latitude:Double,longitude:Double", 50.7925, -1.1085);

        assertThatThrownBy(() -> S112Features.toMessage(feature))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("own.1", words);
    }

    @Test
    void aTimeWithNoZoneIsRefused() throws Exception {
        SimpleFeature feature = own(
                "CRS:84",
                "POINT (1 2)",
                ",forecastTime:java.time.LocalDateTime",
                LocalDateTime.parse("2026-03-21T04:00"));

        assertThatThrownBy(() -> S112Features.toMessage(feature)).hasMessageContaining("is not a time with its zone");
    }
}
