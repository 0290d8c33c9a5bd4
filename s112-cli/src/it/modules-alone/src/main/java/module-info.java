module example {
    requires io.github.s112.ais;
    requires io.github.s112.catalogue;
    requires io.github.s112.gml;
    requires io.github.s112.xml;

    opens example to jakarta.xml.bind;
}
