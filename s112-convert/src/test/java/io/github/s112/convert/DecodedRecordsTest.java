package io.github.s112.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.testing.Checkout;
import io.github.s112.testing.Wire;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Other decoders' records, and our own, through a whole conversion. */
class DecodedRecordsTest {
    private static final String CATCHER =
            "{'type':8,'mmsi':2320999,'dac':1,'fid':31,'scaled':true,'lat':50.8025,'lon':-1.1113,'day':21,'hour':3,'minute':6,";

    private static Converted read(String... json) throws IOException {
        return Converted.by(Converted.text(String.join("\n", json).replace('\'', '"')));
    }

    @Test
    void sentencesWinAndKeepTheirReceiveTime() throws IOException {
        String record =
                CATCHER + "'waterlevel':9,'nmea':['" + Wire.level(21, 3, 6, 237).strip() + "'],";
        assertThat(read(record + "'toa':1774062420,'rxuxtime':1797824244}").features())
                .singleElement()
                .asString()
                .contains("waterLevelIncTide=2.37", "2026-03-21T03:06");
        assertThat(read(record + "'rxtime':'20260321030700'}").times()).containsExactly("2026-03-21T03:06:00Z");
        assertThat(read(record + "'hardware':'File (RAW)','rxtime':'20261205120000'}")
                        .times())
                .containsExactly("-");
    }

    @Test
    void ourOwnDecodingReadsBack() throws IOException {
        Path log = Checkout.file("examples/harbour.nmea");
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        Decoding.of(log).writeTo(json);
        assertThat(json.toString(UTF_8)).contains("\"dewPoint\":null", "\"name\":\"EXAMPLE FERRY 1\"");
        assertThat(Converted.by(Converted.bytes(json.toByteArray())).features())
                .isEqualTo(Converted.by(Conversion.from(log)).features())
                .hasSizeGreaterThan(1000);
    }
}
