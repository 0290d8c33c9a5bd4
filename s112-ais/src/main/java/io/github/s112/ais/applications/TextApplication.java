package io.github.s112.ais.applications;

import io.github.s112.ais.EnvironmentalVersion;
import io.github.s112.ais.layouts.StationLayouts;
import io.github.s112.ais.wire.AisMessage;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** DAC 1 FI 29 and 30: free text that goes with another message. It holds no reading. */
record TextApplication(int fi, String title) implements AisApplication {
    @Override
    public int dac() {
        return 1;
    }

    @Override
    public Optional<Map<String, @Nullable Object>> describe(AisMessage message, EnvironmentalVersion version) {
        return Optional.of(FieldDescription.of(StationLayouts.TEXT.of(message)));
    }
}
