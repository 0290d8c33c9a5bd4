package io.github.s112.catalogue;

import java.util.List;
import java.util.Map;

/**
 * The outcome of a validation: full counts, and a bounded number of findings as samples. {@code toString()} gives the
 * text that the command prints. Only this library implements it; methods may be added.
 */
public interface ValidationReport {
    /** Returns whether there is no finding of the given severity or a higher one. */
    boolean passes(Severity failOn);

    /** Returns whether there is no critical or error finding, whatever {@link #failOn()} is. */
    default boolean passes() {
        return passes(Severity.ERROR);
    }

    /** Returns the lowest severity that this report treats as a failure. */
    default Severity failOn() {
        return Severity.ERROR;
    }

    /** Returns the report's own verdict: whether its text, its JSON and its page say that the data failed. */
    default boolean failed() {
        return !passes(failOn());
    }

    /** Returns the number of findings that have the given severity. */
    long count(Severity severity);

    /** Returns how many findings each check made, by its id. */
    Map<String, Long> countsByCheck();

    /**
     * Returns the first 100 findings of each check, and the first three of each later file, by class and then by check.
     * Accepted findings are not among them.
     */
    List<Finding> findings();

    /** Returns whether there are more findings than {@link #findings()} has. */
    default boolean isCut() {
        return false;
    }

    /** Returns each file's own verdict, by the file's name. A file passes if it would pass when it is checked alone. */
    default Map<String, Boolean> passedByFile() {
        return Map.of();
    }

    /** Returns the checks that were not run, or not on everything: the reason for each, by its id. */
    default Map<String, String> notChecked() {
        return Map.of();
    }

    /** Returns what else a reader should know, such as a file that was passed over or a dataset's older edition. */
    default List<String> notes() {
        return List.of();
    }

    /** Returns the report as JSON. */
    String toJson();

    /** Returns the report as a page that needs no other file. */
    String toHtml();

    /** Returns the report as JUnit XML, with a test case for each check. */
    String toJUnitXml();
}
