package io.github.s112.geotools;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.model.Attribute;
import io.github.s112.model.Coded;
import io.github.s112.model.FeatureBuilder;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.Profile;
import java.math.BigDecimal;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.feature.AttributeTypeBuilder;
import org.geotools.feature.FeatureCollection;
import org.geotools.feature.FeatureIterator;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.filter.identity.FeatureIdImpl;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/**
 * Turns our features into those of GeoTools, and back. All methods are thread-safe.
 *
 * <pre>{@code
 * SimpleFeature feature = S112Features.toSimpleFeature(tide);
 * MetHydroDataAISMessage again = S112Features.toMessage(feature);
 * }</pre>
 *
 * <p>A feature has the point {@code geometry}, and then each {@link Attribute} under its code. The point is in WGS 84,
 * with the longitude as x and the latitude as y. Numbers are {@code Integer} or {@code Double}, times are
 * {@code java.sql.Timestamp}, and listed values are their labels, because those are what GeoTools' filters compare
 * correctly. A value that is not available is null.
 */
public final class S112Features {
    /** The key under which an attribute's descriptor has the symbol of its unit, in its user data. */
    public static final String UNIT = "unit";

    static final String GEOMETRY = "geometry";
    static final String OBSERVATIONS = "observations";

    /** About a metre. It allows for the rounding in a change of reference system. */
    private static final double SAME_DEGREES = 1e-5;

    private static final Map<Profile, SimpleFeatureType> TYPES = new ConcurrentHashMap<>();

    private S112Features() {}

    /** Returns the feature type of a profile. Its name is {@code observations}, in the profile's namespace. */
    public static SimpleFeatureType type(Profile profile) {
        return TYPES.computeIfAbsent(profile, unused -> type(profile, profile.namespace()));
    }

    static SimpleFeatureType type(Profile profile, String namespace) {
        SimpleFeatureTypeBuilder type = startType(OBSERVATIONS, namespace);
        for (Attribute attribute : profile.attributes()) {
            type.add(column(
                    attribute.code(),
                    binding(attribute.valueClass()),
                    attribute.definition(),
                    attribute.unit().orElse(null),
                    attribute.isRequired()));
        }
        return type.buildFeatureType();
    }

    static SimpleFeatureTypeBuilder startType(String name, String namespace) {
        SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
        type.setName(name);
        type.setNamespaceURI(namespace);
        type.add(GEOMETRY, Point.class, Wgs84.LONGITUDE_FIRST);
        return type;
    }

    static AttributeDescriptor column(
            String name, Class<?> binding, String description, @Nullable String unit, boolean isRequired) {
        AttributeTypeBuilder builder = new AttributeTypeBuilder()
                .name(name)
                .binding(binding)
                .description(description)
                .nillable(!isRequired)
                .minOccurs(isRequired ? 1 : 0);
        AttributeDescriptor column = builder.buildDescriptor(name);
        if (unit != null) {
            column.getUserData().put(UNIT, unit);
        }
        return column;
    }

    private static Class<?> binding(Class<?> valueClass) {
        if (valueClass == BigDecimal.class) {
            return Double.class;
        }
        if (valueClass == Instant.class) {
            return Timestamp.class;
        }
        return valueClass == Coded.class ? String.class : valueClass;
    }

    /** Returns one of the model's values as the class that GeoTools needs. */
    static Object toGeoToolsValue(Object value) {
        if (value instanceof BigDecimal number) {
            return number.doubleValue();
        }
        if (value instanceof Instant time) {
            return Timestamp.from(time);
        }
        return value instanceof Coded listed ? listed.label() : value;
    }

    /** Returns a feature of the extended profile's type. Equal messages get the same id, and others a different one. */
    public static SimpleFeature toSimpleFeature(MetHydroDataAISMessage message) {
        return toSimpleFeature(message, Profile.EXTENDED);
    }

    /** Returns a feature with only the attributes of a profile. */
    public static SimpleFeature toSimpleFeature(MetHydroDataAISMessage message, Profile profile) {
        return toSimpleFeature(message, profile, type(profile));
    }

    static SimpleFeature toSimpleFeature(MetHydroDataAISMessage message, Profile profile, SimpleFeatureType type) {
        List<@Nullable Object> values = new ArrayList<>();
        values.add(message.geometry());
        for (Attribute attribute : profile.attributes()) {
            values.add(message.value(attribute, Object.class)
                    .map(S112Features::toGeoToolsValue)
                    .orElse(null));
        }
        StringBuilder content = new StringBuilder();
        for (Attribute attribute : Attribute.values()) {
            message.text(attribute)
                    .ifPresent(text -> content.append(attribute.code())
                            .append('=')
                            .append(text)
                            .append('\n'));
        }
        return feature(type, values, content.toString());
    }

    /**
     * The id is a checksum of a text that tells the feature from all others. So it does not depend on a query, or on
     * the order of a file.
     */
    static SimpleFeature feature(SimpleFeatureType type, List<@Nullable Object> values, String identity) {
        String id = type.getTypeName() + "." + UUID.nameUUIDFromBytes(identity.getBytes(UTF_8));
        return new SimpleFeatureImpl(values, type, new FeatureIdImpl(id));
    }

