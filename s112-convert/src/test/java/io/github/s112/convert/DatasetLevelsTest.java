package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.model.Attribute;
import io.github.s112.model.VerticalDatum;
import java.io.IOException;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

/** What becomes of a dataset's level when it is converted again: the manual's "Converting a dataset again". */
class DatasetLevelsTest {
    private static Conversion dataset(
            String format, String reported, String datum, String level, String offset, String more) {
        return Converted.text(
                "sourceID,latitude,longitude,observationTime,sourceFormat,reportedWaterLevel,verticalDatum,waterLevelIncTide,chartDatumHeight,reportedWaterLevelType,dataDescription\n",
                Stream.of(
                                MadeUpRows.MMSI,
                                46,
                                -123,
                                "2026-03-21T03:06:00Z",
                                format,
                                reported,
                                datum,
                                level,
                                offset,
                                Objects.toString(more, "height,"))
                        .map(cell -> Objects.toString(cell, ""))
                        .collect(Collectors.joining(",")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   # source | reported | datum | level | offset | type, description | rows | chart datum | level, offset, datum after | the summary says
   367/33 | 2.5 | MSL  | 1.5  | 1     |  |                   |      | 1.5 1 MSL     |
   367/33 | 2.5 | MSL  | 1.5  | 1     |  |                   | LAT  | 1.5 1 MSL     |
   367/33 | 2.5 | MSL  | 1.5  | 1     |  | ,,,MSL,1          |      | 1.5 1 MSL     |
   367/33 | 2.5 | MSL  | 1.49 | 1     |  | ,,,MSL,1          |      | 1.49 1 MSL    |
   367/33 | 2.5 | MSL  | 1.5  | 1     |  | ,,,MSL,2          |      | 0.5 2 MSL     | the station list gives 2 m
   367/33 | 2.5 | MSL  | 1.5  | 1     |  | ,,,MSL,           |      | - - MSL       | taken off chart datum
   367/33 | 2.5 | MSL  | 1.5  | 1     |  | ,,,MSL,           | MSL  | 2.5 0 MSL     | taken to be on MSL
   367/33 | 2.5 | MSL  | 1.5  | 1     |  | ,,,STND,2         |      | 1.5 1 MSL     | never used
   367/33 | 2.5 | MSL  | 1.48 | 1     |  | ,,,MSL,2          |      | 1.48 1 MSL    | taken as corrected
   367/33 | 2.5 | MSL  |      | 1     |  | ,,,MSL,2          |      | - 1 MSL       | left out of waterLevelIncTide
   367/33 | 2.5 | MLLW |      | 0     |  |                   | MLLW | - 0 MLLW      | left out of waterLevelIncTide
   367/33 | 2.5 | MSL  |      |       |  | ,,,MSL,2          |      | 0.5 2 MSL     |
   367/33 | 2.5 | MLLW |      |       |  |                   |      | - - MLLW      | 1 level on MLLW
   367/33 | 2.5 | MLLW |      |       |  |                   | MLLW | 2.5 0 MLLW    |
   367/33 | 2.5 | CD   |      |       |  |                   |      | - - CD        | left out of waterLevelIncTide
   367/33 | 2.5 | unknown |   |       |  | ,,,CD,            |      | 2.5 0 CD      |
   367/33 | 2.5 | unknown |   |       |  | ,,,MLLW,          |      | 2.5 0 MLLW    | Assumed that the charts are on MLLW for United States
   1/26   | 2.5 | unknown |   |       |  | ,,,LAT,           |      | 2.5 0 LAT     | Assumed that the charts are on LAT for 1/26
   367/33 | 2.5 | unknown |   |       |  | ,,,MSL,1          |      | - - unknown   | on an unknown datum
   367/33 | 2.5 | MLLW | 2.5  | 0     |  |                   |      | 2.5 0 MLLW    |
   367/33 | 2.5 | MLLW | 2.5  | 0     |  |                   | MLLW | 2.5 0 MLLW    |
   367/33 | 2.5 | MLLW | 2.5  | 0     |  |                   | LAT  | - - MLLW      | taken off chart datum
   367/33 | 2.5 | MLLW | 2.5  |       |  |                   | LAT  | - - MLLW      | taken off chart datum
   367/33 | 2.5 | MSL  | 1.5  |       |  |                   | LAT  | 1.5 - MSL     |
   367/33 | 2.5 | MSL  | 1.5  |       |  | ,,,MSL,           |      | 1.5 - MSL     |
   367/33 | 2.5 | MSL  | 1.5  |       |  | ,,,MSL,1.004      |      | 1.5 - MSL     |
   367/33 | 2.5 | MSL  | 1.5  |       |  | ,,,MSL,2          |      | 0.5 2 MSL     | taken to be on MSL
   367/33 | 2.5 | MSL  | 1.5  | 1     |  | ,,,MSL,20         |      | - - MSL       | outside -10 to 30 m
   367/33 | 2.5 | MSL  |      |       |  | ,A,,MSL,1; ,B,,MSL,2 |   | - - MSL       | rows disagree
   367/33 | 2.5 | MSL  |      |       |  | ,,,MSL,1; ,,46,MSL,2 |   | 0.5 2 MSL     | had a more specific row
   367/33 | 2.5 | MSL  |      |       |  | ,,,MSL,1; ,,46,MSL, |    | 1.5 1 MSL     |
   367/33 | 2.5 | MSL  | 1.5  | 1     | height,predicted | |      | - - MSL       | described as "predicted"
   367/33 | 2.5 | CD   | 2.5  |       | depth, |            |      | - - CD        | given as a depth
   367/33 | 2.5 | CD   |      |       | ,      |            |      | - - CD        | not said to be a height
   367/33 | 9.5 | MSL  | 2.5  |       | depth, |            |      | 2.5 - MSL     |
   1/31   |     |      | 2.5  |       | ,predicted |        |      | - - CD        | described as "predicted"
   1/31   |     |      | 2.5  |       | , | ,,,LAT,          | LAT  | 2.5 - -       |
   1/31   |     |      | 2.5  |       | , | ,,,LAT,1         | LAT  | 1.5 1 LAT     | taken to be on LAT
   1/31   |     |      | 2.5  |       | , | ,,,MSL,1; ,,46,CD, |    | 2.5 - -       | never used
   1/31   |     |      | 2.5  |       | , | ,,,CD,; ,,46,MSL,1 |    | 1.5 1 MSL     | taken to be on MSL
   1/31   |     |      | 2.5  |       | , | ,,,unknown,      |      | - - unknown   | taken off chart datum
   1/31   |     |      | 2.5  |       | , | ,A,,CD,; ,B,,MSL,1 |    | - - unknown   | rows disagree
   1/31   |     |      | 2.5  |       | , | ,A,,CD,; ,B,,CD, |      | 2.5 - -       | nothing tells whether
   1/11   | 2.5 | MSL  | 1.5  | 1     |  |                   |      | 1.5 1 MSL     |
   1/11   | 2.5 | MSL  | 1.5  | 1     |  | ,,,CD,            |      | 2.5 - -       | put back as sent
   1/31   | 2.5 | MSL  | 1.5  | 1     |  | ,,,STND,1         |      | 1.5 1 STND    | taken to be on STND
   1/31   | 2.5 | MSL  | 1.5  | 1     |  | ,,,STND,          |      | - - STND      | taken off chart datum
   1/31   | 42  | MSL  | 2    | 40    |  | ,,,CD,            |      | - - MSL       | outside -10 to 30 m
   1/31   | 2.5 | CD   | 2.5  |       |  | ,,,MSL,1          |      | 2.5 - CD      | only once
   316/1  | 2.5 | CD   | 2.5  | 0     |  | ,A,,,             |      | 2.5 0 CD      |
   316/1  | 2.5 | CD   | 2.5  | 0     |  | ,,,CD,            |      | 2.5 0 CD      |
   316/1  | 2.5 | CD   | 2.5  | 0     |  | ,,,IGLD-85,       |      | - - IGLD-85   | taken off chart datum
   316/1  | 2.5 | CD   | 2.5  | 0     |  | ,,,unknown,1      |      | 1.5 1 unknown | taken to be on unknown
   table  | 2.5 | MSL  | 1.5  | 1     |  | ,,,CD,            |      | - - MSL       | convert the raw input again
   table  | 2.5 | MSL  | 1.5  | 1     |  | ,A,,,             |      | 1.5 1 MSL     |
   table  | 2.5 | CD   | 2.5  | 0     |  | ,,,unknown,       |      | 2.5 0 CD      | names a datum that was not used
   367/33 |     | MSL  | 1.5  | 1     | , | ,,,MSL,1         |      | 1.5 1 MSL     |
   367/33 |     | MSL  | 1.5  | 1     | , | ,,,MSL,2         |      | 0.5 2 MSL     | taken to be on MSL
   367/33 | 2.5 | MSL  | 1.5  | 1     | depth, |            |      | - - MSL       | given as a depth
   """)
    void theRuleDecides(ArgumentsAccessor row) throws IOException {
        Conversion conversion = dataset(
                        row.getString(0),
                        row.getString(1),
                        row.getString(2),
                        row.getString(3),
                        row.getString(4),
                        row.getString(5))
                .stations(MadeUpRows.rows(row.getString(6)));
        Converted result = Converted.by(
                row.getString(7) == null
                        ? conversion
                        : conversion.chartDatum(
                                VerticalDatum.named(row.getString(7)).orElseThrow()));
        String datum = result.features()
                .get(0)
                .verticalDatum()
                .map(VerticalDatum::shortName)
                .orElse("-");
        assertThat(result.levels().get(0) + " "
                        + result.all(Attribute.CHART_DATUM_HEIGHT).get(0) + " " + datum)
                .isEqualTo(row.getString(8));
        if (row.getString(9) == null) {
            assertThat(result.summary().toString()).doesNotContain("Warning", "taken", "Assumed", "Not on chart datum");
        } else {
            assertThat(result.summary().toString()).contains(row.getString(9));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ",,46,MSL,1; ,,46,STND,2 | two datums",
                ",,46,,; ,,46,MSL,1; ,,46,STND,2 | two datums",
                ",,46,MSL,1; ,A,46,MSL,2 | two offsets"
            })
    void rowsThatContradictEachOtherForAnFi31StopTheRunWhenItIsHeard(String rows, String what) {
        assertThatThrownBy(() -> Converted.by(
                        dataset("1/31", null, null, "2.5", null, ",").stations(MadeUpRows.rows(rows))))
                .hasMessageContainingAll("input:2", "MSL,1", ",2\"", what);
    }
}
