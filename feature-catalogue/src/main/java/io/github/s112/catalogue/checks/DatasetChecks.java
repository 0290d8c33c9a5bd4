package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.CheckList;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.types.Catalogue;
import io.github.s112.catalogue.types.CompoundType;
import io.github.s112.catalogue.types.Spelling;
import io.github.s112.io.threads.Relay;
import io.github.s112.io.xml.Namespaces;
import io.github.s112.model.messages.Message;
import io.github.s112.model.text.ValueText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Checks one dataset as a stream: its root, the order of its parts, and each part. */
final class DatasetChecks {
    private final Node root;
    private final List<String> declared;
    private final Reporter reporter;
    private final Catalogue catalogue;
    private final ProductRules product;
    private final boolean plain;
    private final Edition edition;
    private final Set<String> wrongContainers = new HashSet<>();
    private final Identifiers ids;
    private final GeometryChecks geometry;
    private final HeaderChecks header;
    private final ObjectChecks objects;
    private Stage stage = Stage.START;
    private boolean hasHeader;
    private boolean hasMembers;
    private boolean update;
    private boolean foreignNamespace;
    private boolean anyOutsideMembers;
    private long count;

    private enum Stage {
        START,
        ENVELOPE,
        HEADER,
        GEOMETRY,
        MEMBERS
    }

    /** {@code declared} has the namespaces that the root declares. */
    DatasetChecks(Node root, List<String> declared, Catalogue catalogue, Reporter reporter) {
        this.declared = declared;
        this.root = root;
        this.catalogue = catalogue;
        this.reporter = reporter;
        product = Products.rulesFor(catalogue, reporter);
        plain = root.name.equals(Namespaces.PLAIN_ROOT)
                ? root.attribute(Namespaces.GML, "id") == null
                : product.has(ProductRules.Encoding.PLAIN_XML)
                        && declared.stream().noneMatch(namespace -> namespace.contains("gml"));
        edition = product.has(ProductRules.Encoding.FIFTH_EDITION_ONLY) ? Edition.FIFTH : Edition.of(declared);
        ids = new Identifiers(
                reporter,
                plain ? "" : Namespaces.GML,
                catalogue.types().values().stream()
                        .anyMatch(type -> !type.links().isEmpty() || type.kind() == CompoundType.Kind.INFORMATION));
        DatasetContext dataset = new DatasetContext(catalogue, product, edition, root.namespace, plain, reporter, ids);
        geometry = new GeometryChecks(dataset);
        ValueChecks values = new ValueChecks(edition);
        header = new HeaderChecks(dataset, values);
        objects = new ObjectChecks(dataset, geometry, values);
    }

    boolean coversItsSchema() {
        return product.has(ProductRules.Encoding.COVERS_ITS_SCHEMA);
    }

    long objectCount() {
        return count;
    }

    void checkName(String file) {
        header.fileName(file);
    }

