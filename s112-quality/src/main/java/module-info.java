/** Tests of a series of water levels. It knows no file format. */
@SuppressWarnings("module")
module io.github.s112.quality {
    requires transitive io.github.s112.model;

    exports io.github.s112.quality;
    exports io.github.s112.quality.series to
            io.github.s112.convert;
}
