package io.github.s112.imports.internal.publishers;

import io.github.s112.imports.internal.table.Rows;
import io.github.s112.imports.internal.table.Table;
import io.github.s112.imports.internal.table.TableText;
import io.github.s112.model.S112Exception;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;

/** The list of publishers. */
public final class Publishers {
    public static final List<Publisher> ALL = List.of(
            new NoaaService(),
            new NoaaWebsite(),
            new Meds(),
            new Bodc(),
            new Gesla(),
            new Kartverket(),
            new KartverketText(),
            new Waterinfo(),
            new Noos(),
            new UsgsRdb(),
            new Shom(),
            new Zrxp(),
            new Toa5(),
            new Caris());

    private Publishers() {}

    public static boolean knows(String start) {
        return ALL.stream().anyMatch(publisher -> publisher.knows(start));
    }

    /** Returns the table in JSON records. If the publisher is recognised, the table has the publisher's extra facts. */
    public static Table tableOf(Rows records) {
        return Shom.knows(records) ? Shom.open(records) : Table.plain(records);
    }

    /** Returns the table in a text. If the publisher is recognised, the table has the publisher's extra facts. */
    public static Table tableIn(TableText text) throws IOException {
        for (Publisher publisher : ALL) {
            if (publisher.knows(text.start())) {
                if (publisher.readsEachBlock()) {
                    return publisher.open(text);
                }
                failAt(text.secondHeader(), text);
                Table table = publisher.open(text);
                failAt(text.contradictingLine(), text);
                return table;
            }
        }
        return Table.plain(text.rows());
    }

    private static void failAt(OptionalLong secondHeader, TableText text) throws S112Exception {
        if (secondHeader.isPresent()) {
            throw new S112Exception(
                    S112Exception.Kind.CANNOT_RUN,
                    text.name() + ":" + secondHeader.getAsLong()
                            + ": a second header differs from the first, so the rows below it may be of another station, datum or zone. Keep each download as a file of its own.");
        }
    }
}
