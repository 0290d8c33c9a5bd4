package io.github.s112.trials;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.model.values.Position;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.SplittableRandom;

/** The benchmark's gauge table, from a fixed seed. */
final class MadeUpTables {
    private static final int STATIONS = 200;

    private MadeUpTables() {}

    /** Writes five columns: 200 gauges in turn, once a minute, with levels that follow a tide. */
    static void gauges(OutputStream out, long rows) throws IOException {
        SplittableRandom random = new SplittableRandom(112);
        out.write("station,time,latitude,longitude,level (m above CD)\n".getBytes(UTF_8));
        for (long row = 0; row < rows; row++) {
            int station = (int) (row % STATIONS);
            long time = MadeUpLogs.START + row / STATIONS * 60;
            Position place = MadeUpLogs.place(station);
            out.write(("Gauge " + station + "," + Instant.ofEpochSecond(time) + "," + place + ","
                            + BigDecimal.valueOf(MadeUpLogs.tide(station, time) + random.nextInt(5), 2) + "\n")
                    .getBytes(UTF_8));
        }
    }
}
