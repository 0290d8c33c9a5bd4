package io.github.s112.imports.internal.table;

import io.github.s112.io.options.TableOptionList;
import io.github.s112.io.text.Numbers;
import io.github.s112.model.Attribute;
import io.github.s112.model.DataDescription;
import io.github.s112.model.QualityCheck;
import io.github.s112.model.TableOptions;
import io.github.s112.model.WaterLevelQuality;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.AttributeValues;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the columns whose headings suggest a flag or a quality. If a level has a flag that is not known to be good, the
 * level is not converted to chart datum.
 */
final class Flags {
    private static final Pattern HEADING = Pattern.compile(
            "(?is).*(flag|(?<!air.|water.)quali|kvalit|kwalit|calidad|inferred|(?<![a-z])(qc|qf|qa|qartod|mrk)(?![a-z])|qc(code|status|level)).*");
    /** The heading of a column that says yes or no. */
    private static final Pattern QUESTION = Pattern.compile(
            "(?i)(is.?)?(estimated|interpolated|infer(red)?|flat|rofc|err(or)?|suspect|doubtful|invalid|bad)\\??");

    private static final int MOST_SHOWN = 12;

    /** A longer cell is a remark or a description of the file, and only its start is searched for doubts. */
    private static final int LONGEST_FIELD = 200;

    private static final int MOST_REMEMBERED = 10_000;

    private final List<Integer> indexes;
    /** The columns that are not otherwise read. A word such as "predicted" or "bad" in one of them still counts. */
    private final List<Integer> others;

    private final BitSet questions = new BitSet();
    private final int predictions;
    private final List<String> good;
    private final Set<String> unusedGood;
    private final Set<String> unknown = new TreeSet<>();

    /** The flag that each text of an unread column stands for. The search is slow, and a table repeats a few texts. */
    private final Map<String, String> flagsOfTexts = new HashMap<>();

    /** For each unread column that has cast doubt on a level, the first text that did. */
    private final Map<String, String> doubtingColumns = new LinkedHashMap<>();

    private final Columns columns;

    /** The meaning of a level's flags. {@code quality} is null if the flags do not mark the level as suspect or bad. */
    record Meaning(DataDescription description, @Nullable WaterLevelQuality quality) {
        static final Meaning NOTHING = new Meaning(DataDescription.OBSERVED, null);
        static final Meaning SUSPECT = new Meaning(DataDescription.UNKNOWN, WaterLevelQuality.SUSPECT);

        /**
         * Combines two meanings. Returns {@code other} if this one says nothing, or if only {@code other} says that the
         * level is not an observation. Otherwise returns this one.
         */
        Meaning and(Meaning other) {
            return equals(NOTHING) || (description.isObservation() && !other.description.isObservation())
                    ? other
                    : this;
        }

        void putInto(AttributeValues values) {
            values.put(Attribute.DATA_DESCRIPTION, description.code());
            if (quality != null) {
                values.put(Attribute.WATER_LEVEL_QUALITY, quality.code());
                values.put(Attribute.WATER_LEVEL_QUALITY_TEST, QualityCheck.PUBLISHER.code());
            }
        }
    }

    /**
     * Finds the columns of flags. In a known publisher's table, the publisher has already interpreted the flags, so
     * only the column with the role {@link Role#QUALITY} counts.
     */
    Flags(Columns columns, TableOptions options, boolean published) {
        this.columns = columns;

        good = options.goodFlags().stream()
                .map(flag -> flag.strip().toLowerCase(Locale.ROOT))
                .toList();
        unusedGood = new LinkedHashSet<>(good);
        indexes = IntStream.range(0, columns.size())
                .filter(i -> i == columns.index(Role.QUALITY)
                        || (!published
                                && !columns.heading(i).isKnown()
                                && isFlag(columns.heading(i).text())))
                .boxed()
                .toList();
        others = IntStream.range(0, published ? 0 : columns.size())
                .filter(i -> !columns.heading(i).isKnown() && !indexes.contains(i))
                .boxed()
                .toList();
        indexes.forEach(i ->
                questions.set(i, QUESTION.matcher(columns.heading(i).text()).matches()));
        predictions = columns.index(Role.PREDICTION);
    }

    static boolean isFlag(String heading) {
        return HEADING.matcher(heading).matches() || QUESTION.matcher(heading).matches();
    }

    Meaning read(List<String> cells) {
        Meaning meaning = Meaning.NOTHING;
        for (int index : indexes) {
            String cell = Columns.cell(cells, index);
            meaning = questions.get(index) && cell.matches("(?i)false|no|n|0") ? meaning : meaning.and(meaning(cell));
        }
        for (int index : others) {
            String cell = Columns.cell(cells, index);
            String flag = doubtIn(cell);
            if (!flag.isEmpty()) {
                doubtingColumns.putIfAbsent(columns.heading(index).text(), cell);
                meaning = meaning.and(meaning(flag));
            }
        }
        return predictions >= 0 && Columns.cell(cells, predictions).matches("(?i)true|yes")
                ? meaning.and(meaning("predicted"))
                : meaning;
    }

