package io.github.s112.convert.internal.predictions;

import io.github.s112.io.options.Options;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.messages.Warnings;
import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.stations.StationList;
import io.github.s112.model.values.Position;
import io.github.s112.quality.series.Predictions;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The predicted levels that one file gives for one station.
 *
 * @param station what the file says about the station; its MMSI is 0 if the file gives none
 * @param datum the datum of the levels, or null if they are on the datum that the station list gives the station
 */
public record PredictedStation(
        String file, StationIdentity station, @Nullable VerticalDatum datum, Predictions levels) {
    /**
     * Predictions are often made for a place that is given to the nearest minute of arc, which is up to this far off.
     */
    private static final int NEAR_METRES = 1500;

    /** Reads the predictions that the settings name. */
    @FunctionalInterface
    public interface Loader {
        List<PredictedStation> load(Options options, StationList stations, Warnings warnings) throws IOException;
    }

    /**
     * Returns whether these predictions are for a station. As in the station list, a site or a name decides. Without
     * those, the position decides, and without that the MMSI.
     */
    boolean fits(StationIdentity heard) {
        if (station.mmsi() != 0 && heard.mmsi() != 0 && station.mmsi() != heard.mmsi()) {
            return false;
        }
        if (station.siteText() != null && heard.siteText() != null && station.mmsi() != 0) {
            return Objects.equals(StationIdentity.key(station.siteText()), StationIdentity.key(heard.siteText()));
        }
        Set<String> names = names(station);
        if (!Collections.disjoint(names, names(heard))) {
            return true;
        }
        boolean hasOtherName = station.name() != null && heard.name() != null;
        if (station.place() != null && heard.place() != null) {
            return station.place().metresTo(heard.place()) < (hasOtherName ? Position.WANDER_METRES : NEAR_METRES);
        }
        return names.isEmpty() || (station.mmsi() != 0 && !hasOtherName);
    }

    /** Returns a text that changes with the predictions for a span of minutes. It is empty if there are none. */
    public String fingerprint(int first, int last) {
        long ofLevels = levels.fingerprint(first, last);
        return ofLevels == 0 ? "" : " " + station + " " + station.place() + " " + datum + " " + ofLevels;
    }

    private static Set<String> names(StationIdentity station) {
        return Stream.of(station.siteText(), station.name())
                .map(StationIdentity::key)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }

    @Override
    public String toString() {
        String whose = station.name() != null
                ? station.name()
                : station.siteText() != null
                        ? "site " + station.siteText()
                        : station.mmsi() != 0 ? "MMSI " + station.sourceId() : null;
        return "The predictions" + (whose == null ? "" : " for " + whose) + " in " + file;
    }
}