    void run(XMLStreamReader xml) throws XMLStreamException, IOException {
        if (edition == Edition.OLDER) {
            reporter.note(
                    "the dataset is of S-100 Edition 3 or 4. It was checked against its catalogue, without Edition 5's rules of encoding.");
            reporter.skipEverywhere(
                    Check.FORMAT,
                    Message.of("Not the forms of empty values and of truncated dates, which came with Edition 5."));
            reporter.skipEverywhere(
                    Check.ASSOCIATION, Message.of("Not on links in the generic form of the older editions."));
            Edition.EDITION_5_RULES.forEach(
                    check -> reporter.waive(check, "They are rules of Edition 5, and the dataset is older."));
        }
        String rootName = plain ? Namespaces.PLAIN_ROOT : "Dataset";
        if (!root.name.equals(rootName)) {
            reporter.add(
                    root,
                    new Fault(Check.ROOT, "The root element is " + root.name + ".")
                            .found(root.name)
                            .allowed(rootName));
        }
        if (!plain
                && (misdeclares("http://www.opengis.net/gml", Namespaces.GML)
                        || (edition == Edition.FIFTH && misdeclares("http://www.iho.int/s100gml", Namespaces.S100)))) {
            CheckList.forAnyProduct().stream()
                    .filter(check -> check != Check.ROOT)
                    .forEach(check -> reporter.skipFile(check, Message.of("Not in a dataset with a wrong namespace.")));
            while (xml.hasNext()) {
                xml.next();
            }
            return;
        }
        ids.declare(root, !plain);
        product.container(root);
        try (geometry;
                Relay<DatasetParser.Part> relay = new Relay<>(1024, this::part)) {
            try {
                new DatasetParser(xml, relay, this::isContainer).parse(root);
            } catch (XMLStreamException e) {
                relay.finish();
                throw e;
            }
            relay.finish();
            finish();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void finish() {
        reporter.startPart("", true);
        reporter.endPart(root);
        if (!hasHeader) {
            reporter.add(
                    root,
                    new Fault(Check.HEADER, "The dataset has no " + HeaderChecks.NAME + ".")
                            .remedy("Add it before the members."));
        }
        if (!hasMembers
                && wrongContainers.isEmpty()
                && count == 0
                && edition == Edition.FIFTH
                && reporter.isSound(root)) {
            reporter.add(root, new Fault(Check.STRUCTURE, "The dataset has no members element."));
        } else if (hasMembers) {
            product.finish(root, count);
        }
        if (update) {
            Stream.of(Check.MISSING_TARGET, Check.UNUSED_GEOMETRY, Check.MASK_TARGET)
                    .forEach(check -> reporter.skipEverywhere(
                            check, Message.of("An update may refer to its base dataset, which is not read.")));
        }
        geometry.finish(update);
        objects.finish();
        ids.resolve(update);
    }

    /**
     * Returns whether an element is a container of members. A misspelt container counts too, so that its objects are
     * checked and can be linked to. This method runs on the parser's thread.
     */
    private boolean isContainer(Node node) {
        return !catalogue.types().containsKey(node.name)
                && ids.of(node).isEmpty()
                && (node.name.matches("(?i)(i|feature)?members?")
                        || Spelling.nearest(node.name, List.of("members")) != null);
    }

    /**
     * Reports a wrong version of a namespace, and returns whether there was one. This single finding replaces one for
     * every element in that namespace.
     */
    private boolean misdeclares(String family, String right) {
        String wrong = declared.contains(right)
                ? null
                : declared.stream()
                        .filter(namespace -> namespace.startsWith(family))
                        .findFirst()
                        .orElse(null);
        if (wrong != null) {
            reporter.add(
                    root,
                    new Fault(
                                    Check.STRUCTURE,
                                    "The namespace " + ValueText.quoted(wrong) + " is not that of S-100 Part 10b.")
                            .found(wrong)
                            .allowed(right)
                            .remedy("Correct it, and validate again: nothing else was checked."));
        }
        return wrong != null;
    }

    private void part(DatasetParser.Part part) {
        Node node = part.node();
        reporter.startPart(ids.of(node), part.kind() != DatasetParser.Kind.MEMBER);
        switch (part.kind()) {
            case STRAY_TEXT -> geometry.structure().refuseText(node);
            case CONTAINER -> container(node);
            case INNER_CONTAINER -> wrongContainer(node, "stands within another container");
            case MEMBER -> object(node);
            case TOP_LEVEL -> topLevel(node);
        }
        geometry.endPart(node, reporter.isPartSound() && edition == Edition.FIFTH);
        reporter.endPart(node);
    }

    private void container(Node node) {
        boolean isMembers = node.name.equals("members");
        boolean known = product.has(ProductRules.Encoding.MEMBERS_ELEMENT)
                ? isMembers && node.namespace.equals(root.namespace)
                : isMembers || node.name.matches("i?member");
        if (!known) {
            wrongContainer(node, isMembers ? "is not in the namespace of the root" : "is not the container of objects");
        } else if (hasMembers && isMembers) {
            wrongContainer(node, "is there a second time");
        } else {
            product.container(node);
            hasMembers = true;
        }
        stage = known ? Stage.MEMBERS : stage;
    }

    /** Reports a wrong container once for each name. The same mistake may be repeated around every object. */
    private void wrongContainer(Node node, String what) {
        if (wrongContainers.add(node.name)) {
            reporter.add(
                    node,
                    new Fault(Check.STRUCTURE, node.name + " " + what + ".")
                            .found(node.name)
                            .allowed("one members element, in the namespace of the root")
                            .remedy("Put all objects straight into members."));
        }
    }

    private void topLevel(Node node) {
        if (!plain && node.isGml() && node.name.equals("boundedBy")) {
            enterStage(Stage.ENVELOPE, node);
            geometry.envelope(node, true);
        } else if (!hasHeader && Spelling.nearest(node.name, List.of(HeaderChecks.NAME)) != null) {
            if (!node.name.equals(HeaderChecks.NAME)) {
                reporter.add(
                        node,
                        new Fault(Check.HEADER, node.name + " is misspelt.")
                                .found(node.name)
                                .suggest(HeaderChecks.NAME));
            }
            enterStage(Stage.HEADER, node);
            hasHeader = true;
            Node purpose = node.child("datasetPurpose");
            update = purpose != null && purpose.text.equals("update");
            header.check(node);
            product.header(node);
        } else if (!plain
                && (node.isS100() || (edition == Edition.OLDER && node.isGml()))
                && GeometryChecks.isGeometry(node)) {
            enterStage(Stage.GEOMETRY, node);
            geometry.shared(node);
        } else if (catalogue.types().containsKey(node.name)
                || (!ids.of(node).isEmpty() && !node.isS100() && !node.isGml())) {
            // Other products' schemas may put objects straight under the root. S-112's does not.
            if (stage != Stage.MEMBERS || hasMembers) {
                outsideMembers(node);
            }
            stage = Stage.MEMBERS;
            object(node);
        } else if (!geometry.structure().refuseStandardProperty(node)
                && !(edition == Edition.OLDER && (node.isS100() || node.name.equals("DatasetStructureInformation")))) {
            hasMembers |=
                    node.children().stream().anyMatch(child -> catalogue.types().containsKey(child.name));
            reporter.add(
                    node,
                    new Fault(Check.STRUCTURE, node.name + " has no place here under the root.")
                            .found(node.name)
                            .allowed("an envelope, the identification, shared geometries, and members")
                            .suggest(Spelling.nearest(node.name, List.of("members"))));
        }
    }

    private void outsideMembers(Node node) {
        if (product.has(ProductRules.Encoding.MEMBERS_ELEMENT) && !anyOutsideMembers) {
            anyOutsideMembers = true;
            reporter.add(
                    node,
                    new Fault(Check.STRUCTURE, node.name + " stands outside members.")
                            .found(node.name)
                            .remedy("Put all features into one members element."));
        }
    }

    private void enterStage(Stage next, Node node) {
        if (edition == Edition.FIFTH && (stage.compareTo(next) > 0 || (stage == next && next != Stage.GEOMETRY))) {
            reporter.add(
                    node,
                    new Fault(Check.STRUCTURE, node.name + " is out of order.")
                            .found(node.name)
                            .allowed("an envelope, the identification, shared geometries, and members, in that order"));
        } else {
            stage = next;
        }
    }

    private void object(Node node) {
        if (geometry.structure().refuseStandardProperty(node)) {
            return;
        }
        count++;
        if (!node.namespace.equals(root.namespace)
                && (!node.namespace.isEmpty() || product.has(ProductRules.Encoding.QUALIFIED_ATTRIBUTES))
                && !foreignNamespace) {
            // Report this only once, because the wrong namespace may be that of the root.
            foreignNamespace = true;
            reporter.add(
                    node,
                    new Fault(Check.STRUCTURE, node.name + " is not in the namespace of the root element.")
                            .found(node.namespace)
                            .allowed(root.namespace)
                            .remedy("Put the root and all objects into the product's namespace."));
        }
        objects.check(node);
    }
}
