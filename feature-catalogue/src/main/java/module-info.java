/** Loads any S-100 feature catalogue, answers questions about it, and checks datasets against it. */
@SuppressWarnings("module")
module io.github.s112.catalogue {
    requires transitive io.github.s112.model;
    requires io.github.s112.io;
    requires com.ctc.wstx;
    requires com.fasterxml.jackson.core;
    requires jakarta.xml.bind;
    requires org.glassfish.jaxb.runtime;

    exports io.github.s112.catalogue;
    exports io.github.s112.catalogue.checks to
            io.github.s112.convert;
    exports io.github.s112.catalogue.findings to
            io.github.s112.convert;
    exports io.github.s112.catalogue.types to
            io.github.s112.convert;

    opens io.github.s112.catalogue.types to
            jakarta.xml.bind;
}
