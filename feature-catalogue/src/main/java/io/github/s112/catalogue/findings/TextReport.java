package io.github.s112.catalogue.findings;

import io.github.s112.model.text.Counts;

/** The report for a terminal. */
final class TextReport {
    private static final int SHOWN = 10;
    private static final int INPUTS_SHOWN = 20;

    private TextReport() {}

    static String of(Findings findings) {
        StringBuilder text = new StringBuilder();
        findings.inputs().stream()
                .limit(INPUTS_SHOWN)
                .forEach(input -> text.append(input.file())
                        .append(": ")
                        .append(input.description())
                        .append('\n'));
        if (findings.inputs().size() > INPUTS_SHOWN) {
            text.append("and ")
                    .append(Counts.count(findings.inputs().size() - INPUTS_SHOWN, "more input"))
                    .append('\n');
        }
        findings.groups().forEach((check, group) -> {
            text.append('\n')
                    .append(check.severity().name())
                    .append(' ')
                    .append(check.id())
                    .append(": ")
                    .append(check.title())
                    .append(" (")
                    .append(Counts.number(group.count))
                    .append(")\n");
            String advice = "";
            for (Sample finding : group.samples.subList(0, Math.min(SHOWN, group.samples.size()))) {
                text.append("  ").append(line(finding)).append('\n');
                if (!advice.equals(advice(finding))) {
                    advice = advice(finding);
                    text.append("    ").append(advice).append('\n');
                }
            }
            if (group.count > SHOWN) {
                text.append("  and ")
                        .append(Counts.number(group.count - SHOWN))
                        .append(" more; --report lists up to ")
                        .append(Findings.SAMPLES)
                        .append('\n');
            }
        });
        return text + (findings.groups().isEmpty() ? "" : "\n") + findings.verdict() + ".";
    }

    static String place(Sample finding) {
        return finding.location().file()
                + (finding.location().line() > 0 ? ":" + finding.location().line() : "")
                + (finding.location().column() > 0 ? ":" + finding.location().column() : "");
    }

    static String line(Sample finding) {
        return place(finding) + ": "
                + (finding.location().feature().isEmpty()
                        ? ""
                        : finding.location().feature() + ": ") + finding.message();
    }

    static String advice(Sample finding) {
        return (finding.allowed().isEmpty() ? "" : "Allowed: " + finding.allowed() + ". ") + finding.remedy();
    }
}
