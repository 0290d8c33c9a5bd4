/** S-112 datasets as S-100 Part 10b GML. */
@SuppressWarnings("module")
module io.github.s112.gml {
    requires transitive io.github.s112.model;
    requires io.github.s112.io;
    requires io.github.s112.xml;

    exports io.github.s112.gml;
    exports io.github.s112.gml.format to
            io.github.s112.convert;
}
