package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.findings.Location;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The aggregations and compositions of a dataset, in which nothing may be a part of itself. */
final class WholesAndParts {
    private static final int NAMED = 6;

    private final Map<String, Map<String, Location>> wholesOf = new LinkedHashMap<>();

    /** The wholes for each association and part. */
    private final Map<List<String>, Set<String>> wholesInCompositions = new HashMap<>();

    /** Records that {@code part} belongs to {@code whole}. The link may be written in either of the two objects. */
    void add(String part, String whole, Location link) {
        wholesOf.computeIfAbsent(part, unused -> new LinkedHashMap<>(2)).putIfAbsent(whole, link);
    }

    /** Checks that a part has only one whole in a composition. In an aggregation it may have several. */
    void addToComposition(String association, String part, String whole, Location link, Reporter reporter) {
        Set<String> known =
                wholesInCompositions.computeIfAbsent(List.of(association, part), unused -> new LinkedHashSet<>());
        if (known.add(whole) && known.size() == 2) {
            reporter.add(
                    link,
                    new Fault(
                                    Check.TWO_WHOLES,
                                    part + " is a part of both " + String.join(" and ", known) + ", by the composition "
                                            + association + ".")
                            .found(part));
        }
    }

    /** Reports each link that closes a loop. The search keeps its own stack, as a chain may be of any length. */
    void check(Reporter reporter) {
        Set<String> seen = new HashSet<>();
        Set<String> onPath = new HashSet<>();
        Deque<String> path = new ArrayDeque<>();
        Deque<Iterator<Map.Entry<String, Location>>> left = new ArrayDeque<>();
        left.push(wholesOf.keySet().stream()
                .map(start -> Map.entry(start, Location.NOWHERE))
                .iterator());
        while (!left.isEmpty()) {
            if (!left.element().hasNext()) {
                left.pop();
                onPath.remove(path.poll());
                continue;
            }
            Map.Entry<String, Location> link = left.element().next();
            String whole = link.getKey();
            if (onPath.contains(whole)) {
                List<String> loop = path.stream()
                        .takeWhile(id -> !id.equals(whole))
                        .limit(NAMED + 1)
                        .toList();
                reporter.add(
                        link.getValue(),
                        new Fault(
                                        Check.LINK_LOOP,
                                        whole + " is a part of itself, by way of "
                                                + String.join(", ", loop.subList(0, Math.min(NAMED, loop.size())))
                                                + (loop.size() > NAMED ? " and others." : "."))
                                .found(whole));
            } else if (seen.add(whole)) {
                onPath.add(whole);
                path.push(whole);
                left.push(wholesOf.getOrDefault(whole, Map.of()).entrySet().iterator());
            }
        }
    }
}
