package io.github.s112.testing;

import io.github.s112.model.Attribute;
import io.github.s112.model.Coded;
import io.github.s112.model.DataDescription;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.Profile;
import io.github.s112.model.QualityCheck;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.Trend;
import io.github.s112.model.ValueDomain;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.WaterLevelQuality;
import io.github.s112.model.WaterLevelType;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Made-up features that cover every attribute's whole range. */
public final class MadeUpFeatures {
    private static final List<String> NAMES = List.of(
            "Harbour",
            "</script><b>x",
            "=1+1",
            "'=guarded",
            "-5 m mark",
            "O'Neill \"Pier\", north; east",
            "A&B <]]>",
            "Île d'Yeu",
            "İzmir ı",
            "港 🌊",
            "007",
            "a\\b");

    private MadeUpFeatures() {}

    /** Returns a dated level with a trend and a pressure, from an FI 31 message. */
    public static MetHydroDataAISMessage tide() {
        return MetHydroDataAISMessage.builder()
                .sourceID("002320999")
                .set(Attribute.REPEAT_INDICATOR, 0)
                .position(50.8025, -1.1113)
                .observationTime(Instant.parse("2026-03-21T03:06:00Z"))
                .set(Attribute.AIR_PRESSURE, 1013)
                .waterLevelIncTide(3.45)
                .waterLevelTrend(Trend.INCREASING)
                .sourceFormat(SourceFormat.MET_HYDRO)
                .build();
    }

    public static List<MetHydroDataAISMessage> random(long seed, Profile profile, int count) {
        Random random = new Random(seed);
        return Stream.generate(() -> random(random, profile)).limit(count).toList();
    }

    /** Returns a feature with about half of the optional attributes, often at an end of their range. */
    public static MetHydroDataAISMessage random(Random random, Profile profile) {
        AttributeValues values = new AttributeValues();
        for (Attribute attribute : profile.attributes()) {
            if (attribute.isRequired() || random.nextBoolean()) {
                fill(values, attribute, random);
            }
        }
        if (values.has(Attribute.OBSERVATION_TIME)) {
            values.observedAt(values.instant(Attribute.OBSERVATION_TIME));
        }
        // No station has the MMSI 0.
        values.put(Attribute.SOURCE_ID, Math.max(1, values.get(Attribute.SOURCE_ID)));
        makeCorrectionsAgree(values);
        makeLevelsAgree(values);
        return values.toFeature();
    }

    /** A level on chart datum is a measured one, and is its reported level plus any correction, less the offset. */
    private static void makeLevelsAgree(AttributeValues values) {
        if (values.has(Attribute.REPORTED_WATER_LEVEL) && !values.has(Attribute.VERTICAL_DATUM)) {
            values.put(Attribute.VERTICAL_DATUM, VerticalDatum.GAUGE.code());
        }
        if (!values.has(Attribute.WATER_LEVEL_INC_TIDE)) {
            return;
        }
        if (LevelFlags.isFlaggedBy(values, QualityCheck.OPERATOR)) {
            values.put(Attribute.WATER_LEVEL_QUALITY, WaterLevelQuality.GOOD.code());
        }
        if (values.has(Attribute.DATA_DESCRIPTION)) {
            values.put(Attribute.DATA_DESCRIPTION, DataDescription.OBSERVED.code());
        }
        if (values.has(Attribute.REPORTED_WATER_LEVEL)) {
            values.put(Attribute.REPORTED_WATER_LEVEL_TYPE, WaterLevelType.HEIGHT.code());
            if (!values.trySet(
                    Attribute.CHART_DATUM_HEIGHT,
                    values.decimal(Attribute.REPORTED_WATER_LEVEL)
                            .add(values.decimal(Attribute.LEVEL_CORRECTION))
                            .subtract(values.decimal(Attribute.WATER_LEVEL_INC_TIDE)))) {
                values.clear(Attribute.REPORTED_WATER_LEVEL);
                makeCorrectionsAgree(values);
            }
        }
    }

    private static void fill(AttributeValues values, Attribute attribute, Random random) {
        ValueDomain domain = attribute.domain();
        switch (domain.kind()) {
            case TEXT -> values.putText(attribute, NAMES.get(random.nextInt(NAMES.size())));
            case DATE_TIME -> values.put(attribute, random.nextInt(-20_000_000, 60_000_000));
            case LISTED -> {
                List<Coded> listed = attribute.listedValues();
                values.put(attribute, listed.get(random.nextInt(listed.size())).code());
            }
            default ->
                values.put(
                        attribute,
                        switch (random.nextInt(10)) {
                            case 0 -> domain.min();
                            case 1 -> domain.max();
                            default -> random.nextInt(domain.min(), domain.max() + 1);
                        });
        }
    }

    /** A corrected level has a reported one, and only a level on chart datum names that datum. */
    private static void makeCorrectionsAgree(AttributeValues values) {
        if (!values.has(Attribute.REPORTED_WATER_LEVEL) || values.verticalDatum() == VerticalDatum.CHART_DATUM) {
            List.of(Attribute.LEVEL_CORRECTION, Attribute.TIME_CORRECTION, Attribute.CORRECTION_REASON)
                    .forEach(values::clear);
            if (LevelFlags.isFlaggedBy(values, QualityCheck.OPERATOR)) {
                values.clear(Attribute.WATER_LEVEL_QUALITY_TEST);
            }
        }
        if (!values.has(Attribute.WATER_LEVEL_INC_TIDE)) {
            values.clear(Attribute.CHART_DATUM);
        }
    }
}
