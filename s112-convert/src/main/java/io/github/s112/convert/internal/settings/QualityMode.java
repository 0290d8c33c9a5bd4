package io.github.s112.convert.internal.settings;

/** Whether levels are tested, and what becomes of those that fail. */
public enum QualityMode {
    OFF,
    FLAG,
    WITHHOLD
}
