package io.github.s112.catalogue.findings;

/**
 * A row of the table of findings that the user knows of, and accepts.
 *
 * @param place the table's name and the row's line
 * @param check the check's id
 * @param file a file's name or the end of its path; empty for any file
 * @param feature a feature's id; empty for any feature
 */
public record KnownFinding(String place, String check, String file, String feature, String reason) {
    boolean matches(Check found, Location at) {
        if (!found.id().equalsIgnoreCase(check) || !(feature.isEmpty() || feature.equals(at.feature()))) {
            return false;
        }
        return file.isEmpty() || plain(at.file()).endsWith(plain(file));
    }

    private static String plain(String path) {
        return ("/" + path.replace('\\', '/').replace('!', '/')).replaceAll("/(\\.?/)+", "/");
    }
}
