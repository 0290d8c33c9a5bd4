/**
 * Reads the files of services that publish water levels. Each publisher's class recognises that service's files, reads
 * the facts in their header, and translates their flags.
 */
@NullMarked
package io.github.s112.imports.internal.publishers;

import org.jspecify.annotations.NullMarked;
