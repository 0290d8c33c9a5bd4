package io.github.s112.catalogue.findings;

import io.github.s112.catalogue.Finding;
import io.github.s112.catalogue.Severity;
import io.github.s112.io.bytes.FileChecksum;
import io.github.s112.io.json.JsonValues;
import io.github.s112.io.xml.XmlDocument;
import io.github.s112.model.text.Counts;
import io.github.s112.model.text.ValueText;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The reports that programs read: JSON, and JUnit XML for a build server. */
final class MachineReports {
    private MachineReports() {}

    static String json(Findings findings) {
        return JsonValues.indented(fields(findings));
    }

    /** Writes the report with every finding. They come last, and are written one at a time. */
    static void json(Findings findings, AllFindings all, Writer out) throws IOException {
        Map<String, Object> fields = fields(findings);
        fields.remove("findings");
        fields.put("findingsCut", false);
        String head = JsonValues.indented(fields).stripTrailing();
        out.write(head.substring(0, head.length() - 1).stripTrailing() + ",\n  \"findings\": [");
        String[] separator = {"\n"};
        all.forEach(finding -> {
            out.write(separator[0]
                    + JsonValues.indented(object(finding)).indent(4).stripTrailing());
            separator[0] = ",\n";
        });
        out.write("\n  ]\n}\n");
    }

    private static Map<String, Object> fields(Findings findings) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("passed", findings.passes(findings.failOn()));
        json.put("version", findings.facts().version());
        json.put("options", findings.facts().options());
        json.put("counts", counts(findings::count));
        json.put(
                "inputs",
                findings.inputs().stream()
                        .map(input -> object(
                                "file", input.name, "description", input.description, "findings", input.findings))
                        .toList());
        json.put(
                "files",
                findings.inputs().stream().map(input -> file(input, findings)).toList());
        json.put(
                "catalogues",
                findings.catalogues().stream().map(FileChecksum::json).toList());
        json.put(
                "otherFiles",
                findings.facts().otherFiles().stream().map(FileChecksum::json).toList());
        json.put(
                "checks",
                findings.groups().entrySet().stream()
                        .map(each -> check(each.getKey(), each.getValue()))
                        .toList());
        json.put("findingsCut", findings.isCut());
        json.put(
                "findings",
                findings.findings().stream().map(MachineReports::object).toList());
        json.put(
                "accepted",
                findings.accepted().entrySet().stream()
                        .map(each -> accepted(each.getKey(), each.getValue()))
                        .toList());
        json.put("checkList", CheckList.EDITION);
        json.put("notChecked", findings.notRun().json(findings::text));
        json.put("notes", findings.notes());
        return json;
    }

    private static Map<String, Object> counts(ToLongFunction<Severity> count) {
        Map<String, Object> counts = new LinkedHashMap<>();
        Stream.of(Severity.values()).forEach(severity -> counts.put(severity.toString(), count.applyAsLong(severity)));
        return counts;
    }

    private static Map<String, Object> file(FileResult input, Findings findings) {
        Map<String, Object> json = object("name", input.name);
        if (input.checksum != null) {
            json.putAll(object("size", input.checksum.size(), "sha256", input.checksum.sha256()));
        }
        json.putAll(object(
                "passed", input.passes(findings.failOn()), "counts", counts(input::count), "accepted", input.accepted));
        if (input.catalogue != null) {
            json.put("catalogue", input.catalogue.name());
        }
        json.put("notChecked", input.notChecked.json(findings::text));
        return json;
    }

    private static Map<String, Object> check(Check check, Findings.Group group) {
        return object(
                "check",
                check.id(),
                "severity",
                check.severity().toString(),
                "title",
                check.title(),
                "count",
                group.count);
    }

    private static Map<String, Object> accepted(KnownFinding row, Findings.Group found) {
        Map<String, Object> json =
                object("check", row.check(), "file", row.file(), "feature", row.feature(), "reason", row.reason());
        json.putAll(object(
                "count",
                found.count,
                "findings",
                found.samples.stream().map(MachineReports::object).toList()));
        return json;
    }

    /** Adds the facts that let a reader repeat the run, and each file's verdict. */
    private static void properties(Findings findings, XmlDocument xml) {
        BiConsumer<String, String> add =
                (name, value) -> xml.empty("property", "name", name, "value", ValueText.printable(value));
        xml.open("properties");
        add.accept("checkList", CheckList.EDITION);
        add.accept("version", findings.facts().version());
        add.accept("options", findings.facts().optionsText());
        findings.catalogues()
                .forEach(catalogue -> add.accept(
                        "catalogue " + ValueText.printable(catalogue.name()), "sha256 " + catalogue.sha256()));
        for (FileResult input : findings.inputs()) {
            add.accept(
                    "file " + input.name,
                    input.verdict(findings.failOn())
                            + (input.checksum == null ? "" : "; sha256 " + input.checksum.sha256()) + "; not checked: "
                            + String.join(
                                    ", ",
                                    input.notChecked.byCheck(findings::text).keySet()));
        }
        findings.accepted()
                .forEach((row, found) -> add.accept(
                        "accepted " + ValueText.printable(row.check()),
                        Counts.count(found.count, "finding") + ": " + row.reason()));
        xml.close();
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

    static Map<String, Object> object(Object... namesAndValues) {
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
            properties(findings, xml);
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
                                .collect(Collectors.joining("\n"))
                        + (group.count > group.samples.size()
                                ? "\nThis list was cut: " + Counts.number(group.count - group.samples.size())
                                        + " more are not shown."
                                : "");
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
