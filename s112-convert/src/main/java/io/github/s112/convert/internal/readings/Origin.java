package io.github.s112.convert.internal.readings;

/** The version of a file that first gave a reading. */
public record Origin(FileKey file, String sha256) {}
