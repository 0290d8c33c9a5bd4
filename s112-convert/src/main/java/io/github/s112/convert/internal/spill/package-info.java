/** Reports and features that wait on disk. The bytes never outlive the process. */
@NullMarked
package io.github.s112.convert.internal.spill;

import org.jspecify.annotations.NullMarked;
