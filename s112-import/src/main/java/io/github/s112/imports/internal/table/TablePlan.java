package io.github.s112.imports.internal.table;

import io.github.s112.model.TableOptions;
import io.github.s112.model.messages.OptionName;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What the survey of a table found out. The last pass reads the rows by this plan, which it cannot change.
 *
 * @param dateOrder the order of day, month and year; null if no date needs one
 * @param decimalMarks the decimal marks of each column of levels
 * @param usesPlaceholderMmsi whether a row with no MMSI gets the placeholder of nine zeros
 * @param furtherSamples says by a row's number, from 0, whether another sample is nearer to the whole minute
 * @param settledOffsets by a row's number, the offset from UTC of a time in an hour that comes twice
 * @param statedByRows the units, datums and zones of the rows
 * @param allRowsNameAZone whether each row has a cell with its time zone
 * @param unneededOptions the options for the station that no row needed
 * @param unusedMarkers the user's markers for a missing value that no cell holds
 */
record TablePlan(
        TableOptions.@Nullable DateOrder dateOrder,
        Map<LevelColumn, DecimalMarks> decimalMarks,
        boolean usesPlaceholderMmsi,
        IntPredicate furtherSamples,
        Map<Integer, ZoneOffset> settledOffsets,
        Set<Object> statedByRows,
        boolean allRowsNameAZone,
        List<OptionName> unneededOptions,
        List<String> unusedMarkers) {}
