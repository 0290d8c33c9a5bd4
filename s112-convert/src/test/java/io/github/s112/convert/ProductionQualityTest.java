package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** The quality tests carry what they learn across the months and nights of an archive. */
class ProductionQualityTest extends NetworkCase {
    private static final String TESTED = "quality = \"withhold\"\nperiod = \"month\"\n";

    private void addDays(int from, int to, DoubleUnaryOperator metres) throws IOException {
        write("in/" + from + ".csv", HEADER + MadeUpRecord.rows(QUAY, from, to, 30, metres));
    }

    private List<String> withheldDays() throws IOException {
        return levels().stream().filter(level -> level.endsWith(",-")).toList();
    }

    @Test
    void nightByNightGivesTheFlagsOfOneConversion() throws IOException {
        DoubleUnaryOperator dying = day -> day < 50 ? MadeUpRecord.tide(day) : 2.8 + (MadeUpRecord.tide(day) - 2.8) / 5;
        network(TESTED, "");
        int[] nights = {0, 3, 29, 33, 51, 52, 64, 110};
        for (int i = 1; i < nights.length; i++) {
            addDays(nights[i - 1], nights[i], dying);
            produce();
        }
        Converted atOnce = Converted.by(Converted.text(HEADER, MadeUpRecord.rows(QUAY, 0, 110, 30, dying))
                .quality(Quality.WITHHOLD));
        assertThat(current().levels()).isEqualTo(atOnce.levels());
        assertThat(atOnce.levels().subList(48 * 50, 48 * 110)).containsOnly("-");
    }

    @Test
    void aCorrectionInOneMonthReleasesTheLevelsOfAllLaterMonths() throws IOException {
        network(TESTED + "corrections = \"corrections.csv\"\n", "");
        write("corrections.csv", CORRECTIONS);
        addDays(0, 100, MadeUpRecord.higherFrom(10, 0.5));
        produce();
        assertThat(withheldDays()).hasSize(48 * 90);

        write("corrections.csv", CORRECTIONS + "992350005,,2026-03-11,,add,-0.5,Staff check\n");
        produce();
        assertThat(withheldDays()).isEmpty();
    }

    @Test
    void aLateFileForAnEarlyMonthIssuesTheLaterMonthsAgain() throws IOException {
        network(TESTED, "");
        addDays(70, 130, MadeUpRecord.higherFrom(0, 2));
        produce();
        assertThat(withheldDays()).isEmpty();

        addDays(0, 20, MadeUpRecord::tide);
        assertThat(produce().issuedAgain()).hasSize(3);
        assertThat(withheldDays()).hasSize(48 * 60);
    }

    @Test
    void whatWasLearnedIsMadeAgainIfItIsLostOrDamaged() throws IOException {
        network(TESTED, "");
        addDays(0, 100, MadeUpRecord.higherFrom(10, 0.5));
        produce();
        byte[] april = Files.readAllBytes(archive("reference/2026-04.bin.gz"));
        Files.delete(archive("reference/2026-03.bin.gz"));
        Files.write(archive("reference/2026-04.bin.gz"), Arrays.copyOf(april, april.length - 3));

        assertThat(produce().issuedAgain()).isEmpty();
        assertThat(archive("reference/2026-04.bin.gz")).hasBinaryContent(april);
    }

    @Test
    void newPredictionsTestTheirMonthsAgain() throws IOException {
        network(TESTED + "predictions = [\"tide.csv\"]\n", "");
        String heading = "Time (UTC),Prediction (m above CD)\n";
        write("tide.csv", heading + MadeUpRecord.rows("", 300, 301, 60, MadeUpRecord::tide));
        addDays(0, 5, MadeUpRecord.higherFrom(0, 2));
        assertThat(produce().warnings()).anyMatch(line -> line.contains("do not cover 240 levels"));

        write("tide.csv", heading + MadeUpRecord.rows("", 0, 6, 60, MadeUpRecord::tide));
        produce();
        assertThat(withheldDays()).hasSize(240);
    }

    @Test
    void predictionsBesideTheLevelsAreKeptWithTheReadings() throws IOException {
        network("", "");
        write(
                "in/a.csv",
                HEADER.strip() + ",Predicted (m)\n"
                        + MadeUpRecord.rows(QUAY, 0, 2, 30, MadeUpRecord.higherFrom(0, 2), MadeUpRecord::tide));
        produce();
        Files.delete(archive("../in/a.csv"));
        network("quality = \"withhold\"\n", "");
        produce();
        assertThat(withheldDays()).hasSize(96);
    }
}
