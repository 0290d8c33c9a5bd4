package io.github.s112.catalogue.types;

/** The name and the definition of a catalogue's item, for people to read. Either may be empty. */
public record ItemText(String name, String definition) {}
