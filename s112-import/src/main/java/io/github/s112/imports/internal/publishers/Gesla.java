package io.github.s112.imports.internal.publishers;

import io.github.s112.imports.internal.table.Role;
import io.github.s112.imports.internal.table.Row;
import io.github.s112.imports.internal.table.Table;
import io.github.s112.imports.internal.table.TableText;
import io.github.s112.io.text.Numbers;
import java.io.IOException;
import java.util.Map;
import java.util.regex.Pattern;

/** The Global Extreme Sea Level Analysis. Its datum is free text, which the user must interpret. */
final class Gesla implements Publisher {
    private static final Pattern KNOWN =
            Pattern.compile("(?i)\\A(?:#[^\\r\\n]*\\R+){0,60}?# COLUMN 3 Observed sea level \\(m\\)");

    @Override
    public Description description() {
        return new Description("GESLA", "id, name, position, unit; zone if UTC", "flags 2 to 5; use 0");
    }

    @Override
    public boolean knows(String start) {
        return KNOWN.matcher(start).find();
    }

    @Override
    public Table open(TableText text) throws IOException {

        String missing = text.after("# NULL VALUE");
        return Table.published(text.spaced("Date", "Time", "Sea level (m)", "QC flag", "Use"))
                .add(Role.QUALITY, Gesla::flag)
                .marksMissing(missing)
                .declares(text.header())
                .states(Role.STATION, text.after("# SITE NAME"))
                .states(Role.STATION_ID, text.after("# SITE CODE"))
                .states(Role.LATITUDE, text.after("# LATITUDE"))
                .states(Role.LONGITUDE, text.after("# LONGITUDE"))
                .states(
                        Role.TIMEZONE,
                        Numbers.tryParse(text.after("# TIME ZONE HOURS"))
                                .filter(hours -> hours.signum() == 0)
                                .map(hours -> "UTC")
                                .orElse(""))
                .asksForDatum(text.after("# DATUM INFORMATION"));
    }

    private static String flag(Row row) {
        String flag = row.get("QC flag");
        String word = Map.of(
                        "0", "raw", "1", "verified", "2", "interpolated", "3", "doubtful", "4", "bad", "5", "missing")
                .getOrDefault(flag, flag);
        return flag.matches("[01]") && !row.get("Use").equals("1") ? "suspect" : word;
    }
}
