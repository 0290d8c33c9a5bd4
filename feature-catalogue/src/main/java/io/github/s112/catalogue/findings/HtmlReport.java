package io.github.s112.catalogue.findings;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.catalogue.Finding;
import io.github.s112.io.bytes.FileChecksum;
import io.github.s112.io.text.Markup;
import io.github.s112.model.text.Counts;
import io.github.s112.model.text.ValueText;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** The report as one page with no script, fit to send to whoever made the data. */
final class HtmlReport {
    private static final int INPUTS_SHOWN = 200;

    /** Marks where the table of all findings goes. No text of the data can look like it, as that is escaped. */
    private static final String ALL_FINDINGS = "<!-- all findings -->";

    private final StringBuilder html = new StringBuilder();

    private HtmlReport() {}

    static String of(Findings findings) {
        return page(findings, false).replace(ALL_FINDINGS, "");
    }

    /** Writes the page with a table of every finding at its end. */
    static void write(Findings findings, AllFindings all, Writer out) throws IOException {
        String page = page(findings, true);
        int place = page.indexOf(ALL_FINDINGS);
        HtmlReport head = new HtmlReport();
        head.table("All findings", "Place", "Finding", "Check");
        out.write(page.substring(0, place) + head.html);
        all.forEach(finding -> out.write(new HtmlReport()
                .row(TextReport.place(finding) + " " + finding.feature(), finding.message(), finding.check())
                .html
                .toString()));
        out.write("</table>" + page.substring(place + ALL_FINDINGS.length()));
    }

    private static String page(Findings findings, boolean listsAll) {
        HtmlReport page = new HtmlReport();
        page.element(
                "p class=\"verdict " + (findings.passes(findings.failOn()) ? "passed" : "critical") + "\"",
                findings.verdict());
        page.facts(findings);
        page.inputs(findings);
        if (!findings.groups().isEmpty()) {
            page.overview(findings);
        }
        findings.groups().forEach((check, group) -> page.group(check, group, listsAll));
        page.accepted(findings);
        page.limits(findings);
        try (InputStream template = Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.html"))) {
            return new String(template.readAllBytes(), UTF_8).replace("{{content}}", page.html + ALL_FINDINGS);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private HtmlReport row(String... cells) {
        html.append("<tr>");
        Arrays.stream(cells).forEach(cell -> element("td", cell));
        html.append("</tr>\n");
        return this;
    }

    private void facts(Findings findings) {
        html.append("<dl>");
        detail("Date", findings.facts().date() + " (UTC)");
        detail("Program", "s112 " + findings.facts().version());
        detail("Options", findings.facts().optionsText());
        findings.catalogues().forEach(catalogue -> detail("Catalogue", withChecksum(catalogue)));
        findings.facts().otherFiles().stream()
                .limit(INPUTS_SHOWN)
                .forEach(file -> detail("Also read", withChecksum(file)));
        html.append("</dl>\n");
    }

    private static String withChecksum(FileChecksum file) {
        return ValueText.printable(file.name()) + ", SHA-256 " + file.sha256();
    }

    private void accepted(Findings findings) {
        if (findings.acceptedCount() > 0) {
            element("h2", "Accepted findings");
        }
        findings.accepted().forEach((row, found) -> {
            if (found.count > 0) {
                html.append("<article>");
                element(
                        "p",
                        row.check() + ", " + Counts.count(found.count, "finding") + ". Reason: "
                                + ValueText.printable(row.reason()));
                found.samples.forEach(finding -> element("p class=\"place\"", TextReport.line(finding)));
                cut(found.samples.size(), found.count, "").html.append("</article>\n");
            }
        });
    }

    private HtmlReport cut(long shown, long all, String remedy) {
        return shown < all
                ? element(
                        "p class=\"cut\"",
                        "This list was cut. It shows " + Counts.number(shown) + " of " + Counts.number(all) + "."
                                + remedy)
                : this;
    }

    /** Lists every file with its verdict, those that failed first. */
    private void inputs(Findings findings) {
        element("h2", "What was checked");
        List<FileResult> inputs = findings.inputs().stream()
                .sorted(Comparator.comparing(input -> input.passes(findings.failOn())))
                .toList();
        for (FileResult input : inputs) {
            html.append("<article><p>");
            element(
                            "span class=\"badge " + (input.passes(findings.failOn()) ? "passed" : "critical") + "\"",
                            input.verdict(findings.failOn()))
                    .element("strong", " " + input.name)
                    .html
                    .append("</p><dl>");
            detail("Content", input.description);
            detail(
                    "Findings",
                    Counts.number(input.findings)
                            + (input.accepted > 0 ? ", and " + Counts.number(input.accepted) + " accepted" : ""));
            detail(
                    "SHA-256",
                    input.checksum == null
                            ? ""
                            : input.checksum.sha256() + ", " + Counts.count(input.checksum.size(), "byte"));
            input.notChecked
                    .byReason(findings::text)
                    .forEach(entry -> detail("Not checked", String.join(", ", entry.ids()) + ": " + entry.text()));
            html.append("</dl></article>\n");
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
        findings.notRun().byReason(findings::text).forEach(entry -> {
            html.append("<article>");
            element("p class=\"place\"", String.join(", ", entry.ids()))
                    .element("p", entry.text())
                    .html
                    .append("</article>\n");
        });
    }

    private void table(String title, String... headings) {
        element("h2", title).html.append("<table><tr>");
        Arrays.stream(headings).forEach(heading -> element("th scope=\"col\"", heading));
        html.append("</tr>\n");
    }

    private void group(Check check, Findings.Group group, boolean listsAll) {
        html.append("<h2 id=\"check-").append(check.id()).append("\">");
        badge(check)
                .element("span", " " + check.id() + " " + check.title())
                .html
                .append("</h2>\n");
        long shown = group.similarFindings.values().stream()
                .mapToLong(SimilarFindings::count)
                .sum();
        cut(
                shown,
                group.count,
                listsAll ? " All are at the end of this page." : " The option --all-findings lists them all.");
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
