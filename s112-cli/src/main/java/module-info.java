/** The s112 command. It sees only what any other program can. */
@SuppressWarnings("module")
module io.github.s112.cli {
    requires io.github.s112.convert;
    requires info.picocli;
    requires java.management;
    requires me.tongfei.progressbar;

    opens io.github.s112.cli to
            info.picocli;
}
