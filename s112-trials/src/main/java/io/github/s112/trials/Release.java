package io.github.s112.trials;

import java.io.IOException;
import java.nio.file.Path;

/** An earlier release of s112, which the benchmark builds from the history of the checkout. */
enum Release {
    FIRST("1.0.0", "32a59da"),
    LAST("1.1.0", "97bae3e");

    final String version;
    private final String commit;

    Release(String version, String commit) {
        this.version = version;
        this.commit = commit;
    }

    /** Builds the release, unless an earlier run has. Returns its command, ready for arguments to be added. */
    String command(Workbench bench, Path checkout) throws IOException, InterruptedException {
        String folder = "s112-" + version;
        bench.make(
                folder + "/target/launcher/built",
                "mkdir -p %1$s && git -C %2$s archive %3$s | tar -x -C %1$s && %1$s/s112 --version"
                        .formatted(folder, Workbench.quoted(checkout), commit));
        return folder + "/s112 ";
    }
}
