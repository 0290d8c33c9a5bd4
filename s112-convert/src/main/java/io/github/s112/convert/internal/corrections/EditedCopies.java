package io.github.s112.convert.internal.corrections;

import io.github.s112.convert.internal.spill.ReportQueue;
import io.github.s112.convert.internal.stages.InputMix;
import io.github.s112.convert.internal.stages.Stage;
import io.github.s112.convert.internal.stages.StageContext;
import io.github.s112.io.bytes.FingerprintSet;
import io.github.s112.model.Attribute;
import io.github.s112.model.QualityCheck;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportConsumer;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.LevelFlags;
import io.github.s112.model.values.LevelSums;
import java.io.IOException;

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
                || (LevelFlags.isFlaggedBy(values, QualityCheck.OPERATOR) && LevelFlags.isFlagged(values))) {
            return Version.WITHHELD;
        }
        return LevelSums.isEditedByHand(values)
                ? Version.EDITED_BY_HAND
                : LevelFlags.isCorrected(values) ? Version.CORRECTED : Version.UNTOUCHED;
    }

    private void note(Report report, Version version) {
        StationIndex.Entry station = isComplete(report.values()) ? stations.stationIfRoom(report.values()) : null;
        if (station != null) {
            anyIsTouched = true;
            touched.addPair(who(station, report.values(), version), reading(report.values()));
        }
    }

    private static boolean isComplete(AttributeValues values) {
        return values.has(Attribute.SOURCE_ID) && values.hasPosition() && values.hasTimeStamp();
    }

    /** Packs the station, the version and the kind of level. A prediction is not a copy of a measurement. */
    private static long who(StationIndex.Entry station, AttributeValues values, Version version) {
        int kind = !LevelFlags.hasLevel(values) ? 0 : LevelFlags.isMeasured(values) ? 1 : 2;
        return (long) station.number() << Integer.SIZE | (long) version.ordinal() << Byte.SIZE | kind;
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
        StationIndex.Entry station = isComplete(values) ? stations.known(values) : null;
        if (station == null) {
            return false;
        }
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
