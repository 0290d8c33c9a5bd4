package io.github.s112.catalogue;

import io.github.s112.catalogue.findings.CheckClass;
import io.github.s112.catalogue.findings.Findings;
import io.github.s112.io.text.OptionNames;
import java.util.List;

/** Findings, as the report that a caller gets. */
final class CatalogueReport extends Findings implements ValidationReport {
    CatalogueReport() {
        super(CheckClass.ERROR, OptionNames::forJava);
    }

    @Override
    public Severity failOn() {
        return Severity.valueOf(failClass().name());
    }

    @Override
    public boolean passes(Severity mildest) {
        return passes(CheckClass.valueOf(mildest.name()));
    }

    @Override
    public long count(Severity severity) {
        return count(CheckClass.valueOf(severity.name()));
    }

    @Override
    public List<Finding> findings() {
        return samples().stream()
                .map(each -> new Finding(
                        each.check().id(),
                        Severity.valueOf(each.check().severity().name()),
                        each.location().file(),
                        each.location().line(),
                        each.location().column(),
                        each.location().feature(),
                        each.location().path(),
                        each.found(),
                        each.allowed(),
                        each.message(),
                        each.remedy()))
                .toList();
    }
}
