package io.github.s112.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.convert.Conversion;
import io.github.s112.convert.Format;
import io.github.s112.convert.Validation;
import io.github.s112.testing.Checkout;
import io.github.s112.testing.Tool;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the Maven projects in {@code src/it} against the installed modules, and runs them on the module path. */
class OutsideProjectsIT {
    private static String version;

    @TempDir
    Path folder;

    @BeforeAll
    static void install(@TempDir Path clone) throws IOException {
        version = Files.readString(Checkout.file("docs/library.md"))
                .replaceFirst("(?s).*?<version>(.*?)</version>.*", "$1");
        S112.shell(
                        clone,
                        "1g",
                        "git clone -q 'file://" + Checkout.file("")
                                + "' . && mvn -B -q -Dquick -Dmaven.test.skip install")
                .output();
    }

    /** Builds a project, with the jars that Maven gives it in {@code lib}, and runs a script beside them. */
    private String buildAndRun(String project, String script) throws IOException {
        Tool result = S112.shell(
                folder,
                "1g",
                "set -e; cp -r '" + Checkout.file("s112-cli/src/it/" + project) + "'/. .; mvn -B -q -Ds112.version="
                        + version
                        + " compile org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies -DoutputDirectory=lib >&2; "
                        + script);
        return result.output();
    }

    @Test
    void theModulesStandAlone() throws IOException {
        String sentence = Wire.level(21, 3, 6, 345).strip();
        Files.writeString(folder.resolve("sentence"), sentence);
        assertThat(buildAndRun(
                        "modules-alone", "\"$JAVA\" -p target/classes:lib -m example/example.Main \"$(cat sentence)\""))
                .contains(
                        "level 3.45 at POINT (-1.1113 50.8025)",
                        "encoded [" + sentence + "]",
                        "gml 1",
                        "jaxb true",
                        "field true",
                        "xml 1",
                        "\"passed\": true",
                        "type MetHydroDataAISMessage")
                .doesNotContain("\"passed\": false");
        assertThat(folder.resolve("lib").toFile().list())
                .isNotEmpty()
                .noneMatch(jar -> jar.matches(".*(convert|sqlite|proj4j).*"));
    }

    @Test
    void everyFormatAndOperationWorksOnTheModulePath() throws IOException {
        String output = buildAndRun(
                "every-format",
                "gzip <\"$EXAMPLE\" >log.gz; \"$JAVA\" -p target/classes:lib -m example/example.Main \"$EXAMPLE\" log.gz");
        for (Format format : EnumSet.complementOf(EnumSet.of(Format.TID))) {
            assertThat(output)
                    .contains("wrote " + format + " 1084", format == Format.HTML ? "" : "read " + format + " 1084");
        }
        assertThat(output).contains("grid 52.65", "zipped 1084", "tested good", "Passed", "decoded ", "heard 0");
        assertThat(folder.resolve("tides.html")).content().contains("Leaflet");
        assertThat(folder.resolve("tides.tid")).content().startsWith("--------");
    }

    @Test
    void theReadmesExampleWorksOnTheClassPath() throws IOException {
        Files.writeString(folder.resolve("Example.java"), ManualTest.javaExample());
        assertThat(buildAndRun(
                        "every-format", "mkdir examples; cp \"$EXAMPLE\" examples; \"$JAVA\" -cp 'lib/*' Example.java"))
                .contains("1084");
        assertThat(Validation.of(folder.resolve("tides.gml")).run().passes()).isTrue();
    }

    @Test
    void theExamplesForGeoToolsWork() throws IOException {
        String imports = Stream.of(
                        "io.github.s112.convert",
                        "io.github.s112.geotools",
                        "io.github.s112.model",
                        "java.io",
                        "java.nio.file",
                        "java.util",
                        "org.geotools.api.data",
                        "org.geotools.api.feature.simple",
                        "org.geotools.data.simple",
                        "org.geotools.filter.text.ecql")
                .map(name -> "import " + name + ".*;\n")
                .collect(Collectors.joining());
        Files.writeString(
                folder.resolve("Example.java"),
                imports + "public class Example { public static void main(String[] arguments) throws Exception {\n{"
                        + geoToolsExamples("README.md") + "}\n" + geoToolsExamples("docs/geotools.md") + "}}");
        Conversion.from(S112.EXAMPLE).writeTo(folder.resolve("tides.gml"));

        assertThat(buildAndRun("geotools", "\"$JAVA\" -cp 'lib/*' Example.java"))
                .isEqualTo("121\n121\ntrue\n");
        assertThat(Validation.of(folder.resolve("high.gml")).run().passes()).isTrue();
        assertThat(Tool.run("unzip", "-l", S112.JAR).output()).doesNotContain("geotools");
    }

    private static String geoToolsExamples(String page) throws IOException {
        return Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(Files.readString(Checkout.file(page)))
                .results()
                .map(example -> example.group(1))
                .filter(code -> code.matches("(?s).*(DataStore|S112Features).*"))
                .collect(Collectors.joining());
    }
}
