package io.github.s112.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * The outcome of running a program. A program that is not installed fails the test.
 *
 * @param exit its exit code
 * @param out its standard output
 * @param err its standard error
 */
public record Tool(int exit, String out, String err) {
    /** Runs a program with nothing on its standard input. Arguments may be paths. */
    public static Tool run(Object... command) throws IOException {
        return run(Map.of(), "", command);
    }

    public static Tool run(Map<String, String> environment, String input, Object... command) throws IOException {
        Path folder = Files.createTempDirectory("s112-tool");
        Path in = Files.writeString(folder.resolve("in"), input);
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        try {
            ProcessBuilder builder = new ProcessBuilder(
                            Arrays.stream(command).map(String::valueOf).toList())
                    .redirectInput(in.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            builder.environment().putAll(environment);
            Process process = builder.start();
            if (!process.waitFor(15, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                throw new AssertionError(command[0] + " did not end");
            }
            return new Tool(
                    process.exitValue(),
                    new String(Files.readAllBytes(out), UTF_8),
                    new String(Files.readAllBytes(err), UTF_8));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError(e);
        } finally {
            for (Path path : List.of(in, out, err, folder)) {
                Files.deleteIfExists(path);
            }
        }
    }

    /** Checks documents against a schema with xmllint, offline, with the official S-100 schemas at hand. */
    public static Tool xmllint(Path schema, Path document) throws IOException {
        return run(
                Map.of(
                        "XML_CATALOG_FILES",
                        Checkout.shared("data/s100/schemas/catalog.xml").toString()),
                "",
                "xmllint",
                "--nonet",
                "--noout",
                "--schema",
                schema,
                document);
    }

    /** Returns the standard output, and fails unless the program succeeded. */
    public String output() {
        if (exit != 0) {
            throw new AssertionError("exit " + exit + "\n" + err + out);
        }
        return out;
    }
}
