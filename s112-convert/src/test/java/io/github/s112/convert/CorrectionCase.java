package io.github.s112.convert;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.testing.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** What the tests of corrections share. All inputs are made up. */
abstract class CorrectionCase extends CaseTest {
    static final String HEADER = "mmsi,site_id,name,from,to,action,value,reason\n";
    static final String QUAY = "992350005,,East Quay,2026-03-10 09:10,2026-03-10 09:10,";
    static final String PIER = "2320999,,,2026-03-01,,";

    private int files;

    CorrectionCase() {
        super("office");
    }

    Path rows(String... rows) throws IOException {
        return Files.writeString(
                folder.resolve("corrections" + ++files + ".csv"), HEADER + String.join("\n", rows) + "\n");
    }

    Path stations(String... rows) throws IOException {
        return Files.writeString(
                folder.resolve("stations" + ++files + ".csv"),
                "mmsi,site_id,name,latitude,longitude,datum,chart_datum_height,valid_from\n" + String.join("\n", rows)
                        + "\n");
    }

    /** Returns an FI 31 from MMSI 002320999 for 03:06 on 21 March 2026. */
    static String fi31(int centimetres) {
        return Wire.at("2026-03-21T03:07:00Z") + Wire.level(21, 3, 6, centimetres);
    }

    static String fi31At(int latitude) {
        return Wire.at("2026-03-21T03:07:00Z")
                + Wire.line(Wire.fi31(
                        2_320_999,
                        Map.of(
                                "UTCDay",
                                21,
                                "UTCHour",
                                3,
                                "UTCMinute",
                                6,
                                "latitude",
                                latitude * 60_000,
                                "longitude",
                                60_000,
                                "waterLevelIncTide",
                                1300)));
    }

    /** Returns a dataset in CSV after a person has replaced some text in it. */
    Conversion edited(Conversion first, String from, String to) throws IOException {
        String csv = Converted.written(first, Format.CSV);
        assertThat(csv).contains(from);
        return Converted.text(csv.replace(from, to));
    }

    Conversion theCase() {
        return Conversion.from(file("maint.csv"), file("fi31.nmea"))
                .corrections(file("corrections.csv"))
                .wording(Wording.COMMAND_LINE);
    }
}
