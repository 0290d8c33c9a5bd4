package io.github.s112.model.stations;

import io.github.s112.model.Attribute;
import io.github.s112.model.S112Exception;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.WaterLevelQuality;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.OptionName;
import io.github.s112.model.text.Counts;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.model.values.Position;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * A summary of what each station reported. A station's lowest, highest and latest levels are taken only from levels on
 * chart datum that are neither suspect nor bad.
 */
public final class StationSummaries {
    private final StationIndex index = new StationIndex();
    private final List<Summary> summaries = new ArrayList<>();

    /** One station. Levels are in centimetres, and times in minutes since 1970. */
    public static final class Summary {
        private final StationIndex.Entry station;
        private final IntSummaryStatistics times = new IntSummaryStatistics();
        private final IntSummaryStatistics levels = new IntSummaryStatistics();
        private final Set<SourceFormat> formats = EnumSet.noneOf(SourceFormat.class);
        private final long[] byFlag = new long[WaterLevelQuality.values().length];
        private long count;
        private long otherLevels;
        private int latestLevel;
        private int latestLevelTime = Integer.MIN_VALUE;
        private boolean wanders;

        private Summary(StationIndex.Entry station) {
            this.station = station;
        }

        private void add(AttributeValues values) {
            count++;
            int time =
                    values.has(Attribute.OBSERVATION_TIME) ? values.get(Attribute.OBSERVATION_TIME) : Integer.MIN_VALUE;
            if (time != Integer.MIN_VALUE) {
                times.accept(time);
            }
            WaterLevelQuality flag = LevelFlags.quality(values);
            if (flag != null) {
                byFlag[flag.ordinal()]++;
            }
            // The levels of a moving source were measured at other places than the one that is given for it.
            if (values.has(Attribute.WATER_LEVEL_INC_TIDE) && !LevelFlags.isFlagged(values) && !station.isMoving()) {
                levels.accept(values.get(Attribute.WATER_LEVEL_INC_TIDE));
                if (time >= latestLevelTime) {
                    latestLevelTime = time;
                    latestLevel = values.get(Attribute.WATER_LEVEL_INC_TIDE);
                }
            } else if (!values.has(Attribute.WATER_LEVEL_INC_TIDE) && values.has(Attribute.REPORTED_WATER_LEVEL)) {
                otherLevels++;
            }
            if (values.has(Attribute.SOURCE_FORMAT)) {
                formats.add(FORMATS.get(values.get(Attribute.SOURCE_FORMAT)));
            }
            wanders |= !station.place().equals(Position.of(values));
        }

        public StationIndex.Entry station() {
            return station;
        }

        public long count() {
            return count;
        }

        /** Returns how many reported levels are not measured heights above chart datum. */
        public long otherLevels() {
            return otherLevels;
        }

        /** Returns how many levels have each flag. */
        public Map<WaterLevelQuality, Long> quality() {
            return LevelFlags.counts(byFlag);
        }

        public Set<SourceFormat> formats() {
            return Collections.unmodifiableSet(formats);
        }

        /** Returns whether some features are not exactly at the station's place. */
        public boolean wanders() {
            return wanders;
        }

        public Optional<Instant> first() {
            return time(times.getMin());
        }

        public Optional<Instant> last() {
            return time(times.getMax());
        }

        public Optional<BigDecimal> lowest() {
            return level(levels.getMin());
        }

        public Optional<BigDecimal> highest() {
            return level(levels.getMax());
        }

        /** Returns the level with the latest date. If no level has a date, returns the level that was read last. */
        public Optional<BigDecimal> latest() {
            return level(latestLevel);
        }

        /** Returns the time of {@link #latest()}, if that has a date. */
        public Optional<Instant> latestTime() {
            return latestLevelTime == Integer.MIN_VALUE ? Optional.empty() : time(latestLevelTime);
        }

        /** Returns how many levels are suspect or bad. */
        public long flagged() {
            return byFlag[WaterLevelQuality.SUSPECT.ordinal()] + byFlag[WaterLevelQuality.BAD.ordinal()];
        }

        private Optional<Instant> time(int minutes) {
            return times.getCount() == 0 ? Optional.empty() : Optional.of(Instant.ofEpochSecond(minutes * 60L));
        }

        private Optional<BigDecimal> level(int centimetres) {
            return levels.getCount() == 0 ? Optional.empty() : Optional.of(BigDecimal.valueOf(centimetres, 2));
        }
    }

    private static final List<SourceFormat> FORMATS = List.of(SourceFormat.values());

    /** Adds a feature's values, and returns its station. */
    public Summary add(AttributeValues values) throws S112Exception {
        StationIndex.Entry station = index.stationOf(values);
        if (station.number() == summaries.size()) {
            summaries.add(new Summary(station));
        }
        Summary summary = summaries.get(station.number());
        summary.add(values);
        return summary;
    }

    /** Returns the stations in the order in which they were first heard. */
    public List<Summary> all() {
        return Collections.unmodifiableList(summaries);
    }

    /** Returns a warning sentence for each moving source, for use with an output that shows stations. */
    public List<Message> movingSources() {
        return summaries.stream()
                .filter(summary -> summary.station().isMoving())
                .map(summary -> Message.of(
                                summary.station() + " was heard at too many places to show each as a station. "
                                        + Counts.count(summary.count(), "report")
                                        + " from its further places are shown as one station with no level. "
                                        + "To leave the source out, give ")
                        .then(OptionName.MMSI)
                        .then(" with the others."))
                .toList();
    }

    public Optional<Instant> first() {
        return summaries.stream().flatMap(summary -> summary.first().stream()).min(Comparator.naturalOrder());
    }

    public Optional<Instant> last() {
        return summaries.stream().flatMap(summary -> summary.last().stream()).max(Comparator.naturalOrder());
    }

    /** Returns the time of the latest observation in minutes since 1970, if any is dated. */
    public OptionalInt lastMinute() {
        return last().stream()
                .mapToInt(time -> (int) (time.getEpochSecond() / 60))
                .findFirst();
    }
}
