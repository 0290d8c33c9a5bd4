package io.github.s112.catalogue;

import io.github.s112.catalogue.types.CompoundType;
import io.github.s112.catalogue.types.SimpleAttribute;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Gives what a catalogue defines as the immutable records that a caller gets. */
final class Definitions {
    private Definitions() {}

    static ObjectType objectType(CompoundType type) {
        return new ObjectType(
                type.code(),
                type.text().name(),
                type.text().definition(),
                type.isAbstract(),
                bindings(type),
                type.links().values().stream()
                        .map(link -> new AssociationBinding(
                                link.role(),
                                multiplicity(link.lower(), link.upper()),
                                link.associations().stream().sorted().toList(),
                                link.targets().stream().sorted().toList()))
                        .toList(),
                List.copyOf(type.primitives()));
    }

    static AttributeType simple(SimpleAttribute type) {
        return new AttributeType(
                type.code(),
                type.text().name(),
                type.text().definition(),
                type.valueType(),
                type.unitName().isEmpty() && type.unitSymbol().isEmpty()
                        ? Optional.empty()
                        : Optional.of(new AttributeType.UnitOfMeasure(type.unitName(), type.unitSymbol())),
                Optional.ofNullable(type.range())
                        .map(range -> new AttributeType.Range(
                                Optional.ofNullable(range.lower()),
                                range.lowerIncluded(),
                                Optional.ofNullable(range.upper()),
                                range.upperIncluded())),
                limit(type.precision()),
                type.labels().entrySet().stream()
                        .map(value -> new AttributeType.ListedValue(
                                value.getKey(),
                                value.getValue(),
                                type.definitions().getOrDefault(value.getKey(), "")))
                        .toList(),
                List.of());
    }

    static AttributeType complex(CompoundType type) {
        return new AttributeType(
                type.code(),
                type.text().name(),
                type.text().definition(),
                "complex",
                Optional.empty(),
                Optional.empty(),
                OptionalInt.empty(),
                List.of(),
                bindings(type));
    }

    private static List<AttributeBinding> bindings(CompoundType type) {
        return type.slots().values().stream()
                .map(slot -> new AttributeBinding(
                        slot.name(),
                        multiplicity(slot.lower(), slot.upper()),
                        slot.permitted().stream().sorted().toList()))
                .toList();
    }

    private static Multiplicity multiplicity(int lower, long upper) {
        return new Multiplicity(lower, limit(upper));
    }

    private static OptionalInt limit(long most) {
        return most >= Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of((int) most);
    }
}
