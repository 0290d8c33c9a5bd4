/** Bytes, threads, files, encodings, XML and JSON, for the other modules alone. */
@SuppressWarnings("module")
module io.github.s112.io {
    requires transitive io.github.s112.model;
    requires transitive java.xml;
    // A module that reads XML or JSON requires the parser itself.
    requires static com.ctc.wstx;
    requires static com.fasterxml.jackson.core;

    exports io.github.s112.io.bytes to
            io.github.s112.catalogue,
            io.github.s112.xml,
            io.github.s112.gml,
            io.github.s112.ais,
            io.github.s112.imports,
            io.github.s112.gis,
            io.github.s112.convert;
    exports io.github.s112.io.files to
            io.github.s112.catalogue,
            io.github.s112.xml,
            io.github.s112.imports,
            io.github.s112.gis,
            io.github.s112.convert;
    exports io.github.s112.io.formats to
            io.github.s112.catalogue,
            io.github.s112.xml,
            io.github.s112.gml,
            io.github.s112.ais,
            io.github.s112.imports,
            io.github.s112.gis,
            io.github.s112.convert,
            io.github.s112.testing;
    exports io.github.s112.io.json to
            io.github.s112.catalogue,
            io.github.s112.imports,
            io.github.s112.gis,
            io.github.s112.convert;
    exports io.github.s112.io.options to
            io.github.s112.catalogue,
            io.github.s112.ais,
            io.github.s112.imports,
            io.github.s112.gis,
            io.github.s112.convert,
            io.github.s112.testing;
    exports io.github.s112.io.text to
            io.github.s112.catalogue,
            io.github.s112.xml,
            io.github.s112.gml,
            io.github.s112.ais,
            io.github.s112.imports,
            io.github.s112.gis,
            io.github.s112.convert;
    exports io.github.s112.io.threads to
            io.github.s112.imports,
            io.github.s112.catalogue,
            io.github.s112.xml,
            io.github.s112.convert;
    exports io.github.s112.io.xml to
            io.github.s112.gis,
            io.github.s112.catalogue,
            io.github.s112.xml,
            io.github.s112.gml,
            io.github.s112.imports,
            io.github.s112.convert;
}
