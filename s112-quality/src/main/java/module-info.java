/** Tests of a series of water levels. It knows no file format. */
@SuppressWarnings({"module", "requires-automatic"})
module io.github.s112.quality {
    requires transitive io.github.s112.model;
    requires hipparchus.core;
}
