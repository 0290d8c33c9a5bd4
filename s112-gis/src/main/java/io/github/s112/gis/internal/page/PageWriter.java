package io.github.s112.gis.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.Destination;
import io.github.s112.io.formats.FormatWriter;
import io.github.s112.io.text.Markup;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.stations.StationSummaries;
import io.github.s112.model.values.AttributeValues;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes one page that needs no network: its libraries, its script and its data are all in it. */
public final class PageWriter implements FormatWriter {
    /** The most points in a page's charts. A point takes up to 12 bytes, so the page stays under 10 MB. */
    private static final int PAGE_POINTS = 500_000;

    private static final int POINTS_IN_MEMORY = 3_000_000;
    /** A line of levels may have this many times the points of any other line, because levels matter most. */
    private static final int LEVEL_SHARE = 6;

    /**
     * The folder of the JavaScript libraries. They are in separate jars, so from a named module they can be found only
     * through the class loader.
     */
    private static final String LIBRARIES = "META-INF/resources/webjars/";

    private static final String LEAFLET = LIBRARIES + "leaflet/1.9.4/dist/leaflet";
    private static final String UPLOT = LIBRARIES + "uplot/1.6.30/dist/uPlot";
    private final Destination destination;
    private final OutputStream out;
    private final DatasetHeader header;
    private final StationSummaries summaries = new StationSummaries();
    private final List<StationLines> stations = new ArrayList<>();
    private long pointsSinceThinning;

    public PageWriter(Destination destination, DatasetHeader header) throws IOException {
        this.destination = destination;
        this.header = header;
        out = destination.open();
    }

    @Override
    public void write(AttributeValues all) throws IOException {
        AttributeValues values = header.shown(all);
        StationIndex.Entry station = summaries.add(values).station();
        if (station.number() == stations.size()) {
            stations.add(new StationLines());
        }
        if (!station.isMoving()) {
            pointsSinceThinning += stations.get(station.number()).add(values);
        }
        if (pointsSinceThinning > POINTS_IN_MEMORY) {
            thin(2 * PAGE_POINTS);
        }
    }

    /**
     * Thins the lines so that their points together fit the budget. Each line may keep a share of points, and this
     * method finds the largest share that fits. A line with fewer points than its share keeps them all.
     */
    private void thin(long budget) {
        List<Map.Entry<StationLines.Line, Series>> lines = stations.stream()
                .flatMap(station -> station.lines().entrySet().stream())
                .toList();
        int share = 0;
        for (int step = 1 << 20; step > 0; step /= 2) {
            int tried = share + step;
            if (lines.stream()
                            .mapToLong(line -> 3 + Math.min(line.getValue().size(), shareOf(line.getKey(), tried)))
                            .sum()
                    <= budget) {
                share = tried;
            }
        }
        for (Map.Entry<StationLines.Line, Series> line : lines) {
            line.getValue().sortAndThin(shareOf(line.getKey(), share));
        }
        pointsSinceThinning = 0;
    }

    private static int shareOf(StationLines.Line line, int share) {
        return line.isLevel() ? share * LEVEL_SHARE : share;
    }

    @Override
    public void finish() throws IOException {
        stations.forEach(StationLines::placePublishersMarks);
        thin(PAGE_POINTS);
        Writer page = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
        String[] parts = resource("page.html").split("\\{\\{|}}", -1);
        for (int i = 0; i < parts.length; i++) {
            switch (i % 2 == 0 ? "" : parts[i]) {
                case "title" -> page.write(Markup.escaped(header.title()));
                case "styles" ->
                    page.write(resource(LEAFLET + ".css") + resource(UPLOT + ".min.css") + resource("page.css"));
                case "scripts" ->
                    page.write(String.join(
                            "\n",
                            resource("libraries.js"),
                            resource(LEAFLET + ".js"),
                            resource(UPLOT + ".iife.min.js"),
                            resource("format.js"),
                            resource("lines.js"),
                            resource("flags.js"),
                            resource("tides.js"),
                            resource("download.js"),
                            resource("charts.js"),
                            resource("touch.js"),
                            resource("latest.js"),
                            resource("map.js"),
                            resource("page.js")));
                case "data" -> PageData.write(page, summaries, stations);
                default -> page.write(parts[i]);
            }
        }
        page.flush();
        summaries.movingSources().forEach(destination::warn);
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(
                name.startsWith(LIBRARIES)
                        ? PageWriter.class.getClassLoader().getResourceAsStream(name)
                        : PageWriter.class.getResourceAsStream(name),
                name)) {
            return new String(in.readAllBytes(), UTF_8).replaceAll("//# sourceMappingURL=\\S+", "");
        }
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
