package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.model.Attribute;
import io.github.s112.model.TableOptions;
import io.github.s112.model.VerticalDatum;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Made-up files of publishers, after a spreadsheet or a script has been at them. A bar stands for the end of a line.
 */
class ResavedFilesTest {
    private static final TableOptions ALL = TableOptions.NONE
            .withSourceId("1")
            .withPosition(BigDecimal.ONE, BigDecimal.ONE)
            .withDatum(VerticalDatum.CHART_DATUM)
            .withUnit(TableOptions.LevelUnit.M)
            .withTimezone(ZoneOffset.UTC);

    private static Converted read(String text, TableOptions options) throws IOException {
        return Converted.by(Converted.text(text.replace('|', '\n')).table(options));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Quality,O or I (for verified),Sigma,Water Level,Date Time|v,0,0.02,1.5,2026-03-21 03:00|v,1,0,1.6,2026-03-21 03:06",
                "Date Time, Water Level, I|2026-03-21 03:00,1.5,0|2026-03-21 03:06,1.6,1",
                "Title|WAARNEMINGDATUM;WAARNEMINGTIJD;GROOTHEID_CODE;NUMERIEKEWAARDE|21-03-2026;03:00:00;WATHTE;1.5|21-03-2026;03:10:00;WATHTBRKD;1.6",
                "NUMERIEKEWAARDE;GROOTHEID_CODE;WAARNEMINGTIJD;WAARNEMINGDATUM|1.5;WATHTE;03:00:00;21-03-2026|n/a;WATHTE;03:10:00;21-03-2026"
            })
    void movedColumnsDoNotHideAFlag(String text) throws IOException {
        assertThat(read(text, ALL).levels()).containsExactly("1.5", "-");
    }

    @Test
    void spacesDoNotHideWhatAHeaderStates() throws IOException {
        Converted result = read(" Datum , MSL|Time Zone, PST|Obs_date, SLEV(metres)|2026/03/21 03:00, 1.91, ", ALL);
        assertThat(result.times()).containsExactly("2026-03-21T11:00:00Z");
        assertThat(result.all(Attribute.VERTICAL_DATUM)).containsExactly("mean sea level");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026,3,21,3,|2026,3,21,4,1.5",
                "2026,3,21,3,NaN,|2026,3,21,4,1.5,",
                "A title||2026.0,3.0,21.0,3.0,n/a|2026.0,3.0,21.0,4.0,1.5"
            })
    void aTableWithNoHeaderMayStartWithAGap(String text) throws IOException {
        Converted result = read(
                text,
                ALL.withColumn("year", "#1")
                        .withColumn("month", "#2")
                        .withColumn("day", "#3")
                        .withColumn("hour", "#4")
                        .withColumn("level", "#5"));
        assertThat(result.levels()).containsExactly("-", "1.5");
        assertThat(result.times()).containsExactly("2026-03-21T03:00:00Z", "2026-03-21T04:00:00Z");
    }

    @Test
    void aHeaderThatDoesNotFitItsRowsIsAskedAbout() {
        assertThatThrownBy(() -> read("Day and hour of the reading|2026-03-21 03:00 NaN|2026-03-21 03:06 1.25", ALL))
                .hasMessageContaining("name its columns by number")
                .hasMessageContaining("\"NaN\"");
    }

    @Test
    void shomsSourcesAreKnownWithAnySeparator() throws IOException {
        assertThat(read(
                                "\"# Fuseau horaire : UTC\",,|# Date,Valeur,Source|21/03/2026 03:00:00,1.5,1|21/03/2026 03:10:00,1.6,9",
                                ALL)
                        .levels())
                .containsExactly("1.5", "-");
    }

    @Test
    void aColumnThatAsksWhetherALevelIsEstimatedIsAFlag() throws IOException {
        assertThat(read("time,level,Estimated|2026-03-21 03:00,1.5,FALSE|2026-03-21 03:06,1.6,TRUE", ALL)
                        .levels())
                .containsExactly("1.5", "-");
    }

    @Test
    void aUnitAfterALevelMustAgreeWithTheOthers() throws IOException {
        Converted result = read("time,level|2026-03-21 03:00,1.5 m|2026-03-21 03:06,1.6 ft", ALL);
        assertThat(result.levels()).containsExactly("1.5");
        assertThat(result.summary().toString()).contains("\"1.6 ft\" is not in m");
    }

    @Test
    void aLineThatSaysPredictedStopsTheRunUnlessItIsAFootnote() throws IOException {
        assertThatThrownBy(() -> read("time,level|,Predicted|2026-03-21 03:00,1.5", ALL))
                .hasMessageContaining("input:2: this line speaks of predictions");
        assertThat(read("time,level|2026-03-21 03:00,1.5|Predictions are sold apart", ALL)
                        .levels())
                .containsExactly("1.5");
    }
}
