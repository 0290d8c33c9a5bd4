package io.github.s112.imports.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Recognises the reference systems whose positions Proj4J cannot convert to WGS 84 with an accuracy of 10 m. */
final class ShiftLimits {
    private ShiftLimits() {}

    /** Returns why a system cannot be trusted, or empty if it can. Takes the system's EPSG code and PROJ parameters. */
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
        // Web Mercator needs no datum shift. Its definition says so with the grid "@null", so it passes this test.
        if (!shifts && grids.isEmpty() && !definition.getOrDefault("ellps", "").matches("GRS80|WGS84")) {
            return Optional.of("s112 has no shift from its datum");
        }
        return isInexact(code)
                ? Optional.of("the one shift and definition that s112 has for it do not fit its whole area")
                : Optional.empty();
    }

    /**
     * Returns whether a system is on our list of inexact systems. The list is needed because the parameters cannot show
     * that a definition is wrong, or that a datum's shift varies from place to place.
     */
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
