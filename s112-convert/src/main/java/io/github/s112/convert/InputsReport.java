package io.github.s112.convert;

import io.github.s112.catalogue.Finding;
import io.github.s112.catalogue.Severity;
import io.github.s112.catalogue.ValidationReport;
import io.github.s112.catalogue.findings.CheckClass;
import io.github.s112.catalogue.findings.Findings;
import java.util.List;

/** Findings, as the report that a caller gets. */
final class InputsReport extends Findings implements ValidationReport {
    InputsReport(Severity failOn, Wording wording) {
        super(CheckClass.valueOf(failOn.name()), wording::apply);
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
