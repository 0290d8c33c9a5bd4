package io.github.s112.catalogue.types;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
    private static final int LONGEST = 100;

    private Spelling() {}

    /**
     * Returns the name that is most like {@code wrong}, or null if none is close. A name is close if at most a third of
     * its letters differ (one may always differ). It is also close if it starts with {@code wrong}, and {@code wrong}
     * has three letters or more. Letter case is ignored.
     */
    public static @Nullable String nearest(String wrong, Collection<String> names) {
        String lower = wrong.toLowerCase(Locale.ROOT);
        String best = null;
        int least = Integer.MAX_VALUE;
        for (String name : wrong.length() > LONGEST ? List.<String>of() : names) {
            String candidate = name.toLowerCase(Locale.ROOT);
            int distance = distance(lower, candidate);
            // Of several longer forms, the first in the catalogue's order is the likeliest.
            boolean longerForm = lower.length() >= 3 && candidate.startsWith(lower);
            distance = longerForm ? Math.min(distance, 3) : distance;
            if ((longerForm || distance <= Math.max(1, name.length() / 3)) && distance < least) {
                best = name;
                least = distance;
            }
        }
        return best;
    }

    /** Returns the edit distance. Adding, dropping or changing a letter counts as one, as does swapping a pair. */
    static int distance(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                cost[i][j] = i == 0 || j == 0
                        ? i + j
                        : Math.min(
                                Math.min(cost[i - 1][j], cost[i][j - 1]) + 1,
                                cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1));
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
