package io.github.s112.imports.internal.publishers;

import io.github.s112.imports.internal.table.Role;
import io.github.s112.imports.internal.table.Table;
import io.github.s112.imports.internal.table.TableText;
import io.github.s112.model.S112Exception;
import io.github.s112.model.text.ValueText;
import java.io.IOException;
import java.util.regex.Pattern;

/** The North West Shelf Operational Oceanographic System's series, as MATROOS gives them. */
final class Noos implements Publisher {
    private static final Pattern KNOWN = Pattern.compile("(?im)^# Position\\s*:\\s*\\([^\\r\\n]*\\R+# Source\\s*:");

    @Override
    public Description description() {
        return new Description("Netherlands, NOOS", "name, position, zone", "any source but \"observed\"");
    }

    @Override
    public boolean knows(String start) {
        return KNOWN.matcher(start).find();
    }

    @Override
    public Table open(TableText text) throws IOException {

        String quantity = text.after("# Unit\\s*:");
        if (!quantity.matches("(?i)waterlevel(_astro)?")) {
            throw new S112Exception(
                    S112Exception.Kind.DATA,
                    text.name() + ": this NOOS series is of " + ValueText.quoted(quantity)
                            + ", and not of water levels.");
        }
        String[] place = text.after("# Position\\s*:").replaceAll("[()]", "").split(",", 2);
        boolean measured =
                text.after("# Source\\s*:").equalsIgnoreCase("observed") && quantity.equalsIgnoreCase("waterlevel");
        return Table.published(text.spaced("Time", "Level"))
                .states(Role.QUALITY, measured ? "observed" : "predicted")
                .states(Role.STATION, text.after("# Location\\s*:"))
                .states(Role.LONGITUDE, place[0].strip())
                .states(Role.LATITUDE, place.length < 2 ? "" : place[1].strip())
                .states(Role.TIMEZONE, text.after("# Timezone\\s*:").replaceFirst("(?i)^(?!gmt|utc).*", ""));
    }
}
