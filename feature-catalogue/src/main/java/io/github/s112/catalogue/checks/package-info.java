/** Checking XML datasets against a catalogue, as a stream. */
@NullMarked
package io.github.s112.catalogue.checks;

import org.jspecify.annotations.NullMarked;
