/** GeoPackage, GeoJSON, CSV and the page. */
@SuppressWarnings("module")
module io.github.s112.gis {
    requires io.github.s112.io;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires java.sql;
    requires org.xerial.sqlitejdbc;

    exports io.github.s112.gis.format to
            io.github.s112.convert;
}
