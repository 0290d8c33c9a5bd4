package io.github.s112.imports.internal.table;

import io.github.s112.io.text.CellText;
import io.github.s112.io.text.Numbers;
import io.github.s112.io.text.SpreadsheetText;
import io.github.s112.io.text.TimeSpan;
import io.github.s112.model.DatedStation;
import io.github.s112.model.S112Exception;
import io.github.s112.model.Station;
import io.github.s112.model.StationKind;
import io.github.s112.model.TableOptions;
import io.github.s112.model.messages.BadValue;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.messages.Warnings;
import io.github.s112.model.stations.ListedRow;
import io.github.s112.model.stations.StationList;
import io.github.s112.model.text.ValueText;
import io.github.s112.model.values.Position;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the station list. Any fault stops the run, because skipping a row could leave a wrong datum in use. */
public final class StationListReader {
    private static final String COLUMNS =
            "mmsi, site_id, name, latitude, longitude, datum, chart_datum_height, valid_from, valid_to and kind";
    private static final Set<Role> ROLES = EnumSet.of(
            Role.MMSI,
            Role.SITE,
            Role.STATION_ID,
            Role.STATION,
            Role.LATITUDE,
            Role.LONGITUDE,
            Role.DATUM,
            Role.CHART_DATUM_HEIGHT);

    private StationListReader() {}

    public static List<DatedStation> read(ListText text, Warnings warnings) throws IOException {
        String name = text.name;
        Rows rows = text.rows(heading -> Heading.of(heading).isKnown() || isOwnHeading(heading));
        List<String> keys = rows.headings().stream().map(ListText::key).toList();
        int from = keys.indexOf("validfrom");
        int to = keys.indexOf("validto");
        int kind = keys.indexOf("kind");
        Columns columns = new Columns(rows.headings(), Map.of());
        if (!columns.has(Role.MMSI)
                || HeaderSearch.knownHeadings(
                                rows.headings(), heading -> Heading.of(heading).isKnown() || isOwnHeading(heading))
                        < 2
                || !columns.problems().isEmpty()
                || (columns.has(Role.SITE) && columns.has(Role.STATION_ID))) {
            throw failure(name, "it needs a header with mmsi and others of " + COLUMNS + ", each once");
        }
        List<String> unread = new ArrayList<>();
        for (int i = 0; i < rows.headings().size(); i++) {
            Heading heading = columns.heading(i);
            if (i == from || i == to || i == kind) {
                continue;
            }
            // Passing over a column of offsets or of dates could put a wrong level on chart datum.
            boolean looksLikeDates = keys.get(i).matches("(valid|effective)(from|to|since|until|till|thr).*");
            boolean looksLikeOffsets = heading.text().matches("(?i).*(datum|offset|height).*")
                    && (!ROLES.contains(heading.role())
                            || !heading.unrecognisedWords().isEmpty());
            if (looksLikeDates || looksLikeOffsets) {
                throw failure(name, "the heading " + ValueText.quoted(heading.text()) + " is not one of " + COLUMNS);
            }
            if (!ROLES.contains(heading.role()) && !CellText.isBookkeeping(heading.text())) {
                unread.add(ValueText.quoted(heading.text()));
            }
        }
        if (!unread.isEmpty()) {
            warnings.warn(
                    WarningKind.STATION_LIST,
                    name + ": these columns were not read: " + TableWarnings.firstFew(unread)
                            + ". The station list has " + COLUMNS + ".");
        }
        ListTimes times = new ListTimes();
        if (from >= 0 || to >= 0) {
            rows.forEach((cells, line) -> {
                times.survey(Columns.cell(cells, from));
                times.survey(Columns.cell(cells, to));
            });
        }
        List<DatedStation> stations = new ArrayList<>();
        Set<String> unknownKinds = new LinkedHashSet<>();
        Map<ListedRow, Long> lines = new HashMap<>();
        rows.forEach((cells, line) -> {
            try {
                DatedStation station = new DatedStation(
                        station(columns, cells),
                        times.read("valid_from", Columns.cell(cells, from))
                                .map(TimeSpan::first)
                                .orElse(null),
                        times.read("valid_to", Columns.cell(cells, to))
                                .map(TimeSpan::last)
                                .orElse(null),
                        kindIn(Columns.cell(cells, kind), unknownKinds));
                lines.putIfAbsent(ListedRow.of(station), line);
                stations.add(station);
            } catch (BadValue e) {
                throw failure(name + ":" + line, String.valueOf(e.getMessage()));
            }
        });
        if (!unknownKinds.isEmpty()) {
            warnings.warn(
                    WarningKind.STATION_LIST,
                    name + ": these kinds are not known, and count as empty: "
                            + TableWarnings.firstFew(List.copyOf(unknownKinds))
                            + ". A kind is tidal, dries, controlled or river.");
        }
        failIfContradicting(name, stations, lines);
        return stations;
    }

