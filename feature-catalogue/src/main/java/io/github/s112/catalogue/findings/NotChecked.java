package io.github.s112.catalogue.findings;

import io.github.s112.model.messages.Message;
import io.github.s112.model.text.Counts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** The checks that were not run, or not on everything, with the reasons. */
final class NotChecked {
    /** For each reason, the number of objects that it held for. It is 0 if the reason holds for a file as a whole. */
    private final Map<Check, Map<Message, Long>> reasons = new EnumMap<>(Check.class);

    /**
     * Some checks that were not run for one reason.
     *
     * @param text the reason, with the number of objects if that is known
     */
    record Entry(List<String> ids, String text) {}

    void add(Check check, Message reason, long objects) {
        reasons.computeIfAbsent(check, unused -> new LinkedHashMap<>()).merge(reason, objects, Long::sum);
    }

    /** Returns the reasons of each check as one text, by the check's id. */
    Map<String, String> byCheck(Function<Message, String> wording) {
        Map<String, String> texts = new LinkedHashMap<>();
        reasons.forEach((check, why) ->
                texts.put(check.id(), wording.apply(Message.join(" ", List.copyOf(why.keySet())))));
        return Collections.unmodifiableMap(texts);
    }

    List<Entry> byReason(Function<Message, String> wording) {
        Map<String, List<String>> ids = new LinkedHashMap<>();
        reasons.forEach((check, why) -> why.forEach((reason, objects) -> ids.computeIfAbsent(
                        wording.apply(reason) + (objects > 0 ? " (" + Counts.count(objects, "object") + ")" : ""),
                        unused -> new ArrayList<>())
                .add(check.id())));
        return ids.entrySet().stream()
                .map(each -> new Entry(each.getValue(), each.getKey()))
                .toList();
    }

    List<Map<String, Object>> json(Function<Message, String> wording) {
        Map<String, String> texts = byCheck(wording);
        List<Map<String, Object>> entries = new ArrayList<>();
        reasons.forEach((check, why) -> {
            Map<String, Object> entry =
                    MachineReports.object("check", check.id(), "reason", Objects.requireNonNull(texts.get(check.id())));
            if (!why.containsValue(0L)) {
                entry.put(
                        "count",
                        why.values().stream().mapToLong(Long::longValue).sum());
            }
            entries.add(entry);
        });
        return entries;
    }
}
