module example {
    requires io.github.s112.convert;
}
