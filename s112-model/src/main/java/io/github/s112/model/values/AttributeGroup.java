package io.github.s112.model.values;

import io.github.s112.model.Attribute;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A complex attribute: a run of simple attributes that nest in one element. Each occurs once in every feature. */
public enum AttributeGroup {
    IAI(
            "IAI",
            "International application identifier",
            "Names the layout of the binary message.",
            Attribute.DAC,
            Attribute.FI),
    TIME_STAMP(
            "timeStamp",
            "Time stamp",
            "When the observation was made, without month or year.",
            Attribute.UTC_DAY,
            Attribute.UTC_MINUTE);

    private final String code;
    private final String title;
    private final String definition;
    private final Attribute first;
    private final Attribute last;

    AttributeGroup(String code, String title, String definition, Attribute first, Attribute last) {
        this.code = code;
        this.title = title;
        this.definition = definition;
        this.first = first;
        this.last = last;
    }

    /** Returns the group that holds an attribute, or null for one that stands alone. */
    public static @Nullable AttributeGroup of(Attribute attribute) {
        for (AttributeGroup group : values()) {
            if (attribute.compareTo(group.first) >= 0 && attribute.compareTo(group.last) <= 0) {
                return group;
            }
        }
        return null;
    }

    public String code() {
        return code;
    }

    public String title() {
        return title;
    }

    public String definition() {
        return definition;
    }

    public Attribute first() {
        return first;
    }

    public Attribute last() {
        return last;
    }

    public List<Attribute> members() {
        return List.copyOf(EnumSet.range(first, last));
    }
}
