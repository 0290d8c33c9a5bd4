package io.github.s112.catalogue.findings;

/**
 * Where a fault is. A text that does not apply is empty, and a number that is not known is 0.
 *
 * @param feature the id of the feature; in a catalogue the item's code; in a log the station
 * @param path the attribute, with the complex attributes around it
 */
public record Location(String file, long line, int column, String feature, String path) {
    /** For a fault of the run as a whole. */
    public static final Location NOWHERE = of("");

    public static Location of(String file) {
        return new Location(file, 0, 0, "", "");
    }

    public Location at(long atLine) {
        return at(atLine, 0);
    }

    public Location at(long atLine, int atColumn) {
        return new Location(file, atLine, atColumn, feature, path);
    }

    public Location in(String inFeature, String atPath) {
        return new Location(file, line, column, inFeature, atPath);
    }
}
