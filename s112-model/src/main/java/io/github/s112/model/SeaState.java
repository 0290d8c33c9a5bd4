package io.github.s112.model;

/** The state of the sea on the Beaufort scale. The catalogue code is the Beaufort number plus one. */
public enum SeaState implements Coded {
    /** Beaufort force 0. */
    CALM(1, "calm", "Beaufort force 0."),
    /** Beaufort force 1. */
    LIGHT_AIR(2, "light air", "Beaufort force 1."),
    /** Beaufort force 2. */
    LIGHT_BREEZE(3, "light breeze", "Beaufort force 2."),
    /** Beaufort force 3. */
    GENTLE_BREEZE(4, "gentle breeze", "Beaufort force 3."),
    /** Beaufort force 4. */
    MODERATE_BREEZE(5, "moderate breeze", "Beaufort force 4."),
    /** Beaufort force 5. */
    FRESH_BREEZE(6, "fresh breeze", "Beaufort force 5."),
    /** Beaufort force 6. */
    STRONG_BREEZE(7, "strong breeze", "Beaufort force 6."),
    /** Beaufort force 7. */
    NEAR_GALE(8, "near gale", "Beaufort force 7."),
    /** Beaufort force 8. */
    GALE(9, "gale", "Beaufort force 8."),
    /** Beaufort force 9. */
    STRONG_GALE(10, "strong gale", "Beaufort force 9."),
    /** Beaufort force 10. */
    STORM(11, "storm", "Beaufort force 10."),
    /** Beaufort force 11. */
    VIOLENT_STORM(12, "violent storm", "Beaufort force 11."),
    /** Beaufort force 12. */
    HURRICANE(13, "hurricane", "Beaufort force 12.");

    private final int code;
    private final String label;
    private final String definition;

    SeaState(int code, String label, String definition) {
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

    /** Returns the Beaufort number, 0 to 12. */
    public int beaufort() {
        return code - 1;
    }
}
