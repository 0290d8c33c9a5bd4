package io.github.s112.imports.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Tells which reference systems Proj4J cannot bring to within 10 m of their place on WGS 84. */
final class ShiftLimits {
    private ShiftLimits() {}

    /** Returns why a system cannot be trusted, given its code and its PROJ parameters; or nothing. */
    static Optional<String> of(int code, String[] parameters) {
        Map<String, String> definition = new HashMap<>();
        for (String parameter : parameters) {
            String[] parts = parameter.split("=", 2);
            definition.put(parts[0].replace("+", ""), parts[parts.length - 1]);
        }
        String projection = definition.getOrDefault("proj", "");
        String grids = definition.getOrDefault("nadgrids", "");
        boolean shifts = definition.containsKey("datum")
                || definition.getOrDefault("towgs84", "").matches(".*[1-9].*");
        if (projection.equals("geocent")) {
            return Optional.of("it is geocentric, and needs three coordinates");
        }
        if ((!grids.isEmpty() && !grids.equals("@null")) || "NAD27".equals(definition.get("datum"))) {
            return Optional.of("its datum is shifted by a grid of corrections, which s112 does not have");
        }
        if (projection.equals("longlat") && definition.containsKey("pm")) {
            return Optional.of("its angles are not from Greenwich, and may be in grads");
        }
        // The web's Mercator has no shift because it needs none, and says so with an empty grid.
        if (!shifts && grids.isEmpty() && !definition.getOrDefault("ellps", "").matches("GRS80|WGS84")) {
            return Optional.of("s112 has no shift from its datum");
        }
        return isInexact(code)
                ? Optional.of("the one shift and definition that s112 has for it do not fit its whole area")
                : Optional.empty();
    }

    /** A definition cannot show that it is mistaken, or that its datum has different shifts from place to place. */
    private static boolean isInexact(int code) {
        try (InputStream in = Objects.requireNonNull(ShiftLimits.class.getResourceAsStream("inexact-systems.txt"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .anyMatch(line -> (" " + line + " ").contains(" " + code + " "));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
