package io.github.s112.catalogue;

/**
 * One mistake, and where it is. A text that does not apply is empty, and a number that is not known is 0.
 *
 * @param check the check's id: S-158's, such as {@code 100_0005}, or the toolkit's own
 * @param severity the check's class
 * @param file the input
 * @param line the line, from 1
 * @param column the column, from 1
 * @param feature the id of the feature; in a catalogue the item's code; in a log the station
 * @param path the attribute, with the complex attributes around it, such as {@code timeStamp/UTCDay}
 * @param found the value that was found, cut short if it is long
 * @param allowed what is allowed there
 * @param message what is wrong, in a sentence
 * @param remedy what to do about it
 */
public record Finding(
        String check,
        Severity severity,
        String file,
        long line,
        int column,
        String feature,
        String path,
        String found,
        String allowed,
        String message,
        String remedy) {}
