package io.github.s112.convert.internal.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import io.github.s112.io.bytes.Sha256;
import io.github.s112.io.files.Failures;
import io.github.s112.io.json.JsonValues;
import io.github.s112.model.messages.BadValue;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.messages.Warnings;
import io.github.s112.model.text.Counts;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The list of an archive's datasets and their earlier issues, which is stored as {@code manifest.json}. */
public final class Manifest {
    public static final String CURRENT = "current/";

    private static final String FILE = "manifest.json";
    private static final int VERSION = 1;
    private static final Pattern ISSUE_IN_ABSTRACT = Pattern.compile("datasetAbstract>Issue (\\d{1,9})");
    private static final int HEADER_BYTES = 1 << 14;

    private final ArchiveChange change;
    private final NavigableMap<String, Issue> current = new TreeMap<>();
    private final List<Issue> history = new ArrayList<>();
    private final Map<String, Integer> lastNumbers = new HashMap<>();

    /** For each month, a checksum of all that its datasets were last made from. */
    private final SortedMap<String, String> months = new TreeMap<>();

    private boolean isChanged;

    private Manifest(ArchiveChange change) {
        this.change = change;
    }

    /** Returns the abstract of a dataset. It lets a lost manifest be made again. */
    public static String abstractOf(int issue) {
        return "Issue " + issue + " of this dataset." + (issue > 1 ? " It replaces all earlier issues." : "");
    }

    /** Reads the manifest. If it is lost or damaged, it is made again from the datasets. */
    public static Manifest read(ArchiveChange change, Warnings warnings) throws IOException {
        Path file = change.existing(FILE);
        Manifest manifest = new Manifest(change);
        boolean isSound = Files.exists(file);
        try {
            if (isSound) {
                manifest.load(file);
            }
        } catch (JsonProcessingException | CharConversionException | BadValue e) {
            isSound = false;
            manifest = new Manifest(change);
            manifest.isChanged = true;
            warnings.warn(
                    WarningKind.OUTPUT,
                    file + " is damaged. It is kept as "
                            + change.moveAside(FILE, "history/manifest-" + change.stamp() + ".json") + ".");
        }
        int found = manifest.findUnlisted(isSound);
        if (found > 0) {
            warnings.warn(
                    WarningKind.OUTPUT,
                    file + " did not list " + Counts.count(found, "dataset")
                            + " of the archive. Each is listed again with the issue that its header gives, but what it was made from is no longer known.");
        }
        return manifest;
    }

    private void load(Path file) throws IOException {
        try (JsonParser json = StoredObject.JSON.createParser(Files.newInputStream(file))) {
            StoredObject stored = StoredObject.read(json);
            stored.checkVersion(VERSION, file);
            stored.objects("datasets").stream()
                    .map(Issue::of)
                    .forEach(issue -> current.put(
                            issue.name(),
                            counted(
                                    issue.file().equals(CURRENT + issue.name())
                                            ? issue
                                            : issue.movedTo(CURRENT + issue.name()))));
            stored.objects("history").stream().map(Issue::of).forEach(issue -> history.add(counted(issue)));
            stored.object("months")
                    .fields()
                    .forEach((month, checksum) -> months.put(String.valueOf(month), String.valueOf(checksum)));
        } catch (FileSystemException e) {
            throw Failures.reading(file.toString(), e);
        }
    }

    private Issue counted(Issue issue) {
        lastNumbers.merge(issue.name(), issue.number(), Math::max);
        return issue;
    }

