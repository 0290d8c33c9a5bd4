package io.github.s112.imports.internal.publishers;

import io.github.s112.imports.internal.table.Role;
import io.github.s112.imports.internal.table.Row;
import io.github.s112.imports.internal.table.Table;
import io.github.s112.imports.internal.table.TableText;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The British Oceanographic Data Centre's tide gauge files. A flag is a letter joined to the level. */
final class Bodc implements Publisher {
    private static final Pattern KNOWN =
            Pattern.compile("(?m)^\\s*Cycle\\s+Date\\s+Time\\s+ASLV\\w+(\\s+Residual)?[ \\t]*$");

    @Override
    public Description description() {
        return new Description(
                "UK, BODC", "id, name, position, datum, unit, zone", "M, improbable; T, interpolated; a flagged time");
    }

    @Override
    public boolean knows(String start) {
        return KNOWN.matcher(start).find();
    }

    @Override
    public Table open(TableText text) throws IOException {

        String datum = text.after("Datum information:");
        boolean hasResidual = text.header().contains("Residual");
        return Table.published(
                        hasResidual
                                ? text.spaced("Cycle", "Date", "Clock", "Flagged value", "Residual")
                                : text.spaced("Cycle", "Date", "Clock", "Flagged value"))
                .add(Role.TIME, row -> row.get("Clock").replaceFirst("\\p{L}$", ""))
                .add(
                        Role.LEVEL,
                        "Level (m)",
                        row -> letter(row).equals("N")
                                ? ""
                                : row.get("Flagged value").replaceFirst("\\p{L}$", ""))
                .add(Role.PREDICTION, "Predicted (m)", Bodc::prediction)
                .add(
                        Role.QUALITY,
                        row -> letter(row).isEmpty() && row.get("Clock").matches(".*\\p{L}")
                                ? "suspect"
                                : Map.of("M", "suspect", "N", "missing", "T", "interpolated")
                                        .getOrDefault(letter(row), letter(row)))
                .states(Role.STATION, text.after("Site:"))
                .states(Role.STATION_ID, text.after("Port:"))
                .states(Role.LATITUDE, text.after("Latitude:"))
                .states(Role.LONGITUDE, text.after("Longitude:"))
                .statesDatum(datum.endsWith("refer to Admiralty Chart Datum (ACD)") ? "CD" : datum)
                .states(Role.TIMEZONE, "GMT");
    }

    private static String letter(Row row) {
        return row.get("Flagged value").replaceFirst("^[-+.\\d]*", "");
    }

    /** The residual is the level minus the predicted tide. So the prediction is sound even where the level is not. */
    private static String prediction(Row row) {
        Optional<BigDecimal> level = number(row.get("Flagged value"));
        return level.flatMap(metres -> number(row.get("Residual")).map(metres::subtract))
                .map(BigDecimal::toPlainString)
                .orElse("");
    }

    /** Returns a number without the letter of its flag, or empty if the letter N says that it is missing. */
    private static Optional<BigDecimal> number(String cell) {
        return cell.matches("-?\\d{1,2}\\.\\d+[A-MO-Z]?") && !cell.startsWith("-99")
                ? Optional.of(new BigDecimal(cell.replaceFirst("[A-Z]$", "")))
                : Optional.empty();
    }
}
