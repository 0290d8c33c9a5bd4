package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.findings.Location;
import io.github.s112.catalogue.shapes.ReferenceSystem;
import io.github.s112.catalogue.shapes.Shape;
import io.github.s112.catalogue.shapes.Shapes;
import io.github.s112.io.xml.Namespaces;
import io.github.s112.model.Attribute;
import io.github.s112.model.ValueDomain;
import io.github.s112.model.text.ValueText;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * S-112's own rules. If one of them explains a fault better than the catalogue's check, its finding is used instead.
 */
final class S112Rules implements ProductRules {
    /** Half a step of FI 31's positions, in degrees: a point and its attributes may differ by their rounding. */
    private static final double ROUNDING = 0.5 / 60_000;
    /**
     * The numbers that AIS decoders print for "not available", either raw or in the attribute's unit. The key is the
     * name of an attribute, or else a unit.
     */
    private static final Map<String, List<Double>> WIRE_CODES = Map.ofEntries(
            Map.entry("longitude", List.of(181.0)),
            Map.entry("latitude", List.of(91.0)),
            Map.entry("UTCDay", List.of(0.0)),
            Map.entry("UTCHour", List.of(24.0)),
            Map.entry("UTCMinute", List.of(60.0)),
            Map.entry("averageWindSpeed", List.of(127.0)),
            Map.entry("windGust", List.of(127.0)),
            Map.entry("airTemperature", List.of(-102.4, -1024.0)),
            Map.entry("waterLevelIncTide", List.of(30.01, 4001.0)),
            Map.entry("°", List.of(360.0, 511.0)),
            Map.entry("°C", List.of(50.1, 501.0)),
            Map.entry("%", List.of(101.0, 127.0)),
            Map.entry("hPa", List.of(1310.0, 511.0)),
            Map.entry("NM", List.of(12.7, 127.0)),
            Map.entry("kn", List.of(25.5, 255.0)),
            Map.entry("m", List.of(25.5, 255.0)),
            Map.entry("currentMeasuringLevel2", List.of(31.0)),
            Map.entry("currentMeasuringLevel3", List.of(31.0)),
            Map.entry("s", List.of(63.0)),
            Map.entry("‰", List.of(51.0, 51.1, 510.0, 511.0)));

    private static final Set<String> PLACE_AND_TIME =
            Set.of("longitude", "latitude", "timeStamp", "UTCDay", "UTCHour", "UTCMinute");
    private final Reporter reporter;
    private final S112Levels levels;

    private String lastTime = "";
    private OffsetDateTime lastParsed = Instant.EPOCH.atOffset(ZoneOffset.UTC);

    S112Rules(Reporter reporter) {
        this.reporter = reporter;
        levels = new S112Levels(reporter);
    }

    @Override
    public boolean has(Encoding rule) {
        return true;
    }

    @Override
    public void nil(Node node) {
        Fault fault = PLACE_AND_TIME.contains(node.name)
                ? new Fault(Check.NO_POSITION_OR_TIME, node.name + " is nil.").aboutNil()
                : fixedValue(node);
        if (fault == null) {
            fault = new Fault(Check.STRUCTURE, node.name + " is nil.")
                    .aboutNil()
                    .remedy(
                            node.name.equals("IAI")
                                    ? "Give it DAC 001 and FI 31."
                                    : node.name.equals(Attribute.POSITIONAL_ACCURACY.code())
                                            ? "Write 0 when it is not known."
                                            : "Leave an optional attribute out when it is not known.");
        }
        reporter.add(node, fault);
    }

    private static @Nullable Fault fixedValue(Node node) {
        return switch (node.name) {
            case "sourceID" ->
                ValueChecks.fault(Check.SOURCE_ID, node, "is not nine digits").allowed("nine digits");
            case "messageID", "DAC", "FI" ->
                ValueChecks.fault(Check.MESSAGE_KIND, node, "is not that of S-112")
                        .allowed(Attribute.ofCode(node.name)
                                .orElseThrow()
                                .domain()
                                .pattern()
                                .orElseThrow());
            default -> null;
        };
    }

    @Override
    public @Nullable Fault value(Node node, @Nullable Fault general) {
        if (general == null) {
            return node.attributes.length > 0 || node.text.startsWith("-10") ? placeholderWarning(node) : null;
        }
        Attribute attribute = Attribute.ofCode(node.name).orElse(null);
        if (attribute == null || general.check() != Check.VALUE) {
            return general;
        }
        ValueDomain domain = attribute.domain();
        if (!domain.isNumber() || ValueChecks.places(node.text) < 0) {
            return Objects.requireNonNullElse(fixedValue(node), general);
        }
        BigDecimal value = new BigDecimal(node.text);
        if (WIRE_CODES
                .getOrDefault(node.name, WIRE_CODES.getOrDefault(domain.unit().symbol(), List.of()))
                .contains(value.doubleValue())) {
            Fault code = ValueChecks.fault(
                            Check.WIRE_CODE, node, "is the message's code for \"not available\", not a value")
                    .allowed(domain.decimal(domain.min()) + " to " + domain.decimal(domain.max()));
            return attribute.isRequired()
                    ? code.remedy("Leave the feature out: it needs a position and a time.")
                    : code;
        }
        boolean inRange = value.compareTo(domain.decimal(domain.min())) >= 0
                && value.compareTo(domain.decimal(domain.max())) <= 0;
        return !inRange
                ? general
                : ValueChecks.fault(Check.TOO_FINE, node, "is finer than the message can carry")
                        .allowed(("steps of " + domain.decimal(1).toPlainString() + " "
                                        + domain.unit().symbol())
                                .strip());
    }