    /**
     * Returns the message that a feature stands for. Its point may be in any reference system, which is taken from the
     * feature's type, as is the order of the axes. Without a point, {@code latitude} and {@code longitude} are used.
     * Attributes are found by their codes, in any letter case, and other attributes are ignored.
     *
     * @throws IllegalArgumentException if a value is not allowed, the source, position or time is missing, or the point
     *     has no reference system
     */
    public static MetHydroDataAISMessage toMessage(SimpleFeature feature) {
        try {
            FeatureBuilder message = MetHydroDataAISMessage.builder();
            for (Attribute attribute : Attribute.values()) {
                Object value = valueOf(feature, attribute);
                if (value != null && attribute != Attribute.LATITUDE && attribute != Attribute.LONGITUDE) {
                    set(message, attribute, value);
                }
            }
            setPosition(message, feature);
            return message.build();
        } catch (IllegalArgumentException | IllegalStateException e) {
            throw new IllegalArgumentException("the feature " + feature.getID() + ": " + e.getMessage(), e);
        }
    }

    /** Returns the messages of all features, in memory. It fails as {@link #toMessage} does. */
    public static List<MetHydroDataAISMessage> toMessages(
            FeatureCollection<SimpleFeatureType, SimpleFeature> features) {
        List<MetHydroDataAISMessage> messages = new ArrayList<>();
        try (FeatureIterator<SimpleFeature> each = features.features()) {
            while (each.hasNext()) {
                messages.add(toMessage(each.next()));
            }
        }
        return messages;
    }

    private static @Nullable Object valueOf(SimpleFeature feature, Attribute attribute) {
        SimpleFeatureType type = feature.getFeatureType();
        int index = type.indexOf(attribute.code());
        for (int i = 0; index < 0 && i < type.getAttributeCount(); i++) {
            index = type.getDescriptor(i).getLocalName().equalsIgnoreCase(attribute.code()) ? i : -1;
        }
        return index < 0 ? null : feature.getAttribute(index);
    }

    /**
     * The builder reads the text, and so refuses a time with no zone, such as a {@code LocalDateTime} or a
     * {@code java.sql.Date}.
     */
    private static void set(FeatureBuilder message, Attribute attribute, Object value) {
        String text = value.toString();
        Optional<Instant> instant = instantOfWholeDate(value);
        if (instant.isPresent()) {
            text = instant.get().toString();
        } else if (value instanceof ZonedDateTime time) {
            text = time.toInstant().toString();
        } else if (value instanceof Coded listed) {
            text = listed.label();
        } else if (value instanceof Number && attribute == Attribute.SOURCE_ID) {
            text = "0".repeat(Math.max(0, 9 - text.length())) + text;
        }
        if (!text.isBlank()) {
            message.set(attribute, text);
        }
    }

    /**
     * Returns the instant of a {@link Date} that has both a day and a time of day. Returns empty for any other value,
     * including a {@code java.sql.Date} and a {@link Time}, which each have only one of the two.
     */
    static Optional<Instant> instantOfWholeDate(@Nullable Object value) {
        return value instanceof Date time && !(time instanceof java.sql.Date) && !(time instanceof Time)
                ? Optional.of(time.toInstant())
                : Optional.empty();
    }

    private static void setPosition(FeatureBuilder message, SimpleFeature feature) {
        Object latitude = valueOf(feature, Attribute.LATITUDE);
        Object longitude = valueOf(feature, Attribute.LONGITUDE);
        if (feature.getDefaultGeometry() instanceof Geometry geometry && !geometry.isEmpty()) {
            Coordinate place = inWgs84(geometry, feature.getFeatureType().getCoordinateReferenceSystem());
            if (latitude instanceof Number north && longitude instanceof Number east) {
                refuseSwappedAxes(place, new Coordinate(east.doubleValue(), north.doubleValue()));
            }
            message.position(place.y, place.x);
        } else if (latitude != null && longitude != null) {
            set(message, Attribute.LATITUDE, latitude);
            set(message, Attribute.LONGITUDE, longitude);
        }
    }

    /** A point keeps its SRID when GeoTools reprojects it, so only the type's reference system counts. */
    private static Coordinate inWgs84(Geometry geometry, @Nullable CoordinateReferenceSystem system) {
        if (geometry.getDimension() != 0 || geometry.getNumPoints() != 1) {
            throw new IllegalArgumentException("its geometry is a " + geometry.getGeometryType() + ", not one point");
        }
        if (system == null) {
            throw new IllegalArgumentException(
                    "its type has no reference system, so the order of its axes is not known. Give the type one.");
        }
        return Wgs84.toWgs84(system, geometry).getCoordinate();
    }

    private static void refuseSwappedAxes(Coordinate point, Coordinate stated) {
        if (!point.equals2D(stated, SAME_DEGREES) && point.equals2D(new Coordinate(stated.y, stated.x), SAME_DEGREES)) {
            throw new IllegalArgumentException(
                    "its point has latitude and longitude swapped. If x is the longitude, give the type CRS.decode(\"EPSG:4326\", true).");
        }
    }
}
