package io.github.s112.ais.applications;

import io.github.s112.ais.Reading;
import io.github.s112.ais.SensorReport;
import io.github.s112.ais.layouts.LeftOut;
import io.github.s112.model.Attribute;
import io.github.s112.model.DataDescription;
import io.github.s112.model.values.AttributeValues;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * Assigns currents to the three slots that S-112 has for them. The first slot is the surface current, and takes only a
 * current at level 0. The other two slots take currents at any level.
 */
final class CurrentSlots {
    private static final List<List<Attribute>> SLOTS = List.of(
            List.of(Attribute.SURFACE_CURRENT_SPEED_INC_TIDE, Attribute.SURFACE_CURRENT_DIRECTION),
            List.of(Attribute.CURRENT_SPEED_2, Attribute.CURRENT_DIRECTION_2, Attribute.CURRENT_MEASURING_LEVEL_2),
            List.of(Attribute.CURRENT_SPEED_3, Attribute.CURRENT_DIRECTION_3, Attribute.CURRENT_MEASURING_LEVEL_3));

    private final ReportFiller to;

    CurrentSlots(ReportFiller to) {
        this.to = to;
    }

    void add(SensorReport report) {
        if (report instanceof SensorReport.CurrentProfile profile) {
            profile.currents()
                    .forEach(current -> add(current, profile.description().isObservation()));
        } else if (report instanceof SensorReport.CurrentVectors vectors) {
            vectors.vectors().forEach(vector -> add(vector, vectors));
        } else if (report instanceof SensorReport.HorizontalCurrents horizontal) {
            DataDescription description = horizontal.description();
            for (int i = 0; i < horizontal.currents().size(); i++) {
                SensorReport.Current current = horizontal.currents().get(i).current();
                if (i == 0 && horizontal.datum() != null) {
                    to.countWithoutAttribute("current at a level measured from a datum", current.speed());
                } else {
                    add(current, description == null || description.isObservation());
                }
            }
        }
    }

    private void add(SensorReport.CurrentVector vector, SensorReport.CurrentVectors report) {
        to.countWithoutAttribute("vertical current", vector.up());
        if (!ReportFiller.holdsNumber(vector.north()) && !ReportFiller.holdsNumber(vector.east())) {
            return;
        }
        if (!report.signed()
                || vector.north().value().isEmpty()
                || vector.east().value().isEmpty()) {
            to.leftOut("current: components that give no direction");
            return;
        }
        double north = vector.north().value().get().doubleValue();
        double east = vector.east().value().get().doubleValue();
        Reading direction = north == 0 && east == 0
                ? Reading.NOT_AVAILABLE
                : Reading.of((StrictMath.toDegrees(StrictMath.atan2(east, north)) + 360) % 360);
        add(
                new SensorReport.Current(Reading.of(StrictMath.hypot(north, east)), direction, vector.level()),
                report.description().isObservation());
    }

    void add(SensorReport.Current current, boolean observed) {
        if (current.speed().equals(Reading.NOT_AVAILABLE) && current.direction().equals(Reading.NOT_AVAILABLE)) {
            return;
        }
        Optional<BigDecimal> level = current.level().value();
        if (!observed) {
            to.leftOut("current" + LeftOut.NOT_OBSERVED);
        } else if (!current.level().equals(Reading.NOT_AVAILABLE)
                && !level.filter(metres -> new AttributeValues().trySet(Attribute.CURRENT_MEASURING_LEVEL_2, metres))
                        .isPresent()) {
            to.leftOut("current: its level is outside S-112's range");
        } else {
            place(current, level.filter(metres -> metres.signum() == 0).isPresent() ? 0 : 1);
        }
    }

    private void place(SensorReport.Current current, int firstSlot) {
        for (List<Attribute> slot : SLOTS.subList(firstSlot, SLOTS.size())) {
            if (slot.stream().noneMatch(to::has)) {
                to.put(slot.get(0), current.speed());
                to.put(slot.get(1), current.direction());
                if (slot.size() > 2 && (to.has(slot.get(0)) || to.has(slot.get(1)))) {
                    to.put(slot.get(2), current.level());
                }
                return;
            }
        }
        to.leftOut("current: more than S-112 has room for");
    }
}
