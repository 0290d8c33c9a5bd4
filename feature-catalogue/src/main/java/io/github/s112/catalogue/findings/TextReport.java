package io.github.s112.catalogue.findings;

import io.github.s112.catalogue.Finding;
import io.github.s112.model.messages.Message;
import io.github.s112.model.text.Counts;
import java.util.List;
import java.util.Map;

/** The report for a terminal. */
final class TextReport {
    private static final int SHOWN = 10;
    private static final int INPUTS_SHOWN = 20;
    private static final int NAMES_SHOWN = 3;
    private static final int IDS_SHOWN = 20;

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
            long shown = 0;
            for (SimilarFindings alike :
                    group.similarFindings.values().stream().limit(SHOWN).toList()) {
                shown += alike.count();
                text.append("  ")
                        .append(line(alike.first, alike.subject(), alike.message()))
                        .append('\n');
                if (!alike.where(NAMES_SHOWN).isEmpty()) {
                    text.append("    ").append(alike.where(NAMES_SHOWN)).append('\n');
                }
                if (!advice.equals(advice(alike.first))) {
                    advice = advice(alike.first);
                    text.append("    ").append(advice).append('\n');
                }
            }
            if (group.count > shown) {
                text.append("  and ")
                        .append(Counts.number(group.count - shown))
                        .append(" more; " + findings.text(Message.either(ValidationOptions.REPORT.flag(), "findings()"))
                                + " lists up to ")
                        .append(Findings.SAMPLES)
                        .append('\n');
            }
        });
        return text + "\n" + limits(findings) + "\n" + findings.verdict() + ".";
    }

    /** Returns the notes, the edition of the check list, and what was not checked. */
    private static String limits(Findings findings) {
        StringBuilder text = new StringBuilder();
        List<String> notes = findings.notes();
        notes.stream()
                .limit(INPUTS_SHOWN)
                .forEach(note -> text.append("Note: ").append(note).append('\n'));
        if (notes.size() > INPUTS_SHOWN) {
            text.append("and ")
                    .append(Counts.count(notes.size() - INPUTS_SHOWN, "more note"))
                    .append('\n');
        }
        Map<String, List<String>> skipped = findings.notCheckedByReason();
        text.append("The checks are those of " + CheckList.EDITION)
                .append(skipped.isEmpty() ? ".\n" : ". Not checked:\n");
        skipped.forEach((reason, ids) -> text.append("  ")
                .append(
                        ids.size() > IDS_SHOWN
                                ? ids.size() + " checks from " + ids.get(0) + " to " + ids.get(ids.size() - 1)
                                : String.join(", ", ids))
                .append(": ")
                .append(reason)
                .append('\n'));
        return text.toString();
    }

    static String place(Finding finding) {
        return finding.file()
                + (finding.line() > 0 ? ":" + finding.line() : "")
                + (finding.column() > 0 ? ":" + finding.column() : "");
    }

    static String line(Finding finding) {
        return line(finding, finding.feature(), finding.message());
    }

    private static String line(Finding finding, String subject, String message) {
        return place(finding) + ": " + (subject.isEmpty() ? "" : subject + ": ") + message;
    }

    static String advice(Finding finding) {
        return (finding.allowed().isEmpty() ? "" : "Allowed: " + finding.allowed() + ". ") + finding.remedy();
    }
}
