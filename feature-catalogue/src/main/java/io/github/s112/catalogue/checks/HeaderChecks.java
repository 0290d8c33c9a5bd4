package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.types.Spelling;
import io.github.s112.io.xml.Namespaces;
import io.github.s112.model.text.ValueText;
import java.io.File;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks a dataset's identification, and its file name. */
final class HeaderChecks {
    static final String NAME = "DatasetIdentificationInformation";
    /** The edition of S-112's draft. Releases 1.0.0 and 1.1.0 gave it to extended datasets too. */
    private static final String DRAFT_EDITION = "0.0.0";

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
    private static final Set<String> NEVER_EMPTY = Set.of(
            "productIdentifier", "productEdition", "applicationProfile", "datasetFileIdentifier", "datasetTitle");
    private static final Set<String> FROM_A_LIST = Set.of(
            "encodingSpecification",
            "encodingSpecificationEdition",
            "datasetLanguage",
            "datasetTopicCategory",
            "datasetPurpose");

    private final Reporter reporter;
    private final ValueChecks values;
    private final String product;
    private final boolean plain;
    private final DatasetContext dataset;

    /** The name of the file, if names are to be checked. */
    private @Nullable String fileName;

    HeaderChecks(DatasetContext dataset, ValueChecks values) {
        this.dataset = dataset;
        this.values = values;
        reporter = dataset.reporter();
        plain = dataset.plain();
        product = productNumber(dataset.catalogue().productId());
    }

    static String productNumber(String identifier) {
        return Pattern.compile("(?<!\\d)\\d{3}(?!\\d)")
                .matcher(identifier)
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse("");
    }

    void check(Node header) {
        edition(header.child("productEdition"));
        String namespace = plain ? dataset.namespace() : Namespaces.S100;
        if (!header.namespace.equals(namespace)) {
            reporter.add(
                    header,
                    new Fault(Check.HEADER, NAME + " is not in " + (plain ? "the root's" : "S-100's") + " namespace.")
                            .found(header.namespace)
                            .allowed(namespace));
        }
        if (!header.text.isEmpty()) {
            reporter.add(
                    header,
                    ValueChecks.fault(Check.HEADER, header, "is stray text").remedy("Take it out."));
        }
        Set<String> missing = new LinkedHashSet<>(FIELDS.subList(plain ? 2 : 0, FIELDS.size()));
        missing.remove("datasetAbstract");
        Set<String> seen = new HashSet<>();
        for (Node field : header.children()) {
            boolean known = FIELDS.indexOf(field.name) >= (plain ? 2 : 0);
            String meant = known ? field.name : Spelling.nearest(field.name, FIELDS);
            missing.remove(meant);
            Fault fault = !known
                    ? new Fault(Check.HEADER, field.name + " is no part of the identification.")
                            .found(field.name)
                            .suggest(meant)
                    : !seen.add(field.name) && (plain || !field.name.equals("datasetTopicCategory"))
                            ? new Fault(Check.HEADER, field.name + " is given twice.")
                            : header.namespace.equals(namespace) && !field.namespace.equals(namespace)
                                    ? new Fault(
                                                    Check.HEADER,
                                                    field.name + " is not in the namespace of the identification.")
                                            .found(field.namespace)
                                            .allowed(header.namespace)
                                    : value(field);
            if (fault != null) {
                reporter.add(field, fault);
            }
        }
        if (!missing.isEmpty()) {
            reporter.add(
                    header, new Fault(Check.HEADER, "The identification lacks " + String.join(", ", missing) + "."));
        }
        purpose(header);
        ElementOrder.check(
                header.children(),
                field -> reporter.isSound(field) ? FIELDS.indexOf(field.name) : -1,
                Check.HEADER,
                reporter);
    }

