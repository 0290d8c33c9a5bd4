package io.github.s112.convert.internal.pipeline;

import io.github.s112.convert.internal.settings.ReadingOptions;
import io.github.s112.convert.internal.stages.Stage;
import io.github.s112.convert.internal.stages.StageContext;
import io.github.s112.io.bytes.FingerprintSet;
import io.github.s112.model.Attribute;
import io.github.s112.model.Profile;
import io.github.s112.model.ValueDomain;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.values.AttributeSet;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelSums;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds reports that were heard before: over the whole run, or over the last 24 hours of a live feed. */
final class Duplicates implements Stage {
    private static final int HOURS = 24;
    /** The reported level is compared to the centimetre, as datasets of earlier releases hold no more. */
    private static final int REPORTED = Attribute.REPORTED_WATER_LEVEL.ordinal();

    private final StageContext context;
    private final boolean isDraft;
    private final boolean keepsAll;
    private final ReportConsumer next;
    private final AttributeSet compared;
    private final List<Attribute> comparedTexts;
    private final NavigableMap<Long, HeardReports> earlier = new TreeMap<>();
    private HeardReports current = new HeardReports();
    private long hour;

    Duplicates(StageContext context, ReportConsumer next) {
        this.context = context;
        this.next = next;
        isDraft = context.settings().profile() == Profile.DRAFT;
        keepsAll = context.settings().has(ReadingOptions.KEEP_DUPLICATES);
        // Compare the date even in the draft profile, which does not write it. Otherwise reports of different months
        // could look like duplicates.
        compared = context.written()
                .with(Attribute.OBSERVATION_TIME)
                .without(
                        Attribute.REPEAT_INDICATOR,
                        Attribute.STATION_NAME,
                        Attribute.STATION_ID,
                        Attribute.CHART_DATUM_HEIGHT,
                        Attribute.CHART_DATUM,
                        Attribute.CORRECTION_REASON,
                        Attribute.DATA_TIMEOUT);
        comparedTexts = compared.toList().stream()
                .filter(attribute -> attribute.domain().kind() == ValueDomain.Kind.TEXT)
                .toList();
    }

    /**
     * Returns the ID or name that distinguishes a station from others at the same position, or null. A site needs
     * neither, because it has a number. Its name is not compared, because the name may be heard late.
     */
    private @Nullable String stationText(AttributeValues values) {
        if (isDraft
                || values.has(Attribute.SITE_ID)
                || !(values.has(Attribute.STATION_ID) || values.has(Attribute.STATION_NAME))) {
            return null;
        }
        StationIdentity station = StationIdentity.of(values);
        return station.anonymous() ? null : station.id() != null ? station.id() : station.name();
    }

    @Override
    public void accept(Report report) throws IOException {
        if (keepsAll || add(report.values())) {
            next.accept(report);
        } else {
            context.tally().duplicate();
        }
    }

    @Override
    public void startPeriod(Instant start) {
        long seconds = start.getEpochSecond();
        if (seconds / 3600 > hour) {
            earlier.put(hour, current);
            hour = seconds / 3600;
            current = new HeardReports();
            earlier.headMap(hour - HOURS).clear();
        }
    }

    /** Returns true if the values are new. */
    private boolean add(AttributeValues values) {
        HeardReports.Key key = keyOf(values);
        boolean isNew = current.add(key);
        if (isNew && !earlier.isEmpty()) {
            for (HeardReports reports : earlier.values()) {
                isNew &= !reports.contains(key);
            }
        }
        return isNew;
    }

    private HeardReports.Key keyOf(AttributeValues values) {
        long high = 0;
        long low = 0;
        for (int first = 0; first < AttributeValues.COUNT; first += Integer.SIZE) {
            for (int left = values.presenceBits(compared, first); left != 0; left &= left - 1) {
                int i = first + Integer.numberOfTrailingZeros(left);
                long word = (long) i << 32
                        | Integer.toUnsignedLong(i == REPORTED ? LevelSums.centimetres(values.at(i)) : values.at(i));
                high = FingerprintSet.mixHigh(high, word);
                low = FingerprintSet.mixLow(low, word);
            }
        }
        for (int n = 0; n <= comparedTexts.size() && values.hasAny(AttributeSet.TEXTS); n++) {
            String text = n < comparedTexts.size() ? values.freeText(comparedTexts.get(n)) : stationText(values);
            for (int i = 0; text != null && i < text.length(); i++) {
                long word = (long) (-1 - n) << 32 | text.charAt(i);
                high = FingerprintSet.mixHigh(high, word);
                low = FingerprintSet.mixLow(low, word);
            }
        }
        // The source, the position and the time are compared in every profile, so all copies share them.
        int station = (values.get(Attribute.SOURCE_ID) * 31 + values.get(Attribute.LATITUDE)) * 31
                + values.get(Attribute.LONGITUDE);
        return new HeardReports.Key(station, values.minute(), high, low);
    }
}
