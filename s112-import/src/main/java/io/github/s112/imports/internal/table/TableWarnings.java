package io.github.s112.imports.internal.table;

import io.github.s112.io.options.TableOptionList;
import io.github.s112.model.Attribute;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.OptionName;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.text.Counts;
import io.github.s112.model.text.ValueText;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names the columns and the options that had no effect on a table. */
final class TableWarnings {
    private static final int MOST_HEADINGS = 10;

    private final TableLayout layout;
    private final String file;
    private final TableOptions options;
    private final Columns columns;
    private final TimeColumns times;

    private final Table table;
    private final @Nullable LevelColumn level;
    private final Map<Attribute, LevelColumn> levelAttributes;
    private final TablePlan plan;
    private final ReportSink sink;

    TableWarnings(TableLayout layout, TablePlan plan, ReportSink sink) {
        this.layout = layout;
        this.plan = plan;
        this.sink = sink;
        file = layout.file;
        options = layout.options;
        columns = layout.columns;
        times = layout.times;

        table = layout.table;
        level = layout.level;
        levelAttributes = layout.levelAttributes;
    }

    void warnOfUnused() {
        List<String> unused = new ArrayList<>(columns.unknown());
        table.ignoredColumns().forEach(heading -> unused.remove(ValueText.quoted(heading)));
        for (Role role : List.of(Role.LEVEL, Role.PREDICTION)) {
            boolean isForTests = role == Role.PREDICTION && level != null && layout.predictions != null;
            if (columns.has(role)
                    && !isForTests
                    && (level == null || level.heading().role() != role)) {
                unused.add(ValueText.quoted(columns.heading(role).text()));
            }
        }
        if (columns.has(Role.CHART_DATUM_HEIGHT)
                && !(columns.heading(Role.CHART_DATUM_HEIGHT).isCode()
                        && columns.attributes().containsKey(Attribute.WATER_LEVEL_INC_TIDE))) {
            unused.add(ValueText.quoted(columns.heading(Role.CHART_DATUM_HEIGHT).text()));
        }
        if (columns.has(Role.DATUM) && columns.attributes().containsKey(Attribute.WATER_LEVEL_INC_TIDE)) {
            unused.add(ValueText.quoted(columns.heading(Role.DATUM).text()));
        }
        if (layout.predictedByPreamble && level != null) {
            sink.warn(
                    WarningKind.LEVEL,
                    file + ": " + (table.title().isEmpty() ? "" : "the sheet's name or ")
                            + "the lines above its header speak of predictions, so its levels were taken as such. If they were measured, head their column \"Observed\".");
        }
        if (!unused.isEmpty() && !table.isPublished()) {
            sink.warn(
                    WarningKind.NOT_READ,
                    Message.of(file + ": these columns were not read: " + firstFew(unused) + ". To read one, give ")
                            .then(MissingOption.mention(TableOptionList.COLUMN, "ROLE=HEADING"))
                            .then("; a reading other than the level must be in its attribute's unit."));
        }
        table.cautions().forEach(caution -> sink.warn(WarningKind.LEVEL, file + ": " + caution));
        if (level != null) {
            sayWhatWasRead(level);
        }
        warnOfDirection();
        LevelColumn levels = level != null ? level : levelAttributes.get(Attribute.WATER_LEVEL_INC_TIDE);
        if (levels != null) {
            overruled(TableOptionList.UNIT, options.unit(), levels.unit(List.of()));
            overruled(
                    TableOptionList.DATUM,
                    options.datum().map(VerticalDatum::shortName),
                    level == null
                            ? "CD"
                            : level.heading().datum() == null
                                    ? null
                                    : level.heading().datum().shortName());
        }
        warnOfOptionsThatRowsOverrule();
        overruled(
                TableOptionList.TIMEZONE,
                options.timezone().map(ZoneId::normalized),
                times.zone() == null ? null : times.zone().normalized());
    }

    /** Tells the summary which column holds the levels, and warns of signs that they are not what they seem. */
    private void sayWhatWasRead(LevelColumn column) {
        boolean isMeasured = !column.isComputed() && !layout.predictedByPreamble;
        sink.levelColumn(column.heading().text(), isMeasured);
        String name = file.replaceFirst(".*[/\\\\]", "");
        if (isMeasured
                && !columns.has(Role.PREDICTION)
                && !Vocabulary.computed(name).isEmpty()) {
            sink.warn(
                    WarningKind.LEVEL,
                    Message.of(file + ": its name speaks of computed levels, but the column "
                                    + ValueText.quoted(column.heading().text())
                                    + " was taken as measured. If it is not, name it with ")
                            .then(MissingOption.mention(TableOptionList.COLUMN, "prediction=HEADING"))
                            .then("."));
        }
        TableOptions.LevelUnit declared = layout.preamble.unit();
        if (declared != null
                && !options.overrules()
                && plan.statedByRows().stream()
                        .anyMatch(used -> used instanceof TableOptions.LevelUnit unit && unit != declared)) {
            sink.warn(
                    WarningKind.LEVEL,
                    file + ": the lines above its header give the unit "
                            + declared.name().toLowerCase(Locale.ROOT)
                            + ", but its levels were read in another. Check which is right.");
        }
    }

