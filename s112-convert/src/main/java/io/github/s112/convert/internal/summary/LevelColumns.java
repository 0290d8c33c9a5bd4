package io.github.s112.convert.internal.summary;

import io.github.s112.model.text.ValueText;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The columns of gauge tables from which a run took its levels. */
final class LevelColumns {
    private static final int MOST_HEADINGS = 20;

    private final Set<String> measured = new LinkedHashSet<>();
    private final Set<String> computed = new LinkedHashSet<>();

    void add(String heading, boolean isMeasured) {
        Set<String> headings = isMeasured ? measured : computed;
        if (headings.size() < MOST_HEADINGS) {
            headings.add(heading);
        }
    }

    List<String> measured() {
        return List.copyOf(measured);
    }

    List<String> lines() {
        return Stream.of(line("Taken as measured", measured), line("Taken as predicted, and not as measured", computed))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> line(String start, Set<String> headings) {
        return headings.isEmpty()
                ? Optional.empty()
                : Optional.of(start + ": the column" + (headings.size() > 1 ? "s " : " ")
                        + headings.stream().map(ValueText::quoted).collect(Collectors.joining(", ")) + ".");
    }
}
