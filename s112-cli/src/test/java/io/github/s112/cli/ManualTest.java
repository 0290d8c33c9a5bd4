package io.github.s112.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.ais.applications.Applications;
import io.github.s112.catalogue.checks.Topology;
import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.CheckList;
import io.github.s112.convert.Conversion;
import io.github.s112.convert.Format;
import io.github.s112.model.Attribute;
import io.github.s112.model.Profile;
import io.github.s112.model.ValueDomain;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.reports.Reason;
import io.github.s112.testing.Checkout;
import io.github.s112.testing.Tool;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs what the README shows, and keeps the manual's reference tables in step with the code. */
class ManualTest {
    @TempDir
    Path folder;

    static String javaExample() throws IOException {
        Matcher example =
                Pattern.compile("(?s)```java\n(.*?)```").matcher(Files.readString(Checkout.file("README.md")));
        assertThat(example.find()).isTrue();
        return "import io.github.s112.convert.*; import io.github.s112.model.*; import java.nio.file.*; import java.time.*; import java.util.*;\npublic class Example { public static void main(String[] arguments) throws Exception {\n"
                + example.group(1) + "}}";
    }

    @Test
    void theCommandsOfTheReadmeAndTheDocsWork() throws IOException {
        List<String> commands = new ArrayList<>();
        for (Path page : Stream.concat(
                        Stream.of(Checkout.file("README.md")), S112.files(Checkout.file("docs"), ".*\\.md").stream())
                .toList()) {
            Files.readString(page)
                    .replace("\\\n", "")
                    .lines()
                    .map(String::strip)
                    // NetworkManualTest runs produce, in a copy of the example.
                    .filter(line -> line.startsWith("./s112 ") && !line.startsWith("./s112 produce "))
                    .forEach(commands::add);
        }
        assertThat(commands).hasSizeGreaterThan(4);
        for (String command : commands) {
            Tool result = S112.run(Stream.of(command.replaceFirst(" +#.*", "").split(" +"))
                    .skip(1)
                    .map(word -> word.startsWith("examples/")
                            ? Checkout.file(word)
                            : word.matches("[\\w-]+\\.[a-z]{3,7}(\\.gz)?|tides.*") ? folder.resolve(word) : word)
                    .toArray());
            assertThat(result.exit()).as(command + "\n" + result.err()).isZero();
        }
        assertThat(folder.resolve("tides.gml")).isNotEmptyFile();
    }

    @Test
    void theJavaExampleWorks() throws IOException {
        Files.copy(
                S112.EXAMPLE, Files.createDirectory(folder.resolve("examples")).resolve("harbour.nmea"));
        Path source = Files.writeString(
                folder.resolve("Example.java"), javaExample().replace("Path.of(", "Path.of(arguments[0], "));
        assertThat(Tool.run(S112.JAVA, "-cp", System.getProperty("java.class.path"), source, folder)
                        .output())
                .contains("1084");
        assertThat(Files.readString(Checkout.file("README.md")))
                .contains(S112.run("convert", S112.EXAMPLE, "-o", "-").err().indent(4));
        assertThat(S112.features(Conversion.from(folder.resolve("one.gml"))))
                .singleElement()
                .asString()
                .contains("waterLevelIncTide=3.45");
    }

    @Test
    void theLibrarysExamplesWork() throws IOException {
        Files.copy(S112.EXAMPLE, folder.resolve("receiver.log"));
        Files.copy(Checkout.file("examples/stations.csv"), folder.resolve("stations.csv"));
        String examples = Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(Files.readString(Checkout.file("docs/library.md")))
                .results()
                .map(example -> "{" + example.group(1) + "}")
                .collect(Collectors.joining());
        String imports = Stream.of(
                        "io.github.s112.ais",
                        "io.github.s112.catalogue",
                        "io.github.s112.convert",
                        "io.github.s112.gml",
                        "io.github.s112.model",
                        "io.github.s112.xml",
                        "jakarta.xml.bind",
                        "java.io",
                        "java.nio.file",
                        "java.time",
                        "java.util")
                .map(name -> "import " + name + ".*;")
                .collect(Collectors.joining());
        Path source = Files.writeString(
                folder.resolve("Example.java"),
                imports
                        + "public class Example { public static void main(String[] arguments) throws Exception { String sentence = arguments[1];"
                        + examples.replaceAll("(Path.of|new File)\\(", "$0arguments[0], ") + "}}");
        assertThat(Tool.run(
                                S112.JAVA,
                                "-cp",
                                System.getProperty("java.class.path"),
                                source,
                                folder,
                                Wire.level(1, 3, 6, 345).strip())
                        .output())
                .contains("POINT (", "waterLevelIncTide=3.45");
        assertThat(folder.resolve("site.gml")).content().contains("<waterLevelIncTide>2.37<");
    }

