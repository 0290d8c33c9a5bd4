package io.github.s112.imports.internal.table;

import io.github.s112.io.text.Numbers;
import io.github.s112.model.TableOptions;

/** The decimal marks that a column is known to use. They show whether 1,234 is about one or about a thousand. */
record DecimalMarks(boolean points, boolean commas) {
    static final DecimalMarks NONE = new DecimalMarks(false, false);

    /** Returns these marks together with the mark of one more cell. A cell such as 1,234 proves nothing. */
    DecimalMarks with(String cell) {
        boolean showsPoint = !points && cell.contains(".");
        boolean showsComma = !commas && cell.contains(",");
        return (showsPoint || showsComma) && !Numbers.mayBeThousands(cell)
                ? new DecimalMarks(points || showsPoint, commas || showsComma)
                : this;
    }

    /** Returns whether the mark in a cell may as well be a thousands separator. */
    boolean leaveOpen(String cell, TableOptions.LevelUnit unit) {
        if (!Numbers.mayBeThousands(cell)) {
            return false;
        }
        boolean isComma = cell.contains(",");
        boolean isKnownAsDecimal = isComma ? commas : points;
        boolean otherMarkIsDecimal = isComma ? points : commas;
        return !isKnownAsDecimal && (Numbers.runsToThousands(unit) || otherMarkIsDecimal);
    }
}
