/**
 * Reads gauge tables, station lists and other decoders' records. Proj4J is not listed here because it declares no
 * module name. The class Grid gets access to it at run time instead.
 */
@SuppressWarnings("module")
module io.github.s112.imports {
    requires io.github.s112.ais;
    requires io.github.s112.io;
    requires com.fasterxml.jackson.core;
    requires com.ctc.wstx;
    requires de.siegmar.fastcsv;
    requires org.apache.commons.compress;
    requires org.dhatim.fastexcel.reader;

    exports io.github.s112.imports.format to
            io.github.s112.convert;
}
