package io.github.s112.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.tools.xjc.Driver;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.Profile;
import io.github.s112.testing.Checkout;
import io.github.s112.testing.MadeUpFeatures;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.Unmarshaller;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.xmlunit.builder.DiffBuilder;
import org.xmlunit.diff.Comparison;
import org.xmlunit.diff.ComparisonResult;
import org.xmlunit.diff.ComparisonType;
import org.xmlunit.diff.Diff;
import org.xmlunit.diff.DifferenceEvaluators;

/**
 * Does what most S-100 programs in Java do: it has {@code xjc} generate classes from a schema, and binds datasets with
 * them.
 */
final class GeneratedClasses {
    private GeneratedClasses() {}

    /** Checks that such classes read a dataset of ours, and write one that is the same and passes validation. */
    static void assertRoundTrip(Path folder, Format format, Profile profile, String schema, String... xjcOptions)
            throws Exception {
        Path ours = folder.resolve("ours." + format.name().toLowerCase(Locale.ROOT));
        List<MetHydroDataAISMessage> features =
                new ArrayList<>(Converted.by(Conversion.from(Checkout.file("examples/harbour.nmea")))
                        .features()
                        .subList(0, 100));
        Conversion.ofFeatures(features).quality(Quality.FLAG).profile(profile).writeTo(ours, format);
        Path random = folder.resolve("random." + format.name().toLowerCase(Locale.ROOT));
        Conversion.ofFeatures(MadeUpFeatures.random(6, profile, 200))
                .profile(profile)
                .writeTo(random, format);

        try (URLClassLoader classes = compile(Files.writeString(folder.resolve("schema.xsd"), schema), xjcOptions)) {
            JAXBContext context = JAXBContext.newInstance(packages(folder.resolve("generated")), classes);
            for (Path dataset : List.of(ours, random)) {
                Path theirs = Files.createDirectories(folder.resolve("again")).resolve(dataset.getFileName());
                Unmarshaller reader = context.createUnmarshaller();
                reader.setEventHandler(event -> false);
                context.createMarshaller().marshal(reader.unmarshal(dataset.toFile()), theirs.toFile());

                assertSame(dataset, theirs);
                assertThat(Converted.by(Conversion.from(theirs)).features())
                        .isEqualTo(Converted.by(Conversion.from(dataset)).features());
            }
        }
        assertThat(Validation.of(folder.resolve("again").resolve(ours.getFileName()))
                        .run()
                        .findings())
                .isEmpty();
    }

    private static void assertSame(Path ours, Path theirs) {
        Diff diff = DiffBuilder.compare(ours.toFile())
                .withTest(theirs.toFile())
                .ignoreWhitespace()
                .checkForSimilar()
                .withDifferenceEvaluator(DifferenceEvaluators.chain(
                        DifferenceEvaluators.Default,
                        DifferenceEvaluators.downgradeDifferencesToSimilar(ComparisonType.SCHEMA_LOCATION),
                        GeneratedClasses::comparePositions))
                .build();
        assertThat(diff.hasDifferences()).as(diff.toString()).isFalse();
    }

    private static URLClassLoader compile(Path schema, String... xjcOptions) throws Exception {
        Path generated = Files.createDirectory(schema.resolveSibling("generated"));
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        PrintStream messages = new PrintStream(said, true, UTF_8);
        String[] xjc = Stream.concat(
                        Stream.of(xjcOptions),
                        Stream.of("-quiet", "-encoding", "UTF-8", "-d", generated.toString(), schema.toString()))
                .toArray(String[]::new);
        assertThat(Driver.run(xjc, messages, messages)).as(said.toString(UTF_8)).isZero();
        try (Stream<Path> files = Files.walk(generated)) {
            String[] javac = Stream.concat(
                            Stream.of("-encoding", "UTF-8", "-proc:none", "-cp", System.getProperty("java.class.path")),
                            files.map(Path::toString).filter(name -> name.endsWith(".java")))
                    .toArray(String[]::new);
            assertThat(ToolProvider.getSystemJavaCompiler().run(null, said, said, javac))
                    .as(said.toString(UTF_8))
                    .isZero();
        }
        return new URLClassLoader(new URL[] {generated.toUri().toURL()}, GeneratedClasses.class.getClassLoader());
    }

    private static String packages(Path generated) throws IOException {
        try (Stream<Path> files = Files.walk(generated)) {
            return files.filter(file -> file.endsWith("ObjectFactory.class"))
                    .map(file ->
                            generated.relativize(file.getParent()).toString().replace(File.separatorChar, '.'))
                    .collect(Collectors.joining(":"));
        }
    }

    /** GML's coordinates are doubles, which Java writes as 90.0 where we write 90. */
    private static ComparisonResult comparePositions(Comparison comparison, ComparisonResult result) {
        boolean isPosition = comparison.getType() == ComparisonType.TEXT_VALUE
                && comparison.getControlDetails().getXPath().matches(".*/(pos|lowerCorner|upperCorner)\\[.*");
        return isPosition && numbers(comparison.getControlDetails()).equals(numbers(comparison.getTestDetails()))
                ? ComparisonResult.EQUAL
                : result;
    }

    private static List<Double> numbers(Comparison.Detail text) {
        return Stream.of(text.getValue().toString().split(" "))
                .map(Double::valueOf)
                .toList();
    }
}
