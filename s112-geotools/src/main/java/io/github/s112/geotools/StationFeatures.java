package io.github.s112.geotools;

import io.github.s112.convert.InspectedStation;
import io.github.s112.model.WaterLevelQuality;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.jspecify.annotations.Nullable;

/** The type {@code stations}, whose columns are named as in our GeoPackages. */
final class StationFeatures {
    static final String NAME = "stations";

    private static final String SOUND = " level above chart datum that is neither suspect nor bad.";

    private static final List<Column> COLUMNS = List.of(
            new Column("stationName", String.class, "The first name that was heard.", null, InspectedStation::name),
            new Column(
                    "sourceID",
                    String.class,
                    "The transmitter's MMSI as nine digits.",
                    null,
                    station -> Optional.of(station.sourceID())),
            new Column(
                    "siteID",
                    Integer.class,
                    "The number of an Environmental site.",
                    null,
                    station -> station.siteID().stream().boxed().findFirst()),
            new Column(
                    "stationID",
                    String.class,
                    "What identifies the station in its source.",
                    null,
                    InspectedStation::stationID),
            new Column(
                    "firstTime",
                    Timestamp.class,
                    "The time of the earliest observation.",
                    null,
                    InspectedStation::first),
            new Column(
                    "lastTime", Timestamp.class, "The time of the latest observation.", null, InspectedStation::last),
            new Column(
                    "count",
                    Long.class,
                    "The number of observations.",
                    null,
                    station -> Optional.of(station.features())),
            new Column("lowestLevel", Double.class, "The lowest" + SOUND, "m", InspectedStation::lowestLevel),
            new Column("highestLevel", Double.class, "The highest" + SOUND, "m", InspectedStation::highestLevel),
            new Column("latestLevel", Double.class, "The latest" + SOUND, "m", InspectedStation::latestLevel),
            new Column(
                    "latestLevelTime",
                    Timestamp.class,
                    "The time of the latest level.",
                    null,
                    InspectedStation::latestLevelTime),
            new Column(
                    "levelsNotOnChartDatum",
                    Long.class,
                    "The number of levels that are not on chart datum.",
                    null,
                    station -> Optional.of(station.levelsNotOnChartDatum())),
            new Column(
                    "flaggedLevels",
                    Long.class,
                    "The number of levels that are suspect or bad.",
                    null,
                    station -> Optional.of(flagged(station))));

    private record Column(
            String name,
            Class<?> binding,
            String description,
            @Nullable String unit,
            Function<InspectedStation, Optional<?>> value) {}

    private StationFeatures() {}

    private static long flagged(InspectedStation station) {
        return station.quality().getOrDefault(WaterLevelQuality.SUSPECT, 0L)
                + station.quality().getOrDefault(WaterLevelQuality.BAD, 0L);
    }

    static SimpleFeatureType type(String namespace) {
        SimpleFeatureTypeBuilder type = S112Features.startType(NAME, namespace);
        COLUMNS.forEach(column -> type.add(
                S112Features.column(column.name(), column.binding(), column.description(), column.unit(), false)));
        return type.buildFeatureType();
    }

    /** A station keeps its id when it sends further reports. */
    static SimpleFeature feature(InspectedStation station, SimpleFeatureType type) {
        List<@Nullable Object> values = new ArrayList<>();
        values.add(station.geometry());
        COLUMNS.forEach(column -> values.add(
                column.value().apply(station).map(S112Features::toGeoToolsValue).orElse(null)));
        String identity = String.join(
                "\n",
                station.sourceID(),
                station.siteID().stream().mapToObj(String::valueOf).findFirst().orElse(""),
                station.stationID().orElse(""),
                station.name().orElse(""),
                station.latitude() + "," + station.longitude());
        return S112Features.feature(type, values, identity);
    }
}
