package io.github.s112.convert;

/**
 * A record that could not be used.
 *
 * @param file the input
 * @param line the line, from 1; a format without lines gives the number of the record
 * @param reason the id of the reason, such as {@code bad-checksum}
 * @param detail what is wrong with this record
 * @param advice the usual cause, and what to do about it
 */
public record Rejection(String file, long line, String reason, String detail, String advice) {}
