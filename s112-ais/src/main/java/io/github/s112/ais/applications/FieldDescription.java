package io.github.s112.ais.applications;

import io.github.s112.ais.layouts.CodeStatus;
import io.github.s112.ais.layouts.Coding;
import io.github.s112.ais.layouts.Field;
import io.github.s112.ais.layouts.Fields;
import io.github.s112.model.Coded;
import io.github.s112.model.VerticalDatum;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Converts the fields of a layout to the plain values that {@link MessageDescription} returns. */
final class FieldDescription {
    private FieldDescription() {}

    static Map<String, @Nullable Object> of(Fields fields) {
        Map<String, @Nullable Object> out = new LinkedHashMap<>();
        describe(out, fields);
        return out;
    }

    /** Describes one of the reports of a message, whose fields may be in several parts. */
    static Map<String, @Nullable Object> ofReport(String kind, Fields... parts) {
        Map<String, @Nullable Object> out = new LinkedHashMap<>();
        out.put("report", kind);
        describe(out, parts);
        return out;
    }

    static Map<String, @Nullable Object> ofReports(List<Map<String, @Nullable Object>> reports) {
        return Collections.singletonMap("reports", reports);
    }

    private static void describe(Map<String, @Nullable Object> out, Fields... parts) {
        Map<String, List<String>> limits = new TreeMap<>();
        Map<String, Integer> reserved = new LinkedHashMap<>();
        for (Fields fields : parts) {
            for (Field field : fields.layout().fields()) {
                String name = field.name();
                if (name.equals("version") && fields.has(name)) {
                    out.put("test", fields.raw(name) == 0);
                }
                if (field.coding().isText()) {
                    out.put(name, fields.text(name));
                    continue;
                }
                CodeStatus status = fields.status(name);
                out.put(name, fields.has(name) ? value(field.coding(), fields.raw(field)) : null);
                if (status == CodeStatus.AT_LEAST || status == CodeStatus.AT_MOST) {
                    limits.computeIfAbsent(
                                    status == CodeStatus.AT_LEAST ? "atLeast" : "atMost", unused -> new ArrayList<>())
                            .add(name);
                } else if (status == CodeStatus.RESERVED) {
                    reserved.put(name, fields.raw(name));
                }
            }
        }
        out.putAll(limits);
        if (!reserved.isEmpty()) {
            out.put("reserved", reserved);
        }
    }

    /** Returns what a code stands for: a word, a truth value, a number, or null for no reading. */
    static @Nullable Object value(Coding coding, int raw) {
        Object meaning = coding.meaning(raw);
        BigDecimal number = coding.number(raw);
        return meaning != null ? plain(meaning) : number == null ? null : number.stripTrailingZeros();
    }

    private static Object plain(Object meaning) {
        if (meaning instanceof VerticalDatum datum) {
            return datum.shortName();
        }
        return meaning instanceof Coded listed
                ? listed.label()
                : meaning instanceof Boolean ? meaning : meaning.toString();
    }
}
