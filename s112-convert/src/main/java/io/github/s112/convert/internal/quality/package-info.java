/** The stages that find conflicts and test levels, and the classes that hold levels until they are tested. */
@NullMarked
package io.github.s112.convert.internal.quality;

import org.jspecify.annotations.NullMarked;
