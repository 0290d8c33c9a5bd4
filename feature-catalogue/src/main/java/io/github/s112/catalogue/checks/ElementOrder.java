package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/** Checks the order of elements. Reports as few elements as possible, so one moved element gives one finding. */
final class ElementOrder {
    private ElementOrder() {}

    /**
     * Keeps the longest subsequence whose ranks never fall, and reports every other element. For example, with the
     * ranks 1, 4, 2, 3, only the element of rank 4 is reported. An element with a negative rank may be anywhere.
     */
    static void check(List<Node> elements, ToIntFunction<Node> rank, Check check, Reporter reporter) {
        List<Node> ranked =
                elements.stream().filter(node -> rank.applyAsInt(node) >= 0).toList();
        int[] ranks = ranked.stream().mapToInt(rank).toArray();
        // Work backwards to find the length of the longest such subsequence that starts at each element.
        int[] lengths = new int[ranks.length];
        int[] longestFrom = new int[Arrays.stream(ranks).max().orElse(0) + 1];
        for (int i = ranks.length - 1; i >= 0; i--) {
            lengths[i] = 1
                    + Arrays.stream(longestFrom, ranks[i], longestFrom.length)
                            .max()
                            .orElse(0);
            longestFrom[ranks[i]] = lengths[i];
        }
        NavigableMap<Integer, Node> kept = new TreeMap<>();
        List<Node> strays = new ArrayList<>();
        for (int i = 0, wanted = Arrays.stream(lengths).max().orElse(0); i < ranks.length; i++) {
            if (lengths[i] == wanted && (kept.isEmpty() || ranks[i] >= kept.lastKey())) {
                kept.put(ranks[i], ranked.get(i));
                wanted--;
            } else {
                strays.add(ranked.get(i));
            }
        }
        for (Node stray : strays) {
            Map.Entry<Integer, Node> before = kept.floorEntry(rank.applyAsInt(stray));
            String place = before != null
                    ? "after " + before.getValue().name
                    : "before " + kept.firstEntry().getValue().name;
            reporter.add(
                    stray,
                    new Fault(check, stray.name + " is out of order.")
                            .found(stray.name)
                            .allowed(place)
                            .remedy("Move it to just " + place + "."));
        }
    }
}
