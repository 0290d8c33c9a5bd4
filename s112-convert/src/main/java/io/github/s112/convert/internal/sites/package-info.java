/** Where each Environmental site was, and what it was called, at any moment of a log. */
@NullMarked
package io.github.s112.convert.internal.sites;

import org.jspecify.annotations.NullMarked;