    /** Adds the datasets that are in the folders but not in the manifest, and returns how many there are. */
    private int findUnlisted(boolean isSound) throws IOException {
        int found = 0;
        for (String name : namesIn(CURRENT)) {
            if (Issue.isDatasetName(name) && !current.containsKey(name)) {
                Issue issue = found(name, CURRENT + name);
                current.put(name, issue);
                forget(issue.month());
                found++;
            }
        }
        Set<String> listed = history.stream().map(Issue::file).collect(Collectors.toSet());
        for (String folder : isSound && found == 0 ? List.<String>of() : namesIn("history")) {
            for (String name : folder.startsWith("issue-") ? namesIn("history/" + folder) : List.<String>of()) {
                String file = "history/" + folder + "/" + name;
                if (Issue.isDatasetName(name) && !listed.contains(file)) {
                    history.add(found(name, file));
                    found++;
                }
            }
        }
        isChanged |= found > 0;
        return found;
    }

    private List<String> namesIn(String folder) {
        return Stream.of(Objects.requireNonNullElse(
                        change.existing(folder).toFile().list(), new String[0]))
                .sorted()
                .toList();
    }

    private Issue found(String name, String file) throws IOException {
        Path path = change.existing(file);
        String sha256 = Sha256.of(path);
        try (InputStream in = Files.newInputStream(path)) {
            Matcher number = ISSUE_IN_ABSTRACT.matcher(new String(in.readNBytes(HEADER_BYTES), UTF_8));
            return counted(new Issue(
                    name,
                    number.find() ? Integer.parseInt(number.group(1)) : 1,
                    file,
                    sha256,
                    Map.of("recovered", change.time().toString())));
        }
    }

    /** Returns the latest issue of each dataset, by name. */
    public NavigableMap<String, Issue> current() {
        return Collections.unmodifiableNavigableMap(current);
    }

    /** Returns the number for a dataset's next issue. A number is never used twice, even after a dataset was empty. */
    public int nextNumber(String name) {
        return lastNumbers.getOrDefault(name, 0) + 1;
    }

    /** Records a new issue. Any earlier one must have been retired. */
    public void add(Issue issue) {
        current.put(issue.name(), counted(issue));
        isChanged = true;
    }

    /** Notes details that only save time. They are written the next time that something else changes. */
    public void remember(Issue issue) {
        current.put(issue.name(), issue);
    }

    /** Moves an issue to the history, and returns where it will be. */
    public String retire(Issue issue, boolean isAltered) {
        String folder = "history/issue-" + issue.number() + "/";
        String file = folder + issue.name() + (isAltered ? ".altered" : "");
        boolean exists = Files.exists(change.existing(issue.file()));
        Issue retired = issue.movedTo(exists ? change.moveAside(issue.file(), file) : file)
                .with("replaced", change.time().toString());
        String sidecar = issue.name().replace(".GML", ".gfs");
        if (Files.exists(change.existing(CURRENT + sidecar))) {
            change.moveAside(CURRENT + sidecar, folder + sidecar);
        }
        history.add(isAltered ? retired.with(exists ? "altered" : "missing", true) : retired);
        current.remove(issue.name());
        isChanged = true;
        return retired.file();
    }

    /** Returns whether a month's datasets were last made from exactly what has this checksum. */
    public boolean isMadeFrom(YearMonth month, String checksum) {
        return checksum.equals(months.get(month.toString()));
    }

    public void madeFrom(YearMonth month, String checksum) {
        isChanged |= !checksum.equals(months.put(month.toString(), checksum));
    }

    /** Makes sure that a month's datasets are looked at again. */
    public void forget(YearMonth month) {
        isChanged |= months.remove(month.toString()) != null;
    }

    /** Adds the manifest to the change if it has changed, and returns whether it has. */
    public boolean write() throws IOException {
        if (isChanged) {
            Map<String, Object> json = new LinkedHashMap<>();
            json.put("format", "s112 archive");
            json.put("version", VERSION);
            json.put("datasets", current.values().stream().map(Issue::json).toList());
            json.put(
                    "history",
                    history.stream()
                            .sorted(Comparator.comparing(Issue::name).thenComparingInt(Issue::number))
                            .map(Issue::json)
                            .toList());
            json.put("months", months);
            change.write(FILE, out -> out.write(JsonValues.indented(json).getBytes(UTF_8)));
        }
        return isChanged;
    }
}
