package io.github.s112.catalogue.findings;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The IHO's list of checks, and which of them are covered by another check. */
public final class CheckList {
    public static final String EDITION = "S-158:100 Edition 1.0.0";

    /** The checks whose faults are reported under another id, so that one mistake gives one finding. */
    public static final List<Covered> COVERED = List.of(
            new Covered(
                    "100_0020",
                    Check.MIXED_CRS,
                    "The parts of an aggregate cannot differ in reference system unless the dataset has two"),
            new Covered("100_0025", Check.STRUCTURE, "A point with other than one position breaks the schema"),
            new Covered("100_0178", Check.MISSING_TARGET, "Both are about a link to an id that is not there"));

    private CheckList() {}

    /** A check, and the one that finds its faults. */
    public record Covered(String id, Check by, String reason) {}

    /** Returns the checks of the list that are run on any GML dataset. */
    public static List<Check> forDatasets() {
        return Arrays.stream(Check.values())
                .filter(check -> check.id().startsWith("100_0") && check != Check.FILE_NAME)
                .toList();
    }

    /** Returns the checks that any GML dataset gets: those of the list, and this project's own. */
    public static List<Check> forAnyProduct() {
        return Stream.concat(forDatasets().stream(), withIds("100_5054|GML_.*")).toList();
    }

    /** Returns the checks that an S-112 dataset gets. The other S-112 checks are for raw messages. */
    public static List<Check> forS112() {
        return Stream.concat(forAnyProduct().stream(), withIds("S112_00(0.|1[6-9]|20)"))
                .toList();
    }

    public static List<Check> forCatalogues() {
        return withIds("100_5(?!054).*|FC_000[1-4]").toList();
    }

    private static Stream<Check> withIds(String pattern) {
        return Arrays.stream(Check.values()).filter(check -> check.id().matches(pattern));
    }
}
