package io.github.s112.io.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.model.Attribute;
import io.github.s112.model.FeatureWriter;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.Profile;
import io.github.s112.model.TimeStamp;
import io.github.s112.model.values.AttributeValues;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SingleDatasetWriterTest {
    private static final MetHydroDataAISMessage TIDE = MetHydroDataAISMessage.builder()
            .sourceID("000000005")
            .position(1, 1)
            .timeStamp(new TimeStamp(1, 0, 0))
            .build();

    /** A made-up format: each feature's source, and a schema beside them. */
    private static final WritableFormat FORMAT = new WritableFormat() {
        @Override
        public String name() {
            return "txt";
        }

        @Override
        public String title() {
            return "text";
        }

        @Override
        public FormatWriter writer(Destination destination, DatasetHeader header) throws IOException {
            OutputStream out = destination.open();
            return new FormatWriter() {
                @Override
                public void write(AttributeValues values) throws IOException {
                    out.write((destination.name() + " " + values.text(Attribute.SOURCE_ID)).getBytes(UTF_8));
                }

                @Override
                public void finish() throws IOException {
                    destination.sidecar(destination.schemaName(".xsd"), header::title);
                }

                @Override
                public void close() throws IOException {
                    out.close();
                }
            };
        }
    };

    @TempDir
    Path folder;

    @Test
    void aFileComesWithItsSidecarAndOnlyWhenFinished() throws IOException {
        FeatureWriter unfinished = SingleDatasetWriter.toFile(FORMAT, folder.resolve("a.txt"), DatasetHeader.DEFAULT);
        unfinished.write(TIDE);
        assertThatThrownBy(unfinished::close).isInstanceOf(IllegalStateException.class);
        assertThat(folder).isEmptyDirectory();
        SingleDatasetWriter.toFile(FORMAT, folder.resolve("a.txt"), DatasetHeader.DEFAULT)
                .writeAll(List.of(TIDE));
        assertThat(folder.resolve("a.txt")).hasContent("a.txt 000000005");
        assertThat(folder.resolve("a.xsd")).hasContent(DatasetHeader.DEFAULT_TITLE);
    }

    @Test
    void aStreamIsLeftOpenAndItsFailureIsExplained() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        SingleDatasetWriter.toStream(FORMAT, bytes, DatasetHeader.DEFAULT).writeAll(List.of(TIDE));
        assertThat(bytes.toString(UTF_8)).isEqualTo("dataset.txt 000000005");
        OutputStream out = OutputStream.nullOutputStream();
        SingleDatasetWriter.toStream(FORMAT, out, DatasetHeader.DEFAULT).writeAll(List.of(TIDE));
        out.write(1);
        out.close();
        assertThatThrownBy(() -> SingleDatasetWriter.toStream(FORMAT, out, DatasetHeader.DEFAULT)
                        .writeAll(List.of(TIDE)))
                .hasMessageContaining("cannot write the output");
    }

    @Test
    void theReferenceDateIsTheIssueDateElseThatOfAnObservation() {
        assertThat(DatasetHeader.DEFAULT.referenceDate(OptionalInt.of(-1))).isEqualTo("1969-12-31");
        assertThat(new DatasetHeader(Profile.DRAFT, "", LocalDate.EPOCH).referenceDate(OptionalInt.of(-1)))
                .isEqualTo("1970-01-01");
    }

    @Test
    void aCompressedDatasetUnpacksToThePlainOneAndKeepsItsSidecar() throws IOException {
        Path target = folder.resolve("a.txt.gz");
        List<String> sidecars = new ArrayList<>();
        Destination packed = new Destination() {
            @Override
            public String name() {
                return "a.txt.gz";
            }

            @Override
            public Path file() {
                return target;
            }

            @Override
            public OutputStream open() throws IOException {
                return Files.newOutputStream(target);
            }

            @Override
            public void sidecar(String fileName, Supplier<String> content) {
                sidecars.add(fileName);
            }
        };
        AttributeValues values = new AttributeValues();
        values.put(Attribute.SOURCE_ID, 5);
        try (FormatWriter writer = new CompressedWriter(target, packed, FORMAT, DatasetHeader.DEFAULT)) {
            writer.write(values);
            writer.finish();
        }
        try (InputStream unpacked = new GZIPInputStream(Files.newInputStream(target))) {
            assertThat(unpacked).hasContent("a.txt 000000005");
        }
        assertThat(sidecars).containsExactly("a.xsd");
        assertThat(folder.toFile().list()).containsExactly("a.txt.gz");
    }
}
