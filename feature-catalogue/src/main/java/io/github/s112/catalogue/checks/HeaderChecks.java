package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.types.Catalogue;
import io.github.s112.catalogue.types.Spelling;
import io.github.s112.io.xml.Namespaces;
import io.github.s112.model.text.ValueText;
import java.io.File;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks a dataset's identification, and its file name. */
final class HeaderChecks {
    static final String NAME = "DatasetIdentificationInformation";
    private static final List<String> FIELDS = List.of(
            "encodingSpecification",
            "encodingSpecificationEdition",
            "productIdentifier",
            "productEdition",
            "applicationProfile",
            "datasetFileIdentifier",
            "datasetTitle",
            "datasetReferenceDate",
            "datasetLanguage",
            "datasetAbstract",
            "datasetTopicCategory",
            "datasetPurpose",
            "updateNumber");
    private static final String TOPICS =
            "farming|biota|boundaries|climatologyMeteorologyAtmosphere|economy|elevation|environment|geoscientificInformation|health"
                    + "|imageryBaseMapsEarthCover|intelligenceMilitary|inlandWaters|location|oceans|planningCadastre|society|structure|transportation|utilitiesCommunication";
    private final Reporter reporter;
    private final ValueChecks values;
    private final String product;
    private final boolean plain;

    HeaderChecks(Reporter reporter, ValueChecks values, Catalogue catalogue, boolean plain) {
        this.reporter = reporter;
        this.values = values;
        this.plain = plain;
        product = productNumber(catalogue.productId());
    }

    private static String productNumber(String identifier) {
        return Pattern.compile("(?<!\\d)\\d{3}(?!\\d)")
                .matcher(identifier)
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse("");
    }

    void check(Node header) {
        if (!plain && !header.isS100()) {
            reporter.add(
                    header,
                    new Fault(Check.HEADER, NAME + " is not in S-100's namespace.")
                            .found(header.namespace)
                            .allowed(Namespaces.S100));
        }
        boolean edition4 = header.namespace.equals(Namespaces.S100_EDITION_4);
        if (edition4 && product.equals("112")) {
            reporter.add(
                    header,
                    new Fault(Check.HEADER, "The identification is in the namespace of S-100 Edition 4.")
                            .found(header.namespace)
                            .allowed(Namespaces.S100));
        }
        if (!header.text.isEmpty()) {
            reporter.add(
                    header,
                    ValueChecks.fault(Check.HEADER, header, "is stray text").remedy("Take it out."));
        }
        Set<String> missing = new LinkedHashSet<>(FIELDS.subList(plain ? 2 : 0, FIELDS.size() - (edition4 ? 2 : 0)));
        missing.remove("datasetAbstract");
        Set<String> seen = new HashSet<>();
        for (Node field : header.children()) {
            boolean known = FIELDS.contains(field.name);
            String meant = known ? field.name : Spelling.nearest(field.name, FIELDS);
            missing.remove(meant);
            Fault fault = !known
                    ? new Fault(Check.HEADER, field.name + " is no part of the identification.")
                            .found(field.name)
                            .suggest(meant)
                    : !seen.add(field.name) && !field.name.equals("datasetTopicCategory")
                            ? new Fault(Check.HEADER, field.name + " is given twice.")
                            : header.isS100() && !field.isS100()
                                    ? new Fault(Check.HEADER, field.name + " is not in S-100's namespace.")
                                            .found(field.namespace)
                                            .allowed(header.namespace)
                                    : value(field, edition4);
            if (fault != null) {
                reporter.add(field, fault);
            }
        }
        if (!missing.isEmpty()) {
            reporter.add(
                    header, new Fault(Check.HEADER, "The identification lacks " + String.join(", ", missing) + "."));
        }
        ElementOrder.check(
                header.children(),
                field -> reporter.isSound(field) ? FIELDS.indexOf(field.name) : -1,
                Check.HEADER,
                reporter);
    }

    private @Nullable Fault value(Node field, boolean edition4) {
        if (field.first != null) {
            return new Fault(Check.HEADER, field.name + " holds an element where its value should be.")
                    .found(field.first.name);
        }
        String text = field.text;
        String allowed =
                switch (field.name) {
                    case "encodingSpecification" ->
                        text.isEmpty() || text.equals("S-100 Part 10b") ? null : "S-100 Part 10b";
                    case "encodingSpecificationEdition" -> text.isEmpty() || text.equals("1.0") ? null : "1.0";
                    case "productIdentifier" ->
                        product.isEmpty() || product.equals(productNumber(text))
                                ? null
                                : "S-" + product + ", the product of the catalogue";
                    case "datasetReferenceDate" ->
                        values.calendar(field, "date") == null ? null : "a date such as 2026-03-21";
                    case "datasetLanguage" ->
                        text.isEmpty() || edition4 || text.matches("[A-Za-z]{3}")
                                ? null
                                : "three letters of ISO 639-2, such as eng";
                    case "datasetTopicCategory" -> text.matches(TOPICS) ? null : "a topic of ISO 19115, such as oceans";
                    case "datasetPurpose" -> text.matches("base|update") ? null : "base or update";
                    case "updateNumber" -> text.matches("\\+?\\d+") ? null : "a whole number from 0";
                    default -> null;
                };
        return allowed == null
                ? null
                : ValueChecks.fault(Check.HEADER, field, "is not allowed").allowed(allowed);
    }

    void fileName(String file) {
        String name = file.substring(
                Math.max(file.lastIndexOf('!'), Math.max(file.lastIndexOf('/'), file.lastIndexOf(File.separatorChar)))
                        + 1);
        String extension = plain ? "XML" : "GML";
        if (!name.matches((product.isEmpty() ? "\\d{3}" : product) + "[A-Z0-9]{4}[A-Za-z0-9_]+\\." + extension)) {
            reporter.add(
                    reporter.file(),
                    new Fault(
                                    Check.FILE_NAME,
                                    "The name " + ValueText.quoted(name) + " is not that of a delivered dataset.")
                            .found(name)
                            .allowed(product
                                    + ", a producer code of four characters, a unique run of letters and digits, and ."
                                    + extension));
        }
    }
}
