package io.github.s112.cli;

import io.github.s112.convert.Input;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Parameters;

/** The inputs of a command. */
final class InputArguments {
    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description = "A file, a folder, or - for standard input. It may be compressed.")
    List<Path> paths = new ArrayList<>();

    List<Input> inputs(Terminal terminal) {
        return paths.stream().map(path -> input(path, terminal)).toList();
    }

    static Input input(Path path, Terminal terminal) {
        return path.toString().equals("-")
                ? Input.of("standard input", terminal.in(), Path.of("/dev/stdin"))
                : Input.of(path);
    }
}
