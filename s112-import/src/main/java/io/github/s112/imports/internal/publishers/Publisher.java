package io.github.s112.imports.internal.publishers;

import io.github.s112.imports.internal.table.Table;
import io.github.s112.imports.internal.table.TableText;
import java.io.IOException;

/** A service whose files can be recognised by their content. */
public interface Publisher {
    /**
     * A publisher's entry in the manual.
     *
     * @param name the publisher's name
     * @param stated the facts that the publisher's files give, such as the unit
     * @param keptOff the flags that stop a level from being converted to chart datum
     */
    record Description(String name, String stated, String keptOff) {}

    Description description();

    boolean knows(String start);

    /** Returns whether a file may have several headers, each of which holds for the rows under it. */
    default boolean readsEachBlock() {
        return false;
    }

    /**
     * Returns the file's table. The publisher's flags are translated into the words that any table may use, such as
     * "suspect". Unknown flags are passed on unchanged.
     */
    Table open(TableText text) throws IOException;
}
