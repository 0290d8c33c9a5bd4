package io.github.s112.imports.internal.table;

import io.github.s112.io.options.TableOptionList;
import io.github.s112.io.text.Numbers;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.BadValue;
import io.github.s112.model.messages.Failure;
import io.github.s112.model.messages.Message;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.Position;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** Turns the eastings and northings of a national grid into WGS 84. */
final class Grid {
    static {
        // Proj4J declares no module name, so Java derives one from the name of its jar. A published module must not
        // require such a name, so we get access to Proj4J at run time instead.
        try {
            Grid.class
                    .getModule()
                    .addReads(
                            Class.forName("org.locationtech.proj4j.CRSFactory").getModule());
        } catch (ClassNotFoundException e) {
            throw new NoClassDefFoundError(e.getMessage());
        }
    }

    private static final String REPROJECT = "Reproject the positions to EPSG:4326 with GDAL or QGIS first.";

    private final String code;
    private final CoordinateTransform transform;

    /** Makes the grid that the user named. */
    Grid(String code) throws S112Exception {
        this(code, TableOptionList.CRS.name(), S112Exception.Kind.OPTIONS);
    }

    /**
     * Makes the grid with an EPSG code. If the grid is refused, the exception has the kind {@code refusal}. Its message
     * starts with {@code namedBy}, which says where the code came from, such as an option.
     */
    Grid(String code, Message namedBy, S112Exception.Kind refusal) throws S112Exception {
        this.code = code;
        if (!code.matches("(?i)(EPSG:)?\\d{4,6}")) {
            throw unknown(code, namedBy, refusal, null);
        }
        try {
            CRSFactory factory = new CRSFactory();
            transform = new CoordinateTransformFactory()
                    .createTransform(
                            factory.createFromName("EPSG:" + code.replaceAll("\\D", "")),
                            factory.createFromName("EPSG:4326"));
        } catch (Proj4jException | IllegalStateException e) {
            throw unknown(code, namedBy, refusal, e);
        }
        Optional<String> limit = ShiftLimits.of(
                Integer.parseInt(code.replaceAll("\\D", "")),
                transform.getSourceCRS().getParameters());
        if (limit.isPresent()) {
            throw new Failure(
                    refusal,
                    namedBy.then(
                            " " + code + " cannot be converted to within 10 m: " + limit.get() + ". " + REPROJECT));
        }
    }

    private static S112Exception unknown(
            String code, Message namedBy, S112Exception.Kind kind, @Nullable Throwable cause) {
        return new Failure(
                kind,
                namedBy.then(" " + ValueText.quoted(code)
                        + " is not a known reference system. Give its EPSG code, such as EPSG:27700. If it is one, s112 does not have it. "
                        + REPROJECT),
                cause,
                List.of());
    }

    Position place(String northing, String easting) {
        return transform.getSourceCRS().isGeographic()
                ? place(Numbers.parse("northing", northing), Numbers.parse("easting", easting))
                : place(Numbers.parseLarge("northing", northing), Numbers.parseLarge("easting", easting));
    }

    Position place(BigDecimal northing, BigDecimal easting) {
        String refusal = "easting " + easting + " and northing " + northing + " are not a place in " + code;
        if (!transform.getSourceCRS().isGeographic()
                && northing.abs().doubleValue() <= 90
                && easting.abs().doubleValue() <= 360) {
            throw new BadValue(Message.of(refusal + "; they look like degrees, which need no ")
                    .then(TableOptionList.CRS));
        }
        try {
            ProjCoordinate found = transform.transform(
                    new ProjCoordinate(easting.doubleValue(), northing.doubleValue()), new ProjCoordinate());
            return Position.of(BigDecimal.valueOf(found.y), BigDecimal.valueOf(found.x));
        } catch (Proj4jException | IllegalStateException | IllegalArgumentException e) {
            throw new BadValue(Message.of(refusal), e);
        }
    }
}
