package io.github.s112.catalogue.findings;

import io.github.s112.catalogue.Finding;
import io.github.s112.catalogue.Severity;
import io.github.s112.io.json.JsonValues;
import io.github.s112.io.xml.XmlDocument;
import io.github.s112.model.text.Counts;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The reports that programs read: JSON, and JUnit XML for a build server. */
final class MachineReports {
    private MachineReports() {}

    static String json(Findings findings) {
        return JsonValues.indented(object(
                "passed",
                findings.passes(findings.failOn()),
                "counts",
                object(
                        "critical",
                        findings.count(Severity.CRITICAL),
                        "error",
                        findings.count(Severity.ERROR),
                        "warning",
                        findings.count(Severity.WARNING)),
                "inputs",
                findings.inputs().stream()
                        .map(input -> object(
                                "file", input.file(), "description", input.description(), "findings", input.findings()))
                        .toList(),
                "checks",
                findings.groups().entrySet().stream()
                        .map(each -> object(
                                "check",
                                each.getKey().id(),
                                "severity",
                                each.getKey().severity().toString(),
                                "title",
                                each.getKey().title(),
                                "count",
                                each.getValue().count))
                        .toList(),
                "findings",
                findings.findings().stream().map(MachineReports::object).toList(),
                "checkList",
                CheckList.EDITION,
                "notChecked",
                findings.notChecked().entrySet().stream()
                        .map(each -> object("check", each.getKey(), "reason", each.getValue()))
                        .toList(),
                "notes",
                findings.notes()));
    }

    private static Map<String, Object> object(Finding finding) {
        return object(
                "check",
                finding.check(),
                "severity",
                finding.severity().toString(),
                "file",
                finding.file(),
                "line",
                finding.line(),
                "column",
                finding.column(),
                "feature",
                finding.feature(),
                "path",
                finding.path(),
                "found",
                finding.found(),
                "allowed",
                finding.allowed(),
                "message",
                finding.message(),
                "remedy",
                finding.remedy());
    }

    private static Map<String, Object> object(Object... namesAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            object.put(namesAndValues[i].toString(), namesAndValues[i + 1]);
        }
        return object;
    }

    static String junit(Findings findings) {
        Predicate<Check> fails = check ->
                findings.groups().containsKey(check) && check.severity().compareTo(findings.failOn()) <= 0;
        Map<String, String> notChecked = findings.notChecked();
        XmlDocument xml = new XmlDocument().open("testsuites", "name", "s112 validate");
        for (Severity severity : Severity.values()) {
            List<Check> checks = Arrays.stream(Check.values())
                    .filter(check -> check.severity() == severity)
                    .toList();
            xml.open(
                    "testsuite",
                    "name",
                    severity.toString(),
                    "tests",
                    Integer.toString(checks.size()),
                    "failures",
                    Long.toString(checks.stream().filter(fails).count()),
                    "errors",
                    "0");
            xml.open("properties")
                    .empty("property", "name", "checkList", "value", CheckList.EDITION)
                    .close();
            for (Check check : checks) {
                Findings.Group group = findings.groups().get(check);
                String[] names = {"classname", "s112." + severity, "name", check.id() + " " + check.title()};
                if (group == null && notChecked.containsKey(check.id())) {
                    xml.open("testcase", names)
                            .empty("skipped", "message", Objects.requireNonNull(notChecked.get(check.id())))
                            .close();
                    continue;
                }
                if (group == null) {
                    xml.empty("testcase", names);
                    continue;
                }
                String samples = group.samples.stream()
                        .map(finding -> TextReport.line(finding) + " " + TextReport.advice(finding))
                        .collect(Collectors.joining("\n"));
                xml.open("testcase", names);
                if (fails.test(check)) {
                    xml.leaf(
                            "failure",
                            samples,
                            "type",
                            severity.toString(),
                            "message",
                            Counts.count(group.count, "finding"));
                } else {
                    xml.leaf("system-out", samples);
                }
                xml.close();
            }
            xml.close();
        }
        return xml.finish();
    }
}
