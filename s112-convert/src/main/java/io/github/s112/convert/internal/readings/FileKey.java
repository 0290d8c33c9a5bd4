package io.github.s112.convert.internal.readings;

import io.github.s112.convert.internal.network.OptionTexts;

/** A source's file together with the options that it is read with. Two sources may read one file in two ways. */
public record FileKey(String name, OptionTexts options) {}
