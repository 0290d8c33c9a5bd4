/** The benchmark and the fuzz target. */
@SuppressWarnings("module")
module io.github.s112.trials {
    requires io.github.s112.convert;
}
