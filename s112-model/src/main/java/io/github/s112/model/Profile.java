package io.github.s112.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Which attributes a dataset may hold. */
public enum Profile {
    /** The attributes of the S-112 draft alone. */
    DRAFT("http://www.iho.int/S112/0.0"),
    /** The draft's attributes, then the date, the datum and the other context that a water level needs. */
    EXTENDED("urn:s112-toolkit:extended:1.0");

    private final String namespace;

    Profile(String namespace) {
        this.namespace = namespace;
    }

    /** Returns the profile whose datasets use an XML namespace. */
    public static Optional<Profile> ofNamespace(String namespace) {
        return Arrays.stream(values())
                .filter(profile -> profile.namespace.equals(namespace))
                .findFirst();
    }

    /** Returns the XML namespace. It is this project's choice; the IHO has assigned none. */
    public String namespace() {
        return namespace;
    }

    /** Returns the profile's attributes, in the order that a dataset holds them. */
    public List<Attribute> attributes() {
        List<Attribute> all = List.of(Attribute.values());
        return this == EXTENDED ? all : all.subList(0, Attribute.OBSERVATION_TIME.ordinal());
    }

    /** Returns the name as the command line spells it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
