package io.github.s112.catalogue.types;

/** What a catalogue says of an item for people to read. Either may be empty. */
public record ItemText(String name, String definition) {}
