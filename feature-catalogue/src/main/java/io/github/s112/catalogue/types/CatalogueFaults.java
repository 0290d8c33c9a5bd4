package io.github.s112.catalogue.types;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.findings.Findings;
import io.github.s112.catalogue.findings.Location;
import io.github.s112.model.messages.Message;
import java.util.HashSet;
import java.util.Set;

/**
 * Collects the faults of a catalogue, in one of two modes. The first mode reports every fault. The second reports, as
 * warnings, only the faults that prevent a check of a dataset.
 */
final class CatalogueFaults {
    private final String file;
    private final Findings findings;
    private final boolean reportsOnlyGaps;
    private final Set<String> values = new HashSet<>();
    private String item = "";

    CatalogueFaults(String file, Findings findings, boolean reportsOnlyGaps) {
        this.file = file;
        this.findings = findings;
        this.reportsOnlyGaps = reportsOnlyGaps;
    }

    void startItem(String code) {
        item = code;
    }

    /** Returns the values that were found wrong. */
    Set<String> values() {
        return values;
    }

    /** Records a missing element in the form that a schema validator uses, so that it is not reported twice. */
    void noteMissing(String element) {
        values.add("{" + element + "}");
    }

    /** Adds a fault that does not weaken the checks of a dataset. */
    void add(CatalogueXml.Located at, Fault fault) {
        if (!reportsOnlyGaps) {
            findings.add(fault, location(at));
            if (!fault.found().isEmpty()) {
                values.add(fault.found());
            }
        }
    }

    /**
     * Adds a fault that prevents a check of a dataset.
     *
     * @param what the part of the current item that cannot be checked; the message is "So WHAT of ITEM cannot be
     *     checked."
     */
    void add(CatalogueXml.Located at, Fault fault, Check prevented, String what) {
        add(at, fault);
        if (reportsOnlyGaps) {
            findings.add(
                    new Fault(
                                    Check.CATALOGUE_GAP,
                                    fault.message().then(" So " + what + " of " + item + " cannot be checked."))
                            .found(fault.found()),
                    location(at));
            findings.skip(
                    prevented,
                    Message.of("Not where the catalogue is faulty; see " + Check.CATALOGUE_GAP.id() + "."),
                    0);
        }
    }

    private Location location(CatalogueXml.Located at) {
        return Location.of(file).at(at.line, at.column).in(item, "");
    }
}
