/** The library's front door: any input to any output, validation, inspection, decoding and live feeds. */
@SuppressWarnings({"module", "requires-automatic"}) // tomlj has no descriptor, but its manifest fixes its name.
module io.github.s112.convert {
    requires transitive io.github.s112.ais;
    requires transitive io.github.s112.catalogue;
    requires transitive io.github.s112.gml;
    requires transitive io.github.s112.model;
    requires transitive io.github.s112.quality;
    requires transitive io.github.s112.xml;
    requires io.github.s112.gis;
    requires io.github.s112.imports;
    requires io.github.s112.io;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires org.apache.commons.compress;
    requires org.tomlj;
    requires org.tukaani.xz;

    exports io.github.s112.convert;
}