    private void warnOfDirection() {
        if (layout.direction == TableLayout.Direction.IN_DOUBT && level != null) {
            sink.warn(
                    WarningKind.LEVEL,
                    Message.of(
                                    file + ": the heading "
                                            + ValueText.quoted(level.heading().text())
                                            + " speaks of a distance, so its values were kept off chart datum. If they are measured down from a sensor, give ")
                            .then(TableOptionList.DOWNWARD)
                            .then(". If they are heights, change the heading."));
        } else if (layout.direction == TableLayout.Direction.UP && options.isDownward()) {
            sink.warn(
                    WarningKind.OPTION,
                    Message.of(file + ": ")
                            .then(TableOptionList.DOWNWARD)
                            .then(
                                    " was not used, because the table has no column of measured levels without a datum."));
        } else if (layout.direction == TableLayout.Direction.DOWN
                && options.datum().filter(datum -> datum != VerticalDatum.GAUGE).isPresent()) {
            sink.warn(
                    WarningKind.OPTION,
                    Message.of(file + ": ")
                            .then(TableOptionList.DATUM)
                            .then(" was not used, because a distance down from a sensor is on the datum gauge."));
        }
    }

    private void warnOfOptionsThatRowsOverrule() {
        List<OptionName> unused = new ArrayList<>(plan.unneededOptions());
        if (level != null
                && level.heading().unit() == null
                && columns.has(Role.UNIT)
                && options.unit()
                        .filter(unit -> !plan.statedByRows().contains(unit))
                        .isPresent()) {
            unused.add(TableOptionList.UNIT);
        }
        if (level != null
                && level.heading().datum() == null
                && layout.direction != TableLayout.Direction.DOWN
                && options.datum()
                        .filter(datum -> !plan.statedByRows().contains(datum))
                        .isPresent()) {
            unused.add(TableOptionList.DATUM);
        }
        if (columns.has(Role.TIMEZONE)
                && options.timezone()
                        .filter(zone -> !plan.statedByRows().contains(zone.normalized()) && plan.allRowsNameAZone())
                        .isPresent()) {
            unused.add(TableOptionList.TIMEZONE);
        }
        if (!plan.statedByRows().isEmpty() && !unused.isEmpty()) {
            sink.warn(
                    WarningKind.OPTION,
                    Message.of(file + ": ")
                            .then(Message.join(
                                    " and ",
                                    unused.stream().map(OptionName::name).toList()))
                            .then(" had no effect, as the file or the station list says that for every row.")
                            .then(remedy(unused)));
        }
    }

    /** Says what the lines above the rows state in place of the unused options, and how to overrule that. */
    private Message remedy(List<OptionName> unused) {
        String stated = Stream.of(
                        Map.entry(TableOptionList.UNIT, Role.UNIT),
                        Map.entry(TableOptionList.DATUM, Role.DATUM),
                        Map.entry(TableOptionList.TIMEZONE, Role.TIMEZONE),
                        Map.entry(TableOptionList.POSITION, Role.LATITUDE))
                .filter(fact -> unused.contains(fact.getKey()))
                .flatMap(fact ->
                        table.stated(fact.getValue()).map(text -> "the " + fact.getValue() + " " + text).stream())
                .collect(Collectors.joining(" and "));
        return stated.isEmpty()
                ? Message.of("")
                : Message.of(" The file gives " + stated + ". If it is wrong, add ")
                        .then(TableOptionList.OVERRULE)
                        .then(".");
    }

    private void overruled(OptionName option, Optional<?> given, @Nullable Object stated) {
        if (given.isPresent() && stated != null && !given.get().equals(stated)) {
            sink.warn(
                    WarningKind.OPTION,
                    Message.of(file + ": ")
                            .then(option.with(
                                    given.get() instanceof Enum<?> unit
                                            ? unit.name().toLowerCase(Locale.ROOT)
                                            : given.get().toString(),
                                    given.get().toString()))
                            .then(" was not used, because the table says "
                                    + (stated.equals(ZoneOffset.UTC)
                                            ? "UTC"
                                            : stated instanceof Enum<?> unit
                                                    ? unit.name().toLowerCase(Locale.ROOT)
                                                    : stated)
                                    + ". If the table is wrong, add ")
                            .then(TableOptionList.OVERRULE)
                            .then("."));
        }
    }

    /** Lists some headings, and counts the rest. */
    static String firstFew(List<String> headings) {
        return headings.size() <= MOST_HEADINGS
                ? String.join(", ", headings)
                : String.join(", ", headings.subList(0, MOST_HEADINGS)) + " and "
                        + Counts.number(headings.size() - MOST_HEADINGS) + " more";
    }
}
