package io.github.s112.convert.internal.diff;

import io.github.s112.convert.Difference;
import io.github.s112.model.Attribute;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.text.Counts;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.model.values.StampCalendar;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Features of one station that follow each other, and that all differ in the same way. */
final class ChangedSpan implements Difference {
    final StationIndex.Entry station;
    private final Change change;
    private final IntSummaryStatistics minutes = new IntSummaryStatistics();
    private boolean isDated;
    private boolean allHaveLevels = true;
    private int largestMillimetres;

    /** What the text calls the station. */
    String label = "";

    ChangedSpan(StationIndex.Entry station, Change change) {
        this.station = station;
        this.change = change;
    }

    void add(AttributeValues values, int millimetres) {
        minutes.accept(values.minute());
        isDated = values.has(Attribute.OBSERVATION_TIME);
        allHaveLevels &= LevelFlags.hasLevel(values);
        if (Math.abs(millimetres) > Math.abs(largestMillimetres)) {
            largestMillimetres = millimetres;
        }
    }

    @Override
    public String station() {
        return station.toString();
    }

    @Override
    public String kind() {
        return change.kind().id();
    }

    @Override
    public long count() {
        return minutes.getCount();
    }

    @Override
    public Optional<Instant> first() {
        return time(minutes.getMin());
    }

    @Override
    public Optional<Instant> last() {
        return time(minutes.getMax());
    }

    private Optional<Instant> time(int minute) {
        return isDated ? Optional.of(Instant.ofEpochSecond(60L * minute)) : Optional.empty();
    }

    @Override
    public Optional<BigDecimal> largestChange() {
        return change.kind() == Change.Kind.CHANGED
                ? Optional.of(new BigDecimal(BigDecimal.valueOf(largestMillimetres, 3)
                        .stripTrailingZeros()
                        .toPlainString()))
                : Optional.empty();
    }

    Map<String, Object> json() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("kind", kind());
        json.put("count", count());
        first().ifPresent(time -> json.put("from", time.toString()));
        last().ifPresent(time -> json.put("to", time.toString()));
        largestChange().ifPresent(metres -> json.put("largestChange", metres));
        json.put("text", toString());
        return json;
    }

    @Override
    public String toString() {
        String first = StampCalendar.text(minutes.getMin(), isDated).replace(" UTC", "");
        String last = StampCalendar.text(minutes.getMax(), isDated).replace(" UTC", "");
        String day = "";
        if (StampCalendar.day(minutes.getMin()) == StampCalendar.day(minutes.getMax())) {
            int clockAt = first.lastIndexOf(' ') + 1;
            day = " (" + first.substring(0, clockAt).replace(",", "").strip() + ")";
            first = first.substring(clockAt);
            last = last.substring(clockAt);
        }
        return label + ": " + Counts.count(count(), allHaveLevels ? "level" : "report")
                + (first.equals(last) ? " at " + first : " from " + first + " to " + last)
                + " " + change.words()
                + largestChange()
                        .map(metres -> (count() == 1 ? " by " : " by up to ") + (metres.signum() > 0 ? "+" : "")
                                + metres + " m")
                        .orElse("")
                + day;
    }
}
