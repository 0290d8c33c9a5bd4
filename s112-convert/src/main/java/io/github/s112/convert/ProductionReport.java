package io.github.s112.convert;

import java.util.List;

/**
 * What a {@link Production} did, or for a dry run what it would do. {@code toString()} gives the text that the command
 * prints. Datasets are given by their file names. Only this library implements it, and methods may be added.
 */
public interface ProductionReport {
    /** Returns the datasets that were issued for the first time. */
    List<String> newDatasets();

    /** Returns the datasets that got a later issue. */
    List<String> issuedAgain();

    /** Returns the datasets that would now be empty, and so were moved to the history. */
    List<String> withdrawn();

    /** Returns the other datasets of the archive. */
    List<String> unchanged();

    /** Returns what someone must look into, such as a file that could not be read or a dataset that was altered. */
    List<String> problems();

    /** Returns the stations that have fewer usable levels than {@link Production#requireComplete} asks for. */
    List<String> stationsFallingShort();

    /** Returns what else the user should know, each in a sentence or two. */
    List<String> warnings();

    /** Returns whether there is no problem and no station falls short. If not, the command exits with 1. */
    default boolean succeeded() {
        return problems().isEmpty() && stationsFallingShort().isEmpty();
    }

    /** Returns all of the report as a JSON object, with the figures for each station. */
    String toJson();
}
