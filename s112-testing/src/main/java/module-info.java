/** Made-up data and outside tools for the tests of the other modules. */
@SuppressWarnings("module")
module io.github.s112.testing {
    requires io.github.s112.io;
}
