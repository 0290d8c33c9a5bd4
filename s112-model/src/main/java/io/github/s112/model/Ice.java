package io.github.s112.model;

/** Whether there is ice on the water. */
public enum Ice implements Coded {
    /** The station sees no ice. */
    NO(1, "no", "The station sees no ice."),
    /** The station sees ice. */
    YES(2, "yes", "The station sees ice.");

    private final int code;
    private final String label;
    private final String definition;

    Ice(int code, String label, String definition) {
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
