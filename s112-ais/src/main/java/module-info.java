/** AIS sentences, and the met/hydro messages that they carry. */
@SuppressWarnings("module")
module io.github.s112.ais {
    requires transitive io.github.s112.model;
    requires io.github.s112.io;

    exports io.github.s112.ais;
    exports io.github.s112.ais.applications to
            io.github.s112.imports,
            io.github.s112.convert;
    exports io.github.s112.ais.format to
            io.github.s112.imports,
            io.github.s112.convert;
    exports io.github.s112.ais.layouts to
            io.github.s112.imports,
            io.github.s112.convert,
            io.github.s112.trials;
    exports io.github.s112.ais.logs to
            io.github.s112.imports,
            io.github.s112.convert;
    exports io.github.s112.ais.wire to
            io.github.s112.imports,
            io.github.s112.convert,
            io.github.s112.trials;
}
