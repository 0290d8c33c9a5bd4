package io.github.s112.catalogue.types;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.model.text.ValueText;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Checks the simple attributes of a catalogue: their types, listed values and constraints. */
final class AttributeChecks {
    private static final Set<String> TEXTS = Set.of("text", "URI", "URL", "URN");
    private static final Set<String> LISTS = Set.of("enumeration", "S100_CodeList");
    private static final Set<String> OTHERS =
            Set.of("boolean", "integer", "real", "date", "time", "dateTime", "S100_TruncatedDate");

    private final CatalogueFaults faults;

    AttributeChecks(CatalogueFaults faults) {
        this.faults = faults;
    }

    void check(CatalogueXml.Item item) {
        faults.startItem(item.code());
        String type = item.valueType();
        listedValues(item);
        if (!TEXTS.contains(type) && !LISTS.contains(type) && !OTHERS.contains(type)) {
            malformed(item.valueType == null ? item : item.valueType, type, "is not a value type", "the values");
            return;
        }
        if (!item.listedValue.isEmpty() && !LISTS.contains(type)) {
            unsuited(item.listedValue.get(0), "Listed values", type);
        }
        if (item.listedValue.isEmpty() && type.equals("enumeration")) {
            faults.add(
                    item,
                    new Fault(Check.MALFORMED_ITEM, "The enumeration lists no value."),
                    Check.VALUE,
                    "the values");
        } else if (item.listedValue.isEmpty() && type.equals("S100_CodeList") && !namesDictionary(item)) {
            faults.add(
                    item,
                    new Fault(Check.CODE_LIST, "The code list has no listed value, and names no dictionary."),
                    Check.VALUE,
                    "the values");
        }
        if (item.constraints != null) {
            constraints(item.constraints, type);
        }
    }

    /**
     * Returns whether a code list seems to name its dictionary. A catalogue has no field for the dictionary, so any
     * address or source in the item counts.
     */
    private static boolean namesDictionary(CatalogueXml.Item item) {
        return item.definitionReference != null
                || (item.definition + item.remarks).matches("(?is).*(://|urn:|dictionary).*");
    }

    private void listedValues(CatalogueXml.Item item) {
        Map<Integer, CatalogueXml.Item> byCode = new HashMap<>();
        Map<String, CatalogueXml.Item> byLabel = new HashMap<>();
        for (CatalogueXml.Item value : item.listedValue) {
            CatalogueXml.Item sameCode = byCode.putIfAbsent(CatalogueXml.whole(value.code, 0), value);
            CatalogueXml.Item sameLabel = byLabel.putIfAbsent(value.label.strip(), value);
            if (!value.code().matches("0*[1-9]\\d{0,4}")) {
                faults.add(
                        value,
                        new Fault(
                                        Check.MALFORMED_ITEM,
                                        "The code " + ValueText.quoted(value.code()) + " is not well formed.")
                                .found(value.code())
                                .allowed("a whole number from 1"));
            } else if (sameCode != null) {
                faults.add(
                        value,
                        new Fault(
                                        Check.DUPLICATE_CODE,
                                        "The code " + value.code() + " is already used on line " + sameCode.line + ".")
                                .found(value.code()),
                        Check.CODE_AND_LABEL,
                        "the second value with that code");
            } else if (sameLabel != null) {
                faults.add(
                        value,
                        new Fault(
                                        Check.DUPLICATE_CODE,
                                        "The label " + ValueText.quoted(value.label.strip())
                                                + " is already that of code " + sameLabel.code() + ".")
                                .found(value.label.strip())
                                .remedy("Give each listed value its own label."));
            }
        }
    }

    private void constraints(CatalogueXml.Constraints limits, String type) {
        if (!limits.stringLength.isBlank() && !TEXTS.contains(type)) {
            unsuited(limits, "stringLength", type);
        } else if (!limits.stringLength.isBlank()
                && !limits.stringLength.strip().matches("\\d+")) {
            malformed(limits, limits.stringLength, "is not a stringLength", "the length");
        }
        if (!limits.precision.isBlank()
                && !type.equals("real")
                && !(type.equals("integer") && CatalogueXml.whole(limits.precision, -1) == 0)) {
            unsuited(limits, "precision", type);
        } else if (!limits.precision.strip().matches("\\d*")) {
            malformed(limits, limits.precision, "is not a precision", "the decimal places");
        }
        if (!limits.textPattern.isBlank() && !TEXTS.contains(type)) {
            unsuited(limits, "textPattern", type);
        } else if (!limits.textPattern.isBlank() && SimpleAttribute.pattern(limits.textPattern) == null) {
            malformed(limits, limits.textPattern, "is not a regular expression", "the pattern");
        }
        if (limits.range != null && !type.equals("integer") && !type.equals("real")) {
            unsuited(limits.range, "range", type);
        } else if (limits.range != null) {
            range(limits.range);
        }
    }

    private void range(CatalogueXml.Bounds range) {
        Interval interval = Interval.of(range);
        String closure = range.closure.strip();
        if (!Interval.CLOSURES.contains(closure)) {
            faults.add(
                    range,
                    new Fault(Check.MALFORMED_ITEM, ValueText.quoted(closure) + " is not a closure.")
                            .found(closure)
                            .suggest(Spelling.nearest(closure, Interval.CLOSURES)),
                    Check.VALUE,
                    "the range");
        } else if (interval.lower() == null && !closure.startsWith("l")) {
            malformed(range, range.lowerBound, "is no number for the lower bound of a " + closure, "the range");
        } else if (interval.upper() == null && !closure.matches("g.Semi.*")) {
            malformed(range, range.upperBound, "is no number for the upper bound of a " + closure, "the range");
        } else if (interval.isEmpty()) {
            faults.add(
                    range,
                    new Fault(Check.MALFORMED_ITEM, "No value is in the range " + interval + ".")
                            .found(interval.toString()),
                    Check.VALUE,
                    "the range");
        }
    }

    private void malformed(CatalogueXml.Located at, String value, String what, String unchecked) {
        faults.add(
                at,
                new Fault(Check.MALFORMED_ITEM, ValueText.quoted(value.strip()) + " " + what + ".")
                        .found(value.strip()),
                Check.VALUE,
                unchecked);
    }

    private void unsuited(CatalogueXml.Located at, String constraint, String type) {
        faults.add(
                at,
                new Fault(Check.CONSTRAINT, constraint + " cannot constrain a value of type " + type + ".")
                        .found(constraint),
                Check.VALUE,
                "that constraint");
    }
}
