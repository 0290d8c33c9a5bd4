package io.github.s112.catalogue.findings;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.catalogue.Finding;
import io.github.s112.io.text.Markup;
import io.github.s112.model.text.Counts;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** The report as one page with no script, fit to send to whoever made the data. */
final class HtmlReport {
    private static final int INPUTS_SHOWN = 200;
    private final StringBuilder html = new StringBuilder();

    private HtmlReport() {}

    static String of(Findings findings) {
        HtmlReport page = new HtmlReport();
        page.element(
                "p class=\"verdict " + (findings.passes(findings.failOn()) ? "passed" : "critical") + "\"",
                findings.verdict());
        page.inputs(findings.inputs());
        if (!findings.groups().isEmpty()) {
            page.overview(findings);
        }
        findings.groups().forEach(page::group);
        page.limits(findings);
        try (InputStream template = Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.html"))) {
            return new String(template.readAllBytes(), UTF_8).replace("{{content}}", page.html);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void inputs(List<Findings.Checked> inputs) {
        table("What was checked", "Input", "Content", "Findings");
        inputs.stream()
                .sorted(Comparator.comparing(input -> input.findings() == 0))
                .limit(INPUTS_SHOWN)
                .forEach(input -> {
                    html.append("<tr>");
                    element("td", input.file())
                            .element("td", input.description())
                            .element("td", Counts.number(input.findings()))
                            .html
                            .append("</tr>\n");
                });
        html.append("</table>\n");
        if (inputs.size() > INPUTS_SHOWN) {
            element("p", "And " + Counts.count(inputs.size() - INPUTS_SHOWN, "more input") + ".");
        }
    }

    private void overview(Findings findings) {
        table("Findings by check", "Class", "Check", "Findings");
        findings.groups().forEach((check, group) -> {
            html.append("<tr><td>");
            badge(check).html.append("</td><td>");
            element("a href=\"#check-" + check.id() + "\"", check.id() + " " + check.title())
                    .html
                    .append("</td>");
            element("td", Counts.number(group.count)).html.append("</tr>\n");
        });
        html.append("</table>\n");
    }

    private void limits(Findings findings) {
        if (!findings.notes().isEmpty()) {
            element("h2", "Notes");
            findings.notes().stream().limit(INPUTS_SHOWN).forEach(note -> element("p", note));
        }
        element("h2", "What was not checked")
                .element(
                        "p",
                        "The checks are those of " + CheckList.EDITION + "."
                                + (findings.notChecked().isEmpty() ? " All that apply were run." : ""));
        findings.notCheckedByReason().forEach((reason, ids) -> {
            html.append("<article>");
            element("p class=\"place\"", String.join(", ", ids))
                    .element("p", reason)
                    .html
                    .append("</article>\n");
        });
    }

    private void table(String title, String... headings) {
        element("h2", title).html.append("<table><tr>");
        Arrays.stream(headings).forEach(heading -> element("th scope=\"col\"", heading));
        html.append("</tr>\n");
    }

    private void group(Check check, Findings.Group group) {
        html.append("<h2 id=\"check-").append(check.id()).append("\">");
        badge(check)
                .element("span", " " + check.id() + " " + check.title())
                .html
                .append("</h2>\n");
        long shown = group.similarFindings.values().stream()
                .mapToLong(SimilarFindings::count)
                .sum();
        if (group.count > shown) {
            element("p", "The first " + Counts.number(shown) + " of " + Counts.number(group.count) + ".");
        }
        for (SimilarFindings alike : group.similarFindings.values()) {
            Finding finding = alike.first;
            html.append("<article>");
            element(
                            "p class=\"place\"",
                            TextReport.place(finding)
                                    + (alike.subject().isEmpty() ? "" : " · " + alike.subject())
                                    + (finding.path().isEmpty() ? "" : " · " + finding.path()))
                    .element("p", alike.message())
                    .html
                    .append("<dl>");
            detail("Where", alike.where(Findings.SAMPLES));
            detail("Found", finding.found());
            detail("Allowed", finding.allowed());
            detail("Remedy", finding.remedy());
            html.append("</dl></article>\n");
        }
    }

    private void detail(String name, String text) {
        if (!text.isEmpty()) {
            element("dt", name).element("dd", text);
        }
    }

    private HtmlReport badge(Check check) {
        return element(
                "span class=\"badge " + check.severity() + "\"",
                check.severity().toString());
    }

    /** Adds an element. Only its text may come from the data. */
    private HtmlReport element(String tag, String text) {
        html.append('<')
                .append(tag)
                .append('>')
                .append(Markup.escaped(text))
                .append("</")
                .append(tag.split(" ", 2)[0])
                .append('>');
        return this;
    }
}
