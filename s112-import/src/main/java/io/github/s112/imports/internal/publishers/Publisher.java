package io.github.s112.imports.internal.publishers;

import io.github.s112.imports.internal.table.Table;
import io.github.s112.imports.internal.table.TableText;
import java.io.IOException;

/** A service whose files are known by their content. */
public interface Publisher {
    /** What the manual says of a publisher: what its files state, and which levels its flags keep off chart datum. */
    record Description(String name, String stated, String keptOff) {}

    Description description();

    boolean knows(String start);

    /** Returns the file's table. Its flags are put in the words that any table may use, or passed on if they are not known. */
    Table open(TableText text) throws IOException;
}