    private static void failIfContradicting(String name, List<DatedStation> stations, Map<ListedRow, Long> lines)
            throws S112Exception {
        Optional<StationList.Contradiction> found = new StationList(stations).contradiction();
        if (found.isPresent()) {
            LongSummaryStatistics both = Stream.of(
                            found.get().one(), found.get().other())
                    .mapToLong(row -> lines.getOrDefault(row, 0L))
                    .summaryStatistics();
            throw failure(name + ":" + both.getMax(), "with line " + both.getMin() + ", " + found.get());
        }
    }

    private static boolean isOwnHeading(String heading) {
        return ListText.key(heading).matches("valid(from|to)|kind");
    }

    /** Returns the kind in a cell. A list from before kinds were read may use such a column for something else. */
    private static @Nullable StationKind kindIn(String cell, Set<String> unknownWords) {
        for (StationKind kind : StationKind.values()) {
            if (kind.name().equalsIgnoreCase(cell)) {
                return kind;
            }
        }
        if (!Numbers.isNothing(cell)) {
            unknownWords.add(ValueText.quoted(cell));
        }
        return null;
    }

    private static Station station(Columns columns, List<String> cells) {
        columns.checkWidth(cells);
        String latitude = columns.cell(cells, Role.LATITUDE);
        String longitude = columns.cell(cells, Role.LONGITUDE);
        Position place = Numbers.isNothing(latitude) && Numbers.isNothing(longitude) ? null : columns.place(cells);
        String site = siteIn(columns.cell(cells, columns.has(Role.SITE) ? Role.SITE : Role.STATION_ID));
        String name = columns.name(cells);
        String datum = columns.cell(cells, Role.DATUM);
        String height = columns.cell(cells, Role.CHART_DATUM_HEIGHT);
        TableOptions.LevelUnit unit = Objects.requireNonNullElse(
                columns.heading(Role.CHART_DATUM_HEIGHT).unit(), TableOptions.LevelUnit.M);
        return new Station(
                CellText.whole("mmsi", columns.cell(cells, Role.MMSI)),
                site.isEmpty() ? null : site,
                name.isEmpty() ? null : name,
                place == null ? null : BigDecimal.valueOf(place.latitude(), 6),
                place == null ? null : BigDecimal.valueOf(place.longitude(), 6),
                Numbers.isNothing(datum) ? null : CellText.datum(datum),
                Numbers.isNothing(height)
                        ? null
                        : (Numbers.runsToThousands(unit)
                                        ? Numbers.parseLarge("chart_datum_height", height)
                                        : Numbers.parse("chart_datum_height", height))
                                .multiply(unit.metres()));
    }

    /** Returns the site in a cell. A spreadsheet may have saved the site 7 as 7.0. */
    static String siteIn(String cell) {
        return SpreadsheetText.unguard(cell).replaceFirst("^(\\d+)[.,]0+$", "$1");
    }

    private static S112Exception failure(String where, String cause) {
        return new S112Exception(S112Exception.Kind.CANNOT_RUN, where + ": " + cause + ". Correct the station list.");
    }
}
