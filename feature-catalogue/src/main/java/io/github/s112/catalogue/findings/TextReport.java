package io.github.s112.catalogue.findings;

import io.github.s112.catalogue.Finding;
import io.github.s112.model.messages.Message;
import io.github.s112.model.text.Counts;
import io.github.s112.model.text.ValueText;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The report for a terminal. */
final class TextReport {
    private static final int SHOWN = 10;
    private static final int INPUTS_SHOWN = 20;
    private static final int NAMES_SHOWN = 3;
    private static final int IDS_SHOWN = 20;

    private TextReport() {}

    static String of(Findings findings) {
        StringBuilder text = new StringBuilder();
        inputs(findings, text);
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
                        .append(" more; "
                                + findings.text(Message.either(
                                        ValidationOptions.ALL_FINDINGS.flag() + " lists them all",
                                        "findings() has more")))
                        .append('\n');
            }
        });
        accepted(findings, text);
        return text + "\n" + limits(findings) + made(findings) + "\n" + findings.verdict() + ".";
    }

    /** Lists the files, each with its verdict. If there are many, those that failed come first. */
    private static void inputs(Findings findings, StringBuilder text) {
        List<FileResult> inputs = findings.inputs();
        boolean isMany = inputs.size() > INPUTS_SHOWN;
        long failed = inputs.stream()
                .filter(input -> !input.passes(findings.failOn()))
                .count();
        inputs.stream()
                .sorted(Comparator.comparing(input -> isMany && input.passes(findings.failOn())))
                .limit(Math.max(INPUTS_SHOWN, failed))
                .forEach(input -> {
                    text.append(input.name)
                            .append(": ")
                            .append(input.description)
                            .append('\n');
                    if (inputs.size() > 1) {
                        text.append("  ").append(input.verdict(findings.failOn()));
                        text.append(
                                        input.worst == null || input.passes(findings.failOn())
                                                ? "."
                                                : ", first for " + input.worst.check() + ": " + line(input.worst))
                                .append('\n');
                    }
                    if (input.checksum != null) {
                        text.append("  SHA-256 ")
                                .append(input.checksum.sha256())
                                .append('\n');
                    }
                    Set<String> notRun =
                            input.notChecked.byCheck(findings::text).keySet();
                    if (inputs.size() > 1 && !notRun.isEmpty()) {
                        text.append("  Not checked: ")
                                .append(ids(List.copyOf(notRun)))
                                .append('\n');
                    }
                });
        if (inputs.size() > Math.max(INPUTS_SHOWN, failed)) {
            text.append("and ")
                    .append(Counts.count(inputs.size() - Math.max(INPUTS_SHOWN, failed), "more input"))
                    .append(", which passed\n");
        }
    }

    private static void accepted(Findings findings, StringBuilder text) {
        findings.accepted().forEach((row, found) -> {
            if (found.count > 0) {
                text.append("\nACCEPTED ")
                        .append(found.samples.get(0).check())
                        .append(": ")
                        .append(Fault.brief(row.reason()))
                        .append(" (")
                        .append(Counts.number(found.count))
                        .append(")\n");
                found.samples.stream()
                        .limit(NAMES_SHOWN)
                        .forEach(finding ->
                                text.append("  ").append(line(finding)).append('\n'));
            }
        });
    }

    /** Says which program made the report, with which options and catalogues. */
    private static String made(Findings findings) {
        return findings.catalogues().stream()
                        .map(catalogue -> "Catalogue: " + ValueText.printable(catalogue.name()) + ", SHA-256 "
                                + catalogue.sha256() + "\n")
                        .collect(Collectors.joining())
                + "Checked by s112 " + findings.facts().version() + ". Options: "
                + findings.facts().optionsText() + "\n";
    }

    private static String ids(List<String> ids) {
        return ids.size() > IDS_SHOWN
                ? ids.size() + " checks from " + ids.get(0) + " to " + ids.get(ids.size() - 1)
                : String.join(", ", ids);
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
        List<NotChecked.Entry> skipped = findings.notRun().byReason(findings::text);
        text.append("The checks are those of " + CheckList.EDITION)
                .append(skipped.isEmpty() ? ".\n" : ". Not checked:\n");
        skipped.forEach(entry -> text.append("  ")
                .append(ids(entry.ids()))
                .append(": ")
                .append(entry.text())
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
