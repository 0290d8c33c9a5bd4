/** The S-112 feature, its attribute table and its listed values. Every type here is immutable, builders aside. */
@NullMarked
package io.github.s112.model;

import org.jspecify.annotations.NullMarked;
