package io.github.s112.convert;

import io.github.s112.convert.internal.input.Inputs;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** A file, a folder or a stream to read. It may be compressed, and its format is found from its content. */
public final class Input {
    private final Consumer<Inputs> adding;

    private Input(Consumer<Inputs> adding) {
        this.adding = adding;
    }

    /** A file, or a folder with all that is in it. */
    public static Input of(Path path) {
        return new Input(inputs -> inputs.add(path));
    }

    /** A stream, which is left open. The name stands for it in messages. */
    public static Input of(String name, InputStream in) {
        return new Input(inputs -> inputs.add(name, in));
    }

    /**
     * A stream, such as {@code /dev/stdin}, that may come from the file {@code origin}. No output may replace that
     * file.
     */
    public static Input of(String name, InputStream in, Path origin) {
        return new Input(inputs -> inputs.add(name, in).protect(origin));
    }

    static List<Input> all(Path... paths) {
        return Arrays.stream(paths).map(Input::of).toList();
    }

    static Inputs together(List<Input> given) {
        Inputs inputs = new Inputs(InputFormat.KNOWN);
        given.forEach(input -> input.adding.accept(inputs));
        return inputs;
    }
}
