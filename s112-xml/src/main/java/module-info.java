/** S-112 datasets as plain XML, streamed or bound with JAXB. */
@SuppressWarnings("module")
module io.github.s112.xml {
    requires transitive io.github.s112.model;
    requires transitive jakarta.xml.bind;
    requires io.github.s112.io;
    requires com.ctc.wstx;
    requires org.glassfish.jaxb.runtime;

    exports io.github.s112.xml;
    exports io.github.s112.xml.elements to
            io.github.s112.gml;
    exports io.github.s112.xml.format to
            io.github.s112.convert;

    opens io.github.s112.xml to
            jakarta.xml.bind;

    provides io.github.s112.model.binding.FeatureElements with
            io.github.s112.xml.binding.PlainFeatureElements;
}
