/** Joins the observations of Environmental sites to their positions and names: the stage and its rules. */
@NullMarked
package io.github.s112.convert.internal.sites;

import org.jspecify.annotations.NullMarked;