    /** Returns the flag that the words in a cell stand for, or an empty text if they cast no doubt. */
    private String doubtIn(String cell) {
        if (cell.isEmpty() || Numbers.isPlainNumber(cell)) {
            return "";
        }
        String lower = cell.toLowerCase(Locale.ROOT);
        unusedGood.remove(lower);
        if (flagsOfTexts.size() > MOST_REMEMBERED) {
            flagsOfTexts.clear();
        }
        String flag = flagsOfTexts.computeIfAbsent(
                cell.substring(0, Math.min(cell.length(), LONGEST_FIELD)),
                text -> text.chars().filter(Character::isLetter).count() < 2 ? "" : Vocabulary.doubt(text));
        return good.contains(lower) ? "" : flag;
    }

    /**
     * Returns the meaning of one flag. The letters "v" and "p" are NOAA's flags for verified and preliminary. Numbers
     * and other letters mean different things at different services, so we do not guess their meaning.
     */
    private Meaning meaning(String flag) {
        String lower = flag.toLowerCase(Locale.ROOT);
        unusedGood.remove(lower);
        return switch (lower) {
            case "", "observed", "measured", "good", "ok" -> Meaning.NOTHING;
            case "v", "verified" -> new Meaning(DataDescription.OBSERVED_CHECKED, null);
            case "p", "preliminary", "raw" -> new Meaning(DataDescription.OBSERVED_RAW, null);
            case "predicted", "prediction", "astronomical" -> new Meaning(DataDescription.PREDICTED, null);
            case "forecast" -> new Meaning(DataDescription.FORECAST, null);
            case "nowcast", "model", "modelled", "modeled" -> new Meaning(DataDescription.NOWCAST, null);
            case "no data", "missing" -> new Meaning(DataDescription.NO_DATA, null);
            case "no sensor" -> new Meaning(DataDescription.NO_SENSOR, null);
            case "mean" -> new Meaning(DataDescription.ESTIMATED, null);
            case "test" -> new Meaning(DataDescription.TEST, null);
            case "estimated", "interpolated", "inferred" ->
                new Meaning(DataDescription.ESTIMATED, WaterLevelQuality.SUSPECT);
            case "suspect", "doubtful", "questionable" -> Meaning.SUSPECT;
            case "bad", "invalid", "fail", "failed" -> new Meaning(DataDescription.UNKNOWN, WaterLevelQuality.BAD);
            default -> {
                if (good.contains(lower)) {
                    yield Meaning.NOTHING;
                }
                String known = doubtIn(flag);
                if (!known.isEmpty()) {
                    yield meaning(known);
                }
                if (unknown.size() <= MOST_SHOWN) {
                    unknown.add(flag);
                }
                yield Meaning.SUSPECT;
            }
        };
    }

    /** Returns the unknown flags that have been read so far, as a list for a message. */
    Optional<String> unknown() {
        return unknown.isEmpty()
                ? Optional.empty()
                : Optional.of(unknown.stream()
                                .limit(MOST_SHOWN)
                                .map(ValueText::quoted)
                                .collect(Collectors.joining(", "))
                        + (unknown.size() > MOST_SHOWN ? " and more" : ""));
    }

    /** Returns the option for good flags. If an unknown flag has a comma, it shows how to name that flag. */
    Message goodFlagsExample() {
        return unknown.stream()
                .filter(flag -> flag.contains(","))
                .findFirst()
                .map(flag -> TableOptionList.GOOD_FLAGS.with("'\"" + flag + "\"'", '"' + flag + '"'))
                .orElse(TableOptionList.GOOD_FLAGS.with("A,B"));
    }

    void warn(String file, ReportSink sink) {
        unknown()
                .ifPresent(flags -> sink.warn(
                        WarningKind.LEVEL,
                        Message.of(
                                        file + ": the meaning of the flags " + flags
                                                + " is not known, so their levels were kept off chart datum. Name those of sound measurements with ")
                                .then(goodFlagsExample())
                                .then(".")));
        doubtingColumns.forEach((heading, cell) -> sink.warn(
                WarningKind.LEVEL,
                file + ": the column " + ValueText.quoted(heading) + " has words such as " + ValueText.quoted(cell)
                        + ", so the levels of those rows were kept off chart datum."));
        if (!unusedGood.isEmpty()) {
            sink.warn(
                    WarningKind.OPTION,
                    Message.of(file + ": no level has the flag "
                                    + unusedGood.stream().map(ValueText::quoted).collect(Collectors.joining(" or "))
                                    + " of ")
                            .then(TableOptionList.GOOD_FLAGS)
                            .then("."));
        }
    }
}