    /** Checks that the profile and the update's number agree with the dataset's purpose. */
    private void purpose(Node header) {
        Node purpose = header.child("datasetPurpose");
        Node profile = header.child("applicationProfile");
        Node number = header.child("updateNumber");
        if (purpose == null || !reporter.isSound(purpose)) {
            return;
        }
        boolean isUpdate = purpose.text.equals("update");
        if (profile != null && reporter.isSound(profile) && profile.text.equals("2") != isUpdate) {
            reporter.add(
                    profile,
                    ValueChecks.fault(Check.HEADER, profile, "does not agree with the purpose " + purpose.text)
                            .allowed("1 for a base dataset, or 2 for an update"));
        } else if (number != null && isUpdate && number.text.matches("\\+?0+")) {
            reporter.add(
                    number,
                    ValueChecks.fault(Check.HEADER, number, "is that of a base dataset")
                            .allowed("1 or more for an update"));
        }
    }

    /**
     * Compares the product's edition with the version of the catalogue. A difference is not a fault of the dataset, but
     * it may explain many findings.
     */
    private void edition(@Nullable Node field) {
        String version = dataset.catalogue().version();
        if (field != null
                && (!dataset.product().has(ProductRules.Encoding.OWN_EDITION) || version.equals(DRAFT_EDITION))
                && !mainParts(field.text).isEmpty()
                && !mainParts(version).isEmpty()
                && !mainParts(field.text).equals(mainParts(version))) {
            reporter.note("the dataset is of edition " + field.text
                    + " of its product, but the catalogue is of another edition, " + version
                    + ". Some findings may come from that.");
        }
    }

    /** Returns the first two numbers of an edition; the third counts only clarifications. */
    static String mainParts(String edition) {
        Matcher numbers = Pattern.compile("(\\d+)(?:\\.(\\d+))?").matcher(edition);
        return numbers.find() ? numbers.group(1) + "." + Objects.requireNonNullElse(numbers.group(2), "0") : "";
    }

    private @Nullable Fault value(Node field) {
        if (field.first != null) {
            return new Fault(Check.HEADER, field.name + " holds an element where its value should be.")
                    .found(field.first.name);
        }
        // The schema ignores spaces around a date or a number. It does not ignore them around a word from a list.
        String text = field.padded != null && FROM_A_LIST.contains(field.name) ? field.padded : field.text;
        if (text.isEmpty() && NEVER_EMPTY.contains(field.name)) {
            return new Fault(Check.HEADER, field.name + " is empty.").remedy("Fill it in.");
        }
        String allowed =
                switch (field.name) {
                    case "encodingSpecification" ->
                        text.isEmpty() || text.equals("S-100 Part 10b") ? null : "S-100 Part 10b";
                    case "encodingSpecificationEdition" -> text.isEmpty() || text.equals("1.0") ? null : "1.0";
                    case "productIdentifier" ->
                        product.isEmpty() || text.matches("(?i)(.*[.:/ ])?S[- _]?" + product + "(\\D.*)?")
                                ? null
                                : "S-" + product + ", the product of the catalogue";
                    case "applicationProfile" ->
                        text.matches("[12]") ? null : "1 for a base dataset, or 2 for an update";
                    case "datasetFileIdentifier" ->
                        fileName == null || text.equals(fileName) ? null : "the name of the file, " + fileName;
                    case "datasetReferenceDate" ->
                        values.calendar(field, "date") == null ? null : "a date such as 2026-03-21";
                    case "datasetLanguage" ->
                        text.isEmpty() || CodeLists.isLanguage(text) ? null : "a code of ISO 639-2, such as eng";
                    case "datasetTopicCategory" -> text.matches(TOPICS) ? null : "a topic of ISO 19115, such as oceans";
                    case "datasetPurpose" -> text.matches("base|update") ? null : "base or update";
                    case "updateNumber" -> text.matches("\\+?\\d+") ? null : "a whole number from 0";
                    default -> null;
                };
        return allowed == null
                ? null
                : ValueChecks.fault(
                                Check.HEADER,
                                field,
                                text.equals(field.text) ? "is not allowed" : "has spaces around it")
                        .allowed(allowed);
    }

    void fileName(String file) {
        String name = file.substring(
                Math.max(file.lastIndexOf('!'), Math.max(file.lastIndexOf('/'), file.lastIndexOf(File.separatorChar)))
                        + 1);
        fileName = name;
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
