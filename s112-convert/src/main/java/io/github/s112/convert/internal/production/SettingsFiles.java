package io.github.s112.convert.internal.production;

import io.github.s112.convert.internal.archive.ArchiveChange;
import io.github.s112.convert.internal.archive.Issue;
import io.github.s112.convert.internal.network.Network;
import io.github.s112.io.bytes.Sha256;
import io.github.s112.io.formats.ProgramVersion;
import io.github.s112.model.S112Exception;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The network file, the station list and the corrections, as they were when a run began. */
final class SettingsFiles {
    private static final int DIGITS_IN_A_NAME = 12;

    private final Map<String, Path> files;
    private final Map<String, String> checksums = new LinkedHashMap<>();

    SettingsFiles(Network network) throws IOException {
        files = network.settingsFiles();
        for (Map.Entry<String, Path> file : files.entrySet()) {
            checksums.put(file.getKey(), Sha256.of(file.getValue()));
        }
    }

    /** Returns a text that changes if one of the files does, or the program. */
    String fingerprint() {
        return ProgramVersion.TEXT + " " + checksums;
    }

    private String keptAs(String part) {
        return "history/settings/" + Objects.requireNonNull(checksums.get(part)).substring(0, DIGITS_IN_A_NAME) + "-"
                + Objects.requireNonNull(files.get(part)).getFileName();
    }

    /** Returns the files as the manifest records them. */
    Map<String, Object> json() {
        Map<String, Object> json = new LinkedHashMap<>();
        checksums.forEach(
                (part, sha256) -> json.put(part, new TreeMap<>(Map.of("file", keptAs(part), "sha256", sha256))));
        return json;
    }

    /** Returns the names of the files that are not as they were for an issue. */
    List<String> changedSince(Issue issue) {
        return files.entrySet().stream()
                .filter(file -> hasChanged(file.getKey(), issue))
                .map(file -> String.valueOf(file.getValue().getFileName()))
                .toList();
    }

    /** Returns whether one file, such as "stations", is known to have been different for an issue. */
    boolean hasChanged(String part, Issue issue) {
        return issue.details().get("settings") instanceof Map<?, ?> earlier
                && !Objects.equals(
                        checksums.get(part), earlier.get(part) instanceof Map<?, ?> file ? file.get("sha256") : null);
    }

    /** Adds to the history the versions that it does not yet have. */
    void keepIn(ArchiveChange change) throws IOException {
        for (Map.Entry<String, Path> file : files.entrySet()) {
            if (!Files.exists(change.existing(keptAs(file.getKey())))) {
                change.write(keptAs(file.getKey()), out -> Files.copy(file.getValue(), out));
            }
        }
    }

    /** The lists are read again for each month, so an edit during a run could leave datasets that do not agree. */
    void failIfChanged() throws IOException {
        for (Map.Entry<String, Path> file : files.entrySet()) {
            if (!Sha256.of(file.getValue()).equals(checksums.get(file.getKey()))) {
                throw new S112Exception(
                        S112Exception.Kind.CANNOT_RUN,
                        file.getValue() + " was changed during the run, so the archive was left as it is. Run again.");
            }
        }
    }
}
