package io.github.s112.catalogue.findings;

/** One finding that is kept to be shown, with its texts cut short and made safe to print. */
public record Sample(Check check, Location location, String found, String allowed, String message, String remedy) {}
