package io.github.s112.io.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Reads JSON into maps and lists. */
class JsonValuesTest {
    @Test
    void eachKindOfValueIsRead() throws IOException {
        try (JsonParser json = new JsonFactory().createParser("{\"a\": [1, true, null], \"b\": {\"c\": \"text\"}}")) {
            json.nextToken();

            assertThat(JsonValues.read(json)).isEqualTo(Map.of("a", List.of(1L, true, ""), "b", Map.of("c", "text")));
        }
    }
}
