package io.github.s112.catalogue.shapes;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.findings.Location;

/** Receives the faults that the shape checks find, and says which checks to run. */
public interface ShapeReporter {
    boolean runs(Check check);

    void add(Location at, Fault fault);

    /** Records that a check could not be run on some shape. */
    void skip(Check check, String reason);
}
