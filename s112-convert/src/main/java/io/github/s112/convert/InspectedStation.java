package io.github.s112.convert;

import io.github.s112.convert.internal.health.LevelCoverage;
import io.github.s112.convert.internal.health.ReportTimes;
import io.github.s112.convert.internal.health.StationHealth;
import io.github.s112.model.Attribute;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.WaterLevelQuality;
import io.github.s112.model.stations.StationSummaries;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.PrecisionModel;

/** One station of an {@link Inspection}: a source at a place. Levels are in metres above chart datum. */
public final class InspectedStation {
    private final StationSummaries.Summary summary;
    private final StationHealth health;

    InspectedStation(StationSummaries.Summary summary, StationHealth health) {
        this.health = health;
        this.summary = summary;
    }

    /** Returns the transmitter's MMSI as nine digits. */
    public String sourceID() {
        return summary.station().sourceId();
    }

    /** Returns the number of an Environmental site. */
    public OptionalInt siteID() {
        return summary.station().siteId();
    }

    /** Returns what identifies the station in its source, such as a Seaway id. */
    public Optional<String> stationID() {
        return Optional.ofNullable(summary.station().identity().id());
    }

    /** Returns the first name that was heard. */
    public Optional<String> name() {
        return Optional.ofNullable(summary.station().name());
    }

    /** Returns degrees north, where it was first heard. */
    public BigDecimal latitude() {
        return Attribute.LATITUDE.domain().decimal(summary.station().place().latitude());
    }

    /** Returns degrees east, where it was first heard. */
    public BigDecimal longitude() {
        return Attribute.LONGITUDE.domain().decimal(summary.station().place().longitude());
    }

    /** Returns where it was first heard, as a new WGS 84 point. Its x is the longitude, and its y the latitude. */
    public Point geometry() {
        return new GeometryFactory(new PrecisionModel(), 4326)
                .createPoint(
                        new Coordinate(longitude().doubleValue(), latitude().doubleValue()));
    }

    /** Returns how many features it gave. */
    public long features() {
        return summary.count();
    }

    /** Returns what its features were made from. */
    public Set<SourceFormat> sourceFormats() {
        return summary.formats();
    }

    /** Returns the time of its earliest dated observation. */
    public Optional<Instant> first() {
        return summary.first();
    }

    /** Returns the time of its latest dated observation. */
    public Optional<Instant> last() {
        return summary.last();
    }

    /** Returns its lowest level on chart datum that is neither suspect nor bad. */
    public Optional<BigDecimal> lowestLevel() {
        return summary.lowest();
    }

    /** Returns its highest level on chart datum that is neither suspect nor bad. */
    public Optional<BigDecimal> highestLevel() {
        return summary.highest();
    }

    /** Returns its latest level on chart datum that is neither suspect nor bad. */
    public Optional<BigDecimal> latestLevel() {
        return summary.latest();
    }

    /** Returns the time of {@link #latestLevel()}, if that has a date. */
    public Optional<Instant> latestLevelTime() {
        return summary.latestTime();
    }

    /** Returns how many of its levels are not on chart datum. */
    public long levelsNotOnChartDatum() {
        return summary.otherLevels();
    }

    /** Returns how many of its levels have each flag. */
    public Map<WaterLevelQuality, Long> quality() {
        return summary.quality();
    }

    /** Returns the median time from one observation to the next; empty if it has only one. */
    public Optional<Duration> usualInterval() {
        return health.regularity().map(times -> Duration.ofMinutes(times.usualInterval()));
    }

    /**
     * Returns the share of the expected observations that arrived, from 0 to 1. One observation is expected in each
     * usual interval between the station's first observation and its last.
     */
    public OptionalDouble completeness() {
        return health.regularity().stream()
                .mapToDouble(ReportTimes.Regularity::completeness)
                .findFirst();
    }

    /** Returns the longest time from one observation to the next. */
    public Optional<Duration> longestGap() {
        return health.regularity().map(times -> Duration.ofMinutes(times.longestGap()));
    }

    /**
     * Returns the share of the expected levels that are on chart datum and neither suspect nor bad, from 0 to 1. One
     * level is expected in each usual interval from {@link Conversion#since} to {@link Conversion#until}. Where those
     * were not given, the station's own first and last observations count.
     */
    public OptionalDouble levelCompleteness() {
        return health.coverage().stream().mapToDouble(LevelCoverage::share).findFirst();
    }

    /** Returns the longest time in that span for which a usable level is missing. It is zero if none is missing. */
    public Optional<Duration> longestLevelGap() {
        return health.coverage().map(LevelCoverage::gapLength);
    }

    /**
     * Returns how long after its time stamp a report is usually received. The value is negative if reports arrive
     * before their stamps, and empty if the input has no clock.
     */
    public Optional<Duration> clockOffset() {
        return health.clockOffset().stream().mapToObj(Duration::ofMinutes).findFirst();
    }

    /**
     * Returns whether the station kept repeating one report while the clock, or the stamps of the other stations,
     * advanced by over an hour.
     */
    public boolean isFrozen() {
        return health.frozen().isPresent();
    }

    @Override
    public String toString() {
        return summary.station().toString();
    }
}
