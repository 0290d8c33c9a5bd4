/** Tests of a series of water levels. It knows no file format. */
@SuppressWarnings({"module", "requires-automatic"})
module io.github.s112.quality {
    requires transitive io.github.s112.model;
    requires hipparchus.core;

    exports io.github.s112.quality;
    exports io.github.s112.quality.series to
            io.github.s112.convert;
}
