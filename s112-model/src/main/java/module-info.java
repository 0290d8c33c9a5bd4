/** The S-112 feature, its attribute table, and the rows of a station list. */
@SuppressWarnings({"module", "requires-automatic", "requires-transitive-automatic"})
module io.github.s112.model {
    requires transitive org.jspecify;
    requires transitive org.locationtech.jts;
    requires static jakarta.xml.bind;

    exports io.github.s112.model;
    exports io.github.s112.model.binding to
            io.github.s112.xml;
    exports io.github.s112.model.messages to
            io.github.s112.io,
            io.github.s112.catalogue,
            io.github.s112.xml,
            io.github.s112.gml,
            io.github.s112.ais,
            io.github.s112.imports,
            io.github.s112.gis,
            io.github.s112.convert,
            io.github.s112.testing;
    exports io.github.s112.model.reports to
            io.github.s112.io,
            io.github.s112.xml,
            io.github.s112.ais,
            io.github.s112.imports,
            io.github.s112.gis,
            io.github.s112.convert,
            io.github.s112.testing;
    exports io.github.s112.model.stations to
            io.github.s112.io,
            io.github.s112.catalogue,
            io.github.s112.xml,
            io.github.s112.imports,
            io.github.s112.gis,
            io.github.s112.convert;
    exports io.github.s112.model.text to
            io.github.s112.io,
            io.github.s112.catalogue,
            io.github.s112.xml,
            io.github.s112.ais,
            io.github.s112.imports,
            io.github.s112.gis,
            io.github.s112.convert,
            io.github.s112.trials;
    exports io.github.s112.model.values to
            io.github.s112.io,
            io.github.s112.catalogue,
            io.github.s112.xml,
            io.github.s112.gml,
            io.github.s112.ais,
            io.github.s112.imports,
            io.github.s112.gis,
            io.github.s112.convert,
            io.github.s112.testing,
            io.github.s112.trials;

    opens io.github.s112.model.binding;
    opens io.github.s112.model to
            jakarta.xml.bind;

    uses io.github.s112.model.binding.FeatureElements;
}
