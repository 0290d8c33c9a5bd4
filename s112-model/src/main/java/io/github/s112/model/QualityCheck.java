package io.github.s112.model;

/** What raised a level's quality flag. */
public enum QualityCheck implements Coded {
    /** The source's own flag, or one whose meaning is not known. */
    PUBLISHER(1, "publisher", "The source's own flag, or one whose meaning is not known.");

    private final int code;
    private final String label;
    private final String definition;

    QualityCheck(int code, String label, String definition) {
        this.code = code;
        this.label = label;
        this.definition = definition;
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String definition() {
        return definition;
    }
}