    private static @Nullable Fault placeholderWarning(Node node) {
        if (node.name.equals("waterLevelIncTide") && Double.parseDouble(node.text) == -10) {
            return ValueChecks.fault(Check.LOWEST_LEVEL, node, "is what a station with no sensor may send");
        }
        String code = node.attribute("", "code");
        Attribute attribute = code == null ? null : Attribute.ofCode(node.name).orElse(null);
        return code != null
                        && attribute != null
                        && attribute.domain().listedValue(ValueChecks.code(code.strip())) instanceof ValueDomain.Unused
                ? ValueChecks.fault(Check.NO_READING, node, "stands for no reading")
                : null;
    }

    @Override
    public void container(Node element) {
        S112Structure.container(element, reporter);
    }

    @Override
    public void header(Node header) {
        S112Structure.header(header, reporter);
        levels.header(header);
    }

    @Override
    public void finish(Node root, long objects) {
        levels.finish();
        if (objects == 0) {
            reporter.add(root, new Fault(Check.EMPTY_DATASET, "members is empty."));
        }
    }

    @Override
    public void object(Node feature, GeometryChecks.@Nullable Geometry geometry, Shapes shapes) {
        if (!feature.name.equals(Namespaces.FEATURE)) {
            return;
        }
        Node latitude = soundChild(feature, "latitude");
        Node longitude = soundChild(feature, "longitude");
        if (geometry != null && latitude != null && longitude != null) {
            point(latitude, longitude, geometry, shapes);
        }
        Node time = soundChild(feature, "observationTime");
        Node stamp = feature.child("timeStamp");
        if (time != null && stamp != null) {
            times(time, stamp);
        }
        S112Structure.feature(feature, reporter);
        levels.check(feature);
    }

    private @Nullable Node soundChild(Node holder, String name) {
        Node child = holder.child(name);
        return child != null
                        && !child.text.isEmpty()
                        && reporter.isSound(child)
                        && (name.equals("observationTime") || ValueChecks.places(child.text) >= 0)
                ? child
                : null;
    }

    private void point(Node latitude, Node longitude, GeometryChecks.Geometry geometry, Shapes shapes) {
        Shape shape = geometry.shape();
        String north = latitude.text;
        String east = longitude.text;
        if (!shapes.settle(shape)) {
            Location at = reporter.location(geometry.property());
            shapes.settleLater(
                    shape,
                    () -> Optional.ofNullable(disagreement(north, east, shape.position()))
                            .ifPresent(fault -> reporter.add(at, fault)));
            return;
        }
        Coordinate point = shape.position();
        Fault fault = disagreement(north, east, point);
        Node position = geometry.property();
        for (String within : fault == null ? List.<String>of() : List.of("Point", "pos")) {
            if (!reporter.isSound(position)) {
                return;
            }
            position = Objects.requireNonNullElse(position.child(within), position);
        }
        if (fault != null && point != null) {
            boolean sameLatitude = agrees(north, point.y);
            reporter.add(
                    geometry.isOutside() || sameLatitude == agrees(east, point.x)
                            ? position
                            : sameLatitude ? longitude : latitude,
                    fault);
        }
    }

    private static boolean agrees(String attribute, double coordinate) {
        return Math.abs(Double.parseDouble(attribute) - coordinate) <= ROUNDING;
    }

    private static @Nullable Fault disagreement(String north, String east, @Nullable Coordinate point) {
        if (point == null || (agrees(north, point.y) && agrees(east, point.x))) {
            return null;
        }
        String position = ReferenceSystem.WGS_84.text(point.x, point.y);
        return new Fault(
                        Check.POINT_DISAGREES,
                        "The point is at " + ValueText.quoted(position) + ", but latitude is " + north
                                + " and longitude " + east
                                + (agrees(north, point.x) && agrees(east, point.y) ? ": the axes look swapped." : "."))
                .found(position)
                .allowed(north + " " + east);
    }

    private void times(Node time, Node stamp) {
        if (!time.text.equals(lastTime)) {
            try {
                lastParsed = OffsetDateTime.parse(time.text).withOffsetSameInstant(ZoneOffset.UTC);
            } catch (DateTimeException e) {
                reporter.add(
                        time,
                        ValueChecks.fault(Check.FORMAT, time, "is not a time of day with its zone")
                                .allowed("such as 2026-03-21T03:06:00Z"));
                return;
            }
            lastTime = time.text;
        }
        if (differs(stamp, "UTCDay", lastParsed.getDayOfMonth())
                || differs(stamp, "UTCHour", lastParsed.getHour())
                || differs(stamp, "UTCMinute", lastParsed.getMinute())) {
            String found = stamp.children().stream()
                    .map(part -> part.name + " " + part.text)
                    .collect(Collectors.joining(", "));
            reporter.add(
                    stamp,
                    new Fault(
                                    Check.TIMES_DISAGREE,
                                    "timeStamp has " + found + ", but observationTime is " + time.text + ".")
                            .found(found)
                            .allowed("UTCDay " + lastParsed.getDayOfMonth() + ", UTCHour " + lastParsed.getHour()
                                    + ", UTCMinute " + lastParsed.getMinute()));
        } else if (lastParsed.getSecond() != 0 || lastParsed.getNano() != 0) {
            reporter.add(
                    time,
                    ValueChecks.fault(Check.TOO_FINE, time, "is finer than the message can carry")
                            .allowed("whole minutes"));
        }
    }

    private boolean differs(Node stamp, String name, int value) {
        Node part = soundChild(stamp, name);
        return part != null
                && (part.text.length() <= 2 && part.text.indexOf('.') < 0
                                ? Integer.parseInt(part.text)
                                : Double.parseDouble(part.text))
                        != value;
    }
}
