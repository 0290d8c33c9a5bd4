package io.github.s112.convert.internal.corrections;

import io.github.s112.convert.internal.spill.ReportQueue;
import io.github.s112.convert.internal.stages.InputMix;
import io.github.s112.convert.internal.stages.Stage;
import io.github.s112.convert.internal.stages.StageContext;
import io.github.s112.io.bytes.FingerprintSet;
import io.github.s112.model.Attribute;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.model.values.LevelSums;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/**
 * Drops a reading if the input also has it as a person left it. For example, a raw log may be read together with a
 * dataset in which one of its levels was withheld. The raw level must not come back.
 *
 * <p>The person's version may come later in the input, so reports wait until the end if the input may hold one. This
 * stage comes before the filters, which could leave out the person's version and keep the other.
 */
public final class EditedCopies implements Stage {
    /**
     * A single dataset is held for only this many features, so that a large one can be written while it is read. It has
     * a reading twice only if someone joined two datasets.
     */
    private static final int MOST_HELD_OF_ONE_INPUT = 100_000;

    private final StageContext context;
    private final ReportConsumer next;
    private final ReportQueue waiting = new ReportQueue();
    private final StationIndex stations = new StationIndex();

    /** The readings that were heard in a touched version, each together with that version. */
    private final FingerprintSet touched = new FingerprintSet();

    /** The touched readings, each once by itself and once with its shift in time. */
    private final FingerprintSet shifts = new FingerprintSet();

    private boolean anyIsTouched;
    private long heard;

    /** What was done to a reading. A later constant wins over an earlier one. */
    private enum Version {
        UNTOUCHED,
        CORRECTED,
        EDITED_BY_HAND,
        WITHHELD
    }

    public EditedCopies(StageContext context, ReportConsumer next) {
        this.context = context;
        this.next = next;
    }

    @Override
    public void accept(Report report) throws IOException {
        if (context.inputMix == InputMix.NO_DATASET) {
            next.accept(report);
            return;
        }
        Version version = versionOf(report.values());
        if (version != Version.UNTOUCHED) {
            note(report, version);
        }
        boolean isOneInput = context.inputMix == InputMix.ONE_INPUT;
        if (!isOneInput
                || (++heard <= MOST_HELD_OF_ONE_INPUT
                        && (report.kind() == Report.Kind.FEATURE || !waiting.isEmpty()))) {
            waiting.add(report);
        } else {
            if (!waiting.isEmpty()) {
                endRun();
            }
            pass(report);
        }
    }

    private static Version versionOf(AttributeValues values) {
        if (LevelFlags.isWithheld(values)
                || (LevelFlags.isFlaggedByTestOrOperator(values) && !values.has(Attribute.WATER_LEVEL_INC_TIDE))) {
            return Version.WITHHELD;
        }
        return LevelSums.isEditedByHand(values)
                ? Version.EDITED_BY_HAND
                : LevelFlags.isCorrected(values) ? Version.CORRECTED : Version.UNTOUCHED;
    }

    private void note(Report report, Version version) {
        AttributeValues values = report.values();
        StationIndex.Entry station = isComplete(values) ? stations.stationIfRoom(values) : null;
        if (station == null) {
            return;
        }
        anyIsTouched = true;
        long reading = reading(values);
        for (long key : List.of(byNumber(station), bySite(values), byPlace(values), bySource(values))) {
            touched.addPair(who(key, values, version), reading);
        }
        long who = who(byNumber(station), values, Version.CORRECTED);
        boolean isNewReading = shifts.addPair(who, reading);
        if (shifts.addPair(mix(who, values.get(Attribute.TIME_CORRECTION)), reading) && !isNewReading) {
            warn(
                    values,
                    "in the input twice, shifted to two different times. Give the corrections again, so that both copies get the same time.");
        }
    }

    private void warn(AttributeValues values, String words) {
        context.tally().warn(WarningKind.CORRECTION, values, "reading", words);
    }

    private static long byNumber(StationIndex.Entry station) {
        return mix(1, station.number());
    }

    /** The station list may have renamed or moved the station in the person's version. Its site stays the same. */
    private static long bySite(AttributeValues values) {
        return mix(
                mix(2, bySource(values)),
                Objects.hashCode(StationIdentity.of(values).siteText()));
    }

    /** The station list may have given a name and a site to a station that sends neither. */
    private static long byPlace(AttributeValues values) {
        return mix(mix(mix(3, bySource(values)), values.get(Attribute.LATITUDE)), values.get(Attribute.LONGITUDE));
    }

    private static long bySource(AttributeValues values) {
        return mix(4, values.get(Attribute.SOURCE_ID));
    }

    /** Makes one number from two. Different pairs are very unlikely to give the same number. */
    private static long mix(long first, long second) {
        return FingerprintSet.mixHigh(FingerprintSet.mixLow(0, first), second);
    }

    private static boolean isComplete(AttributeValues values) {
        return values.has(Attribute.SOURCE_ID) && values.hasPosition() && values.hasTimeStamp();
    }

    /** Combines the station, the version and the kind of level. A prediction is not a copy of a measurement. */
    private static long who(long station, AttributeValues values, Version version) {
        int kind = !LevelFlags.hasLevel(values) ? 0 : LevelFlags.isMeasured(values) ? 1 : 2;
        return mix(mix(station, version.ordinal()), kind);
    }

    /** Packs the time and the level as they were sent. The level is in centimetres, as all releases have those. */
    private static long reading(AttributeValues values) {
        long minute = values.minute() - (long) values.get(Attribute.TIME_CORRECTION);
        return minute << Integer.SIZE | Integer.toUnsignedLong(LevelSums.centimetres(LevelSums.asSent(values)));
    }

    private void pass(Report report) throws IOException {
        if (anyIsTouched && hasBetterVersion(report.values())) {
            context.tally().duplicate();
        } else {
            next.accept(report);
        }
    }

    private boolean hasBetterVersion(AttributeValues values) {
        if (!isComplete(values)) {
            return false;
        }
        StationIndex.Entry station = stations.known(values);
        StationIdentity identity = StationIdentity.of(values);
        if ((station != null && hasBetterVersion(byNumber(station), values))
                || (identity.siteText() != null && hasBetterVersion(bySite(values), values))
                || (identity.siteText() == null
                        && identity.name() == null
                        && hasBetterVersion(byPlace(values), values))) {
            return true;
        }
        if (identity.siteText() == null
                && versionOf(values) == Version.UNTOUCHED
                && hasBetterVersion(bySource(values), values)) {
            warn(
                    values,
                    "equal in time and level to one that was withheld or corrected at another station of this MMSI. If the two are one station, give the station list again, or the raw level stays in the output.");
        }
        return false;
    }

    private boolean hasBetterVersion(long station, AttributeValues values) {
        Version own = versionOf(values);
        long reading = reading(values);
        for (Version better : Version.values()) {
            if (better.compareTo(own) > 0 && touched.containsPair(who(station, values, better), reading)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void endRun() throws IOException {
        waiting.drain(this::pass);
    }

    @Override
    public void close() throws IOException {
        waiting.close();
    }
}
