package io.github.s112.catalogue.types;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * A simple attribute's type and constraints. A length or a precision that is not limited is the largest int.
 *
 * @param labels the listed values' labels by code
 * @param definitions what each listed value means, by code
 */
public record SimpleAttribute(
        String code,
        ItemText text,
        String valueType,
        String unitName,
        String unitSymbol,
        Map<Integer, String> labels,
        Map<Integer, String> definitions,
        @Nullable Interval range,
        int precision,
        int length,
        @Nullable Pattern pattern) {
    static SimpleAttribute of(CatalogueXml.Item item) {
        Map<Integer, String> labels = new LinkedHashMap<>();
        item.listedValue.forEach(value -> labels.putIfAbsent(
                CatalogueXml.whole(value.code, 0), value.label.strip().replaceAll("\\s+", " ")));
        Map<Integer, String> definitions = new HashMap<>();
        item.listedValue.forEach(value -> definitions.putIfAbsent(
                CatalogueXml.whole(value.code, 0), value.text().definition()));
        CatalogueXml.Constraints limits =
                Objects.requireNonNullElseGet(item.constraints, CatalogueXml.Constraints::new);
        return new SimpleAttribute(
                item.code(),
                item.text(),
                item.valueType(),
                item.uom.name.strip(),
                item.uom.symbol.strip(),
                labels,
                definitions,
                limits.range == null ? null : Interval.of(limits.range),
                CatalogueXml.whole(limits.precision, Integer.MAX_VALUE),
                CatalogueXml.whole(limits.stringLength, Integer.MAX_VALUE),
                pattern(limits.textPattern));
    }

    /** Returns null if there is no pattern, or if it is no regular expression. */
    static @Nullable Pattern pattern(String text) {
        try {
            return text.isBlank()
                    ? null
                    : Pattern.compile(text.strip()
                            .replace("\\p{Is", "\\p{In")
                            .replaceAll("(?<=[^\\\\\\[])-\\[([^\\]^]*)]]", "&&[^$1]]"));
        } catch (PatternSyntaxException e) {
            return null;
        }
    }
}
