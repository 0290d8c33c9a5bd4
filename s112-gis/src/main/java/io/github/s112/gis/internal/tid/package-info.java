/** CARIS tide files, with which surveyors reduce soundings. */
@NullMarked
package io.github.s112.gis.internal.tid;

import org.jspecify.annotations.NullMarked;
