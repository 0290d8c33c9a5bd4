package io.github.s112.ais.applications;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.ais.wire.Bits;
import io.github.s112.io.json.JsonValues;
import io.github.s112.model.reports.Reception;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Instant;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MetHydroLinesTest {
    @ParameterizedTest
    @ValueSource(ints = {31, 11})
    void theQuickLineIsTheGeneralDescription(int fi) throws IOException {
        Random random = new Random(fi);
        for (int i = 0; i < 3000; i++) {
            Bits bits = AisMessage.broadcast(i % 4, random.nextInt(1 << 30), 1, fi, 304);
            for (int at = AisMessage.BROADCAST_DATA; at < bits.length(); at += 8) {
                bits.put(at, 8, i % 3 == 0 ? -random.nextInt(2) : random.nextInt());
            }
            AisMessage message = new AisMessage(
                    bits, "log", 1, Reception.at(i % 5 == 0 ? null : Instant.ofEpochSecond(1_700_000_000L + 10L * i)));
            StringWriter general = new StringWriter();
            try (JsonGenerator json = new JsonFactory()
                    .createGenerator(general)
                    .enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN)) {
                JsonValues.write(json, MessageDescription.of(message, EnvironmentalVersion.TOLERANT));
            }
            StringBuilder quick = new StringBuilder();
            MetHydroLines.of(message).print(message, quick);
            assertThat(quick).hasToString(general + "\n");
        }
    }
}
