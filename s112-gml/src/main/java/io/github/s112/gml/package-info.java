/** S-112 datasets as S-100 Part 10b GML. Start with {@link io.github.s112.gml.Gml}. */
@NullMarked
package io.github.s112.gml;

import org.jspecify.annotations.NullMarked;
