/** Workbooks, whose sheets are turned into text for the table reader. */
@NullMarked
package io.github.s112.imports.internal.workbook;

import org.jspecify.annotations.NullMarked;
