package io.github.s112.convert;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.model.Attribute;
import io.github.s112.model.MetHydroDataAISMessage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The features and the summary of a conversion. */
record Converted(List<MetHydroDataAISMessage> features, Summary summary) {
    static Conversion text(String... lines) {
        return bytes(String.join("", lines).getBytes(UTF_8));
    }

    static Conversion bytes(byte[] input) {
        return Conversion.from("input", new ByteArrayInputStream(input)).wording(Wording.COMMAND_LINE);
    }

    static Converted by(Conversion conversion) throws IOException {
        List<MetHydroDataAISMessage> features = new ArrayList<>();
        return new Converted(features, conversion.forEach(features::add));
    }

    static String written(Conversion conversion, Format format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        conversion.writeTo(out, format);
        return out.toString(UTF_8);
    }

    /** Returns each feature's value, with a dash for none. */
    List<String> all(Attribute attribute) {
        return features.stream()
                .map(feature -> feature.text(attribute).orElse("-"))
                .toList();
    }

    List<String> levels() {
        return all(Attribute.WATER_LEVEL_INC_TIDE);
    }

    List<String> times() {
        return all(Attribute.OBSERVATION_TIME);
    }

    /** Returns each station's level on chart datum, with a dash for none. */
    Map<String, String> byName() {
        return IntStream.range(0, features.size())
                .boxed()
                .collect(Collectors.toMap(all(Attribute.STATION_NAME)::get, levels()::get));
    }
}
