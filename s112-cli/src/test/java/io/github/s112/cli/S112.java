package io.github.s112.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.s112.convert.Conversion;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.testing.Checkout;
import io.github.s112.testing.Tool;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Runs the command, in this process or as one of its own. */
final class S112 {
    static final Path EXAMPLE = Checkout.file("examples/harbour.nmea");
    static final Path JAR = Checkout.file("s112-cli/target/s112.jar");
    static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    private S112() {}

    static Tool run(Object... arguments) {
        return piped("", arguments);
    }

    static Tool piped(String input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        int exit = Main.run(
                new Terminal(
                        new ByteArrayInputStream(input.getBytes(UTF_8)),
                        out,
                        UTF_8,
                        new PrintWriter(err, true),
                        () -> false,
                        new CompletableFuture<>()),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Tool(exit, out.toString(UTF_8), err.toString());
    }

    /** Runs a shell script in a folder. In it, {@code s112} is the packaged jar with a capped heap. */
    static Tool shell(Path folder, String heap, String script) throws IOException {
        return Tool.run(
                "bash",
                "-c",
                "s112() { \"$JAVA\" -Xmx" + heap
                        + " -jar \"$JAR\" \"$@\"; }; JAVA=$1 JAR=$2 EXAMPLE=$3; cd \"$4\"; set -o pipefail; " + script,
                "bash",
                JAVA,
                JAR,
                EXAMPLE,
                folder);
    }

    static List<MetHydroDataAISMessage> features(Conversion conversion) throws IOException {
        List<MetHydroDataAISMessage> features = new ArrayList<>();
        conversion.forEach(features::add);
        return features;
    }

    static Conversion text(String input) {
        return Conversion.from("input", new ByteArrayInputStream(input.getBytes(UTF_8)));
    }

    static List<Path> files(Path folder, String pattern) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(pattern))
                    .sorted()
                    .toList();
        }
    }

    /** Returns the simple values of each line's object as text. */
    static List<Map<String, String>> jsonLines(String text) throws IOException {
        List<Map<String, String>> records = new ArrayList<>();
        try (JsonParser json = new JsonFactory().createParser(text)) {
            while (json.nextToken() != null) {
                Map<String, String> record = new LinkedHashMap<>();
                while (json.nextToken() == JsonToken.FIELD_NAME) {
                    String name = json.currentName();
                    if (json.nextToken().isScalarValue()) {
                        record.put(name, json.getValueAsString());
                    } else {
                        json.skipChildren();
                    }
                }
                records.add(record);
            }
        }
        return records;
    }
}