    private static String table(String headings, Stream<List<String>> rows) {
        return "| " + headings + " |\n" + "|---".repeat(headings.split("\\|").length) + "|\n"
                + rows.map(row -> "| " + String.join(" | ", row) + " |\n").collect(Collectors.joining());
    }

    @Test
    void theReferenceTablesMatchTheCode() throws IOException {
        Checkout.assertGenerated(
                "docs/validation.md",
                "checks",
                table(
                        "Check | Class | Finding",
                        Arrays.stream(Check.values())
                                .map(check -> List.of(
                                        "`" + check.id() + "`",
                                        check.severity().toString(),
                                        check.title()
                                                + (Topology.firstLevelOf(check) == null
                                                        ? ""
                                                        : " (from level " + Topology.firstLevelOf(check) + ")")))));
        Checkout.assertGenerated(
                "docs/validation.md",
                "covered",
                table(
                        "Check | Reported as | Why",
                        CheckList.COVERED.stream()
                                .map(each -> List.of(
                                        "`" + each.id() + "`", "`" + each.by().id() + "`", each.reason()))));
        Checkout.assertGenerated(
                "docs/producing.md",
                "reasons",
                table(
                        "Reason | Cause and remedy",
                        Arrays.stream(Reason.values())
                                .map(reason -> List.of(
                                        "`" + reason.id() + "`", reason.advice().forCommandLine()))));
        Checkout.assertGenerated(
                "docs/water-levels.md",
                "datums",
                table(
                        "Code | Label | Short name",
                        Arrays.stream(VerticalDatum.values())
                                .map(datum -> List.of(
                                        "" + datum.code(),
                                        datum.label(),
                                        datum.shortName().equals(datum.label()) ? "" : datum.shortName()))));
        Checkout.assertGenerated(
                "docs/producing.md",
                "formats",
                table(
                        "Extension | Format | Beside it, and never read as input",
                        Stream.of(Format.values())
                                .map(format -> List.of(
                                        "`." + format + "`",
                                        format.title(),
                                        format.sidecars().stream()
                                                .map(ending -> "`" + ending + "`")
                                                .collect(Collectors.joining(", "))))));
        Checkout.assertGenerated(
                "docs/messages.md",
                "applications",
                table(
                        "DAC/FI | Message | Gives features",
                        Applications.ALL.stream()
                                .map(each -> List.of(
                                        "`" + each.dac() + "/" + each.fi() + "`",
                                        each.title(),
                                        each.sourceFormat().isPresent() ? "yes" : "no; `decode` shows it"))));
        Checkout.assertGenerated("docs/catalogue.md", "draft", attributes(Profile.DRAFT.attributes().stream()));
        Checkout.assertGenerated(
                "docs/catalogue.md",
                "extended",
                attributes(Profile.EXTENDED.attributes().stream()
                        .skip(Profile.DRAFT.attributes().size())));
    }

    private static String attributes(Stream<Attribute> attributes) {
        return table("Attribute | Values | Meaning", attributes.map(attribute -> {
            ValueDomain domain = attribute.domain();
            String values =
                    switch (domain.kind()) {
                        case REAL, INTEGER ->
                            (domain.decimal(domain.min()) + " to " + domain.decimal(domain.max()) + " "
                                            + domain.unit().symbol())
                                    .strip();
                        case LISTED ->
                            attribute == Attribute.VERTICAL_DATUM
                                    ? "[datums](water-levels.md#datums)"
                                    : attribute.listedValues().stream()
                                            .map(value -> value.code() + " " + value.label())
                                            .collect(Collectors.joining("; "));
                        case CHOICE -> String.join(", ", domain.choices());
                        default -> attribute.type().toString();
                    };
            return List.of(
                    "`" + attribute.code() + "`" + (attribute.isRequired() ? " (required)" : ""),
                    values,
                    attribute.definition());
        }));
    }

    @Test
    void thePublicClassesShowNoInternalOrThirdPartyType() throws Exception {
        List<String> shown = new ArrayList<>();
        for (Path file : S112.files(Checkout.file(""), "[A-Z]\\w*\\.java")) {
            Matcher name = Pattern.compile(
                            ".*/src/main/java/(io/github/s112/(model|ais|catalogue|convert|xml|gml)/\\w+)\\.java")
                    .matcher(file.toString().replace('\\', '/'));
            if (name.matches()) {
                for (Class<?> type :
                        Class.forName(name.group(1).replace('/', '.')).getNestMembers()) {
                    Stream.concat(Arrays.stream(type.getMethods()), Arrays.stream(type.getConstructors()))
                            .filter(member -> Modifier.isPublic(type.getModifiers()))
                            .forEach(member -> shown.add(member.toGenericString()));
                }
            }
        }
        assertThat(shown)
                .hasSizeGreaterThan(500)
                .noneMatch(signature -> signature.matches(
                        ".*(\\.internal\\.|\\b(com|de|me|jakarta|picocli)\\.|\\borg\\.(?!locationtech\\.jts)).*"));
    }
}
