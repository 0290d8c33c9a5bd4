package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.catalogue.ValidationReport;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.Profile;
import io.github.s112.testing.Checkout;
import io.github.s112.testing.MadeUpFeatures;
import io.github.s112.testing.Wire;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TimeZone;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundTripTest {
    private static byte[] file(
            Conversion conversion, Format format, Profile profile, List<MetHydroDataAISMessage> readBack)
            throws IOException {
        Path folder = Files.createTempDirectory("s112-test");
        try {
            Path file = folder.resolve("it's a ?#% name." + format);
            conversion.profile(profile).writeTo(file);
            Conversion.from(file).profile(profile).forEach(readBack::add);
            return Files.readAllBytes(file);
        } finally {
            for (File each : folder.toFile().listFiles()) {
                Files.delete(each.toPath());
            }
            Files.delete(folder);
        }
    }

    @Property(tries = 8, seed = "112")
    void featuresSurviveEveryFormat(@ForAll long seed, @ForAll Profile profile) throws IOException {
        List<MetHydroDataAISMessage> features = MadeUpFeatures.random(seed, profile, 120);
        for (Format format : List.of(Format.GML, Format.XML, Format.GPKG, Format.GEOJSON, Format.CSV)) {
            List<MetHydroDataAISMessage> back = new ArrayList<>();
            file(Conversion.ofFeatures(features), format, profile, back);
            assertThat(back).as("%s", format).containsExactlyElementsOf(features);
        }
    }

    @Property(tries = 8, seed = "3")
    void whatIsWrittenPassesValidation(@ForAll long seed, @ForAll Profile profile) throws IOException {
        List<MetHydroDataAISMessage> features = new ArrayList<>(MadeUpFeatures.random(seed, Profile.EXTENDED, 150));
        features.add(features.get(0).toBuilder().stationName("another name").build());
        for (Format format : List.of(Format.GML, Format.XML)) {
            ValidationReport report = Validation.of(
                            "output",
                            new ByteArrayInputStream(
                                    file(Conversion.ofFeatures(features), format, profile, new ArrayList<>())))
                    .run();
            assertThat(report.passes()).as(report.toString()).isTrue();
        }
    }

    /** Picks codes that are not reserved: the highest of each field's run from 0, then its code for "not available". */
    private static Map<String, Integer> validCodes(Random random) {
        Map<String, Integer> raw = new HashMap<>();
        Wire.fi31Widths().forEach((field, width) -> {
            int[] range =
                    switch (field) {
                        case "longitude" -> new int[] {-10_800_000, 10_800_000};
                        case "latitude" -> new int[] {-5_400_000, 5_400_000};
                        case "UTCDay" -> new int[] {1, 31};
                        case "UTCHour" -> new int[] {0, 23};
                        case "UTCMinute", "wavePeriod", "swellPeriod" -> new int[] {0, 59};
                        case "airTemperature", "dewPoint", "waterTemperature" -> new int[] {-100, 501};
                        case "relativeHumidity" -> new int[] {0, 101};
                        case "airPressure" -> new int[] {0, 402};
                        case "waterLevelIncTide" -> new int[] {0, 4001};
                        case "seaState" -> new int[] {0, 13};
                        case "precipitationType" -> new int[] {1, 5};
                        case "ice" -> new int[] {0, 1};
                        default -> new int[] {0, width == 9 ? 360 : width == 8 ? 251 : (1 << width) - 1};
                    };
            if (random.nextInt(4) > 0) {
                raw.put(field, random.nextInt(range[0], range[1] + 1));
            }
        });
        return raw;
    }

    @Property(tries = 10, seed = "31")
    void aMessageComesBackBitForBit(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String log = Stream.generate(() -> Wire.fi31(random.nextInt(1_000_000_000), validCodes(random)))
                .limit(200)
                .map(bits -> Wire.sentence(Wire.bits(6, 8, 2, random.nextInt(4))
                                + bits.substring(8, 38)
                                + Wire.bits(2, random.nextInt(4))
                                + bits.substring(40))
                        + "\r\n")
                .collect(Collectors.joining());
        for (Format format : List.of(Format.GML, Format.XML)) {
            assertThat(Converted.written(Converted.text(Converted.written(Converted.text(log), format)), Format.NMEA))
                    .isEqualTo(log);
        }
    }

    @Test
    void reservedCodesGoBackAsNotAvailableAndTheTimeInATagBlock() throws IOException {
        String log = Wire.at("2026-03-21T03:07:30Z")
                + Wire.line(Wire.fi31(1, Map.of("salinity", 511, "seaState", 15, "waterLevelIncTide", 4050)));
        assertThat(Converted.written(Converted.text(log), Format.NMEA))
                .isEqualTo(Wire.at("2026-03-21T03:06:00Z") + Wire.sentence(Wire.fi31(1, Map.of())) + "\r\n");
    }

    @ParameterizedTest
    @CsvSource({"de-DE, Pacific/Kiritimati", "tr-TR, America/Adak", "ar-EG, Asia/Kathmandu"})
    void localeAndZoneMakeNoDifference(String language, String zone) throws IOException {
        Locale locale = Locale.getDefault();
        TimeZone timeZone = TimeZone.getDefault();
        for (Format format : Format.values()) {
            Conversion example = Conversion.from(Checkout.file("examples/harbour.nmea"))
                    .until(Instant.parse("2026-03-20T03:00:00Z"));
            if (format == Format.TID) {
                example.mmsi(992_359_901);
            }
            ByteArrayOutputStream usual = new ByteArrayOutputStream();
            ByteArrayOutputStream other = new ByteArrayOutputStream();
            String summary = example.writeTo(usual, format).toString();
            try {
                Locale.setDefault(Locale.forLanguageTag(language));
                TimeZone.setDefault(TimeZone.getTimeZone(zone));
                assertThat(example.writeTo(other, format)).hasToString(summary);
            } finally {
                Locale.setDefault(locale);
                TimeZone.setDefault(timeZone);
            }
            assertThat(other.toByteArray()).as("%s", format).isEqualTo(usual.toByteArray());
        }
    }
}
