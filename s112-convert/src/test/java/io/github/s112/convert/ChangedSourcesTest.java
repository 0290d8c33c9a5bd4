package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A source's files and its options change on the same night, or a file is cut short. */
class ChangedSourcesTest extends NetworkCase {
    private void source(String files, int mmsi, String zone) throws IOException {
        write(
                "network.toml",
                TOP + "[[source]]\nfiles = \"" + files + "\"\nsource-id = " + mmsi
                        + "\nposition = [50, 1]\ndatum = \"CD\"\nunit = \"cm\"\ntimezone = \"" + zone + "\"\n");
    }

    /** Writes a logger's file for 1 March. A space in the rows stands for a line end. */
    private Path logger(String name, String rows) throws IOException {
        return write(name, "Time,Level\n" + rows.replace(' ', '\n').replaceAll("\\d\\d:\\d\\d", "2026-03-01 $0"));
    }

    @ParameterizedTest
    @CsvSource({"1, +01:00, 04:00 04:10 04:20", "2, UTC, 05:00 05:10 05:20", "1, UTC, 05:00 05:10 05:20"})
    void aFileThatIsMovedAndEditedIsNotThereTwice(int mmsi, String zone, String times) throws IOException {
        source("old/a.csv", 1, "UTC");
        Path old = logger("old/a.csv", "05:00,300 05:10,310 05:20,999 ");
        produce();
        Files.delete(old);
        logger("new/b.csv", "05:00,300 05:10,310 05:20,320 ");
        source("new/*.csv", mmsi, zone);

        assertThat(produce().warnings()).isEmpty();
        assertThat(current().levels()).containsExactly("3", "3.1", "3.2");
        assertThat(levels()).map(level -> level.substring(3, 8)).containsExactly(times.split(" "));
    }

    @Test
    void theFileOfAnotherGaugeTakesNothingBack() throws IOException {
        source("in/*", 1, "UTC");
        Path quay = logger("in/quay.csv", "05:00,300 05:10,310 05:20,320 ");
        produce();
        Files.delete(quay);
        logger("in/ferry.csv", "05:00,290 05:10,310 05:20,330 ");
        source("in/*", 2, "UTC");

        assertThat(produce().warnings()).singleElement().asString().contains("in/quay.csv", "3 readings");
        assertThat(levels()).hasSize(6);
    }

    @Test
    void aReadingWithTheOldZoneIsNotLostUnderAMendedOne() throws IOException {
        source("in/*", 1, "UTC");
        logger("in/a.csv", "06:00,310 07:00,350 ");
        produce();
        logger("in/a.csv", "07:00,350 ");
        source("in/*", 1, "+01:00");

        assertThat(produce().warnings())
                .anyMatch(warning -> warning.contains("the rows of 1 reading"))
                .anyMatch(warning -> warning.contains("in conflict"));
        assertThat(levels()).containsExactly("01 06:00,3.1", "01 06:00,3.5");
    }

    @Test
    void aLineThatIsCutShortReplacesNoLevel() throws IOException {
        source("in/*", 1, "UTC");
        logger("in/a.csv", "05:00,300 05:10,31");
        assertThat(produce().warnings()).singleElement().asString().contains("check that it is not cut short");
        logger("in/a.csv", "05:00,300 05:10,310 ");
        produce();

        for (String rows : List.of("05:00,300 05:10,3", "05:00,300 05:10,310 05:20,32")) {
            logger("in/a.csv", rows);
            assertThat(produce().warnings()).singleElement().asString().contains("it is not read until it has one");
            assertThat(levels()).containsExactly("01 05:00,3", "01 05:10,3.1");
        }
    }

    @Test
    void aDatasetThatLosesFeaturesIsWarnedOf() throws IOException {
        network("", "");
        Files.createDirectory(folder.resolve("in"));
        Converted.text(HEADER, QUAY + "2026-03-01 05:00,3\n").writeTo(folder.resolve("in/theirs.gml"));
        produce();
        Converted.text(HEADER, QUAY + "2026-03-01 04:00,3\n").writeTo(folder.resolve("in/theirs.gml"));

        assertThat(produce().warnings())
                .singleElement()
                .asString()
                .contains("in/theirs.gml: its new version no longer has 1 feature");
    }

    @Test
    void aRebuildDoesNotLoseTheReadingsOfAFileThatCannotBeRead() throws IOException {
        source("in/*", 1, "UTC");
        logger("in/a.csv", "05:00,300 ");
        produce();
        Files.write(folder.resolve("in/a.csv"), new byte[] {0x1f, (byte) 0x8b, 8});

        assertThatThrownBy(() -> production().rebuild().run()).hasMessageContainingAll("was not rebuilt", "in/a.csv");
        assertThat(levels()).containsExactly("01 05:00,3");
    }
}
