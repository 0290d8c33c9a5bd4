/** Sorting features into stations, and the user's list of stations. */
@NullMarked
package io.github.s112.model.stations;

import org.jspecify.annotations.NullMarked;
