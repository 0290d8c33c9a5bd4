package io.github.s112.convert;

import io.github.s112.convert.internal.diff.Differences;
import io.github.s112.convert.internal.diff.FeatureComparison;
import io.github.s112.convert.internal.summary.Tally;
import io.github.s112.io.files.Staging;
import io.github.s112.io.formats.ProgramVersion;
import io.github.s112.io.json.JsonValues;
import io.github.s112.model.text.Counts;
import io.github.s112.model.text.ValueText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The differences between any two inputs, such as two issues of a dataset. {@code toString()} gives the text that
 * {@code s112 diff} prints.
 *
 * <pre>{@code
 * Comparison.of(Path.of("old.gml"), Path.of("new.gml")).differences().forEach(System.out::println);
 * }</pre>
 *
 * <p>The features are compared, and not the files. So the format, the order of the features and the header make no
 * difference.
 */
public final class Comparison {
    private final Differences differences;
    private final Tally older;
    private final Tally newer;
    private final List<Conversion> sides;

    private Comparison(Conversion before, Conversion after) throws IOException {
        sides = List.of(before, after);
        try (FeatureComparison comparison = new FeatureComparison()) {
            older = before.visit(comparison::addOld);
            newer = after.visit(comparison::addNew);
            differences = Caller.run(after.settings.wording(), comparison::finish);
        }
    }

    /** Compares two files or folders. */
    public static Comparison of(Path before, Path after) throws IOException {
        return of(Conversion.from(before), Conversion.from(after));
    }

    /** Compares what two conversions give, each with its own options. No dataset is written. */
    public static Comparison of(Conversion before, Conversion after) throws IOException {
        return new Comparison(before, after);
    }

    /** Returns whether any feature was added, removed or changed. */
    public boolean differs() {
        return !differences.isEmpty();
    }

    /** Returns the differences, station by station and then in the order of time. */
    public List<Difference> differences() {
        return differences.all();
    }

    /** Returns what became of the old input's records. A record that was rejected was not compared. */
    public Summary oldSummary() {
        return older;
    }

    /** Returns what became of the new input's records. */
    public Summary newSummary() {
        return newer;
    }

    /** Returns the result as a JSON object. */
    public String toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("differs", differs());
        json.put("unchanged", differences.unchanged());
        json.put("old", counts(older));
        json.put("new", counts(newer));
        json.put("stations", differences.json());
        json.put("version", ProgramVersion.TEXT);
        return JsonValues.indented(json);
    }

    private static Map<String, Object> counts(Tally side) {
        return new TreeMap<>(
                Map.of("features", side.features(), "rejected", side.rejected(), "warnings", side.warnings()));
    }

    /** Writes {@link #toJson()} to a file. It refuses to replace one of the inputs. */
    public void writeJson(Path file) throws IOException {
        Caller.run(sides.get(1).settings.wording(), () -> {
            try (Staging ofOld = sides.get(0).staging();
                    Staging ofNew = sides.get(1).staging()) {
                // Each staging knows the inputs of one side, so both must accept the file.
                ofOld.add(file);
                ofNew.add(file).write(toJson());
                ofNew.commit();
                return file;
            }
        });
    }

    @Override
    public String toString() {
        List<String> lines = new ArrayList<>(differences.lines());
        lines.add(
                differs()
                        ? "Differences at " + Counts.count(differences.stationCount(), "station") + "; "
                                + Counts.count(differences.unchanged(), "feature") + " unchanged."
                        : "No differences in " + Counts.count(differences.unchanged(), "feature") + ".");
        addRejected("old", older, lines);
        addRejected("new", newer, lines);
        return lines.stream().map(line -> ValueText.printable(line) + "\n").collect(Collectors.joining());
    }

    private static void addRejected(String side, Tally tally, List<String> lines) {
        if (tally.rejectedCount() > 0) {
            lines.add("Not compared: " + Counts.count(tally.rejectedCount(), "rejected record") + " of the " + side
                    + " input. Inspect that input to see why.");
        }
    }
}
