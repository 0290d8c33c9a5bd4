package io.github.s112.ais.applications;

import io.github.s112.ais.layouts.MetHydroMapping;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.model.SourceFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The applications that are read. */
public final class Applications {
    public static final List<AisApplication> ALL = List.of(
            new MetHydroApplication(31, "Meteorological and hydrographic data", MetHydroMapping.FI31),
            new MetHydroApplication(11, "The message that FI 31 replaced", MetHydroMapping.FI11),
            new EnvironmentalApplication(1, 26, "IMO Environmental", SourceFormat.IMO_ENVIRONMENTAL),
            new EnvironmentalApplication(
                    366, 33, "United States Environmental, versions 1.1 to 1.5", SourceFormat.USCG_ENVIRONMENTAL_366),
            new EnvironmentalApplication(
                    367, 33, "United States Environmental, releases 1 to 3", SourceFormat.USCG_ENVIRONMENTAL_367),
            new SeawayApplication(316, "St. Lawrence Seaway, from Canada", SourceFormat.SEAWAY_CANADA),
            new SeawayApplication(366, "St. Lawrence Seaway, from the United States", SourceFormat.SEAWAY_US),
            new TextApplication(29, "Text description, broadcast"),
            new TextApplication(30, "Text description, addressed"));

    private Applications() {}

    /** Returns a message's application, or null if it has none or one that is not read. */
    public static @Nullable AisApplication of(AisMessage message) {
        return message.dataLength() < 0 ? null : of(message.dac(), message.fi());
    }

    private static @Nullable AisApplication of(int dac, int fi) {
        for (AisApplication application : ALL) {
            if (application.fi() == fi && application.dac() == dac) {
                return application;
            }
        }
        return null;
    }

    /** Returns the source format of the features that a message gives, or null if it gives none. */
    public static @Nullable SourceFormat format(AisMessage message) {
        return message.dataLength() < 0 ? null : format(message.dac(), message.fi());
    }

    public static @Nullable SourceFormat format(int dac, int fi) {
        AisApplication application = of(dac, fi);
        return application == null ? null : application.sourceFormat().orElse(null);
    }
}
