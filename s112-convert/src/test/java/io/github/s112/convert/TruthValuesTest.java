package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In a decoder's record, true is no reading, although it could be taken for 1. */
class TruthValuesTest {
    private static final String RECORD =
            "{'class':'AIS','type':8,'repeat':0,'mmsi':2320999,'scaled':false,'dac':1,'fid':31,'lat':3000000,'lon':60000,'accuracy':true,'timestamp':'21T03:06Z','waterlevel':1500}";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"1500", "3000000", "2320999"})
    void aRecordWithTrueForANumberIsRejected(String number) throws IOException {
        Path input = Files.writeString(
                folder.resolve("in.json"), (RECORD + "\n" + RECORD.replace(number, "true")).replace('\'', '"'));
        Summary summary = Conversion.from(input).writeTo(folder.resolve("out.csv"));
        assertThat(summary.features()).isOne();
        assertThat(summary.rejected()).isEqualTo(Map.of("malformed-record", 1L));
    }
}
