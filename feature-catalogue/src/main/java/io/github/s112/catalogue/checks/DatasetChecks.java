package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.types.Catalogue;
import io.github.s112.catalogue.types.Spelling;
import io.github.s112.io.threads.Relay;
import io.github.s112.io.xml.Namespaces;
import io.github.s112.model.Profile;
import io.github.s112.model.text.ValueText;
import java.io.IOException;
import java.util.List;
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
    private final Identifiers ids;
    private final GeometryChecks geometry;
    private final HeaderChecks header;
    private final ObjectChecks objects;
    private Stage stage = Stage.START;
    private boolean hasHeader;
    private boolean hasMembers;
    private boolean update;
    private boolean foreignNamespace;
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
        plain = declared.stream().noneMatch(namespace -> namespace.contains("gml"))
                && (product.has(ProductRules.Encoding.PLAIN_XML) || root.name.equals(Namespaces.PLAIN_ROOT));
        ids = new Identifiers(
                reporter,
                plain ? "" : Namespaces.GML,
                catalogue.types().values().stream()
                        .anyMatch(type -> !type.links().isEmpty()));
        geometry = new GeometryChecks(
                reporter, ids, plain, new CoordinateChecks(reporter, product.has(ProductRules.Encoding.WGS_84_ONLY)));
        ValueChecks values = new ValueChecks();
        header = new HeaderChecks(reporter, values, catalogue, plain);
        objects = new ObjectChecks(catalogue, reporter, ids, geometry, values, product);
    }

    long objectCount() {
        return count;
    }

    void checkName(String file) {
        header.fileName(file);
    }

    void run(XMLStreamReader xml) throws XMLStreamException, IOException {
        String rootName = plain ? Namespaces.PLAIN_ROOT : "Dataset";
        if (!root.name.equals(rootName)) {
            reporter.add(
                    root,
                    new Fault(Check.ROOT, "The root element is " + root.name + ".")
                            .found(root.name)
                            .allowed(rootName));
        }
        if (misdeclares("http://www.opengis.net/gml", Namespaces.GML)
                || (!declared.contains(Namespaces.S100_EDITION_4)
                        && misdeclares("http://www.iho.int/s100gml", Namespaces.S100))) {
            while (xml.hasNext()) {
                xml.next();
            }
            return;
        }
        ids.declare(root, !plain);
        try (Relay<DatasetParser.Part> relay = new Relay<>(8192, this::part)) {
            try {
                new DatasetParser(xml, relay).parse(root);
            } catch (XMLStreamException e) {
                relay.finish();
                throw e;
            }
            relay.finish();
        }
        reporter.startPart("");
        if (!hasHeader) {
            reporter.add(
                    root,
                    new Fault(Check.HEADER, "The dataset has no " + HeaderChecks.NAME + ".")
                            .remedy("Add it before the members."));
        }
        if (!hasMembers && count == 0 && reporter.isSound(root)) {
            reporter.add(root, new Fault(Check.STRUCTURE, "The dataset has no members element."));
        }
        ids.resolve(update);
    }

    /** With a wrong version of a namespace, every element in it would be a finding, so this one stands for them all. */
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
        reporter.startPart(ids.of(node));
        switch (part.kind()) {
            case STRAY_TEXT -> geometry.refuseText(node);
            case CONTAINER -> {
                if (hasMembers && node.name.equals("members")) {
                    reporter.add(node, new Fault(Check.STRUCTURE, "The dataset has a second members element."));
                } else if (!hasMembers
                        && product.has(ProductRules.Encoding.MEMBERS_ELEMENT)
                        && !(node.name.equals("members") && node.namespace.equals(root.namespace))) {
                    reporter.add(
                            node,
                            new Fault(
                                            Check.STRUCTURE,
                                            "The features stand in " + node.name + ", not in S-112's members element.")
                                    .found(node.name)
                                    .allowed("members, in the namespace of the root"));
                }
                hasMembers = true;
                stage = Stage.MEMBERS;
            }
            case MEMBER -> object(node);
            case TOP_LEVEL -> topLevel(node);
        }
    }

    private void topLevel(Node node) {
        if (node.isGml() && node.name.equals("boundedBy")) {
            enter(Stage.ENVELOPE, node);
            geometry.envelope(node, true);
        } else if (!hasHeader && Spelling.nearest(node.name, List.of(HeaderChecks.NAME)) != null) {
            if (!node.name.equals(HeaderChecks.NAME)) {
                reporter.add(
                        node,
                        new Fault(Check.HEADER, node.name + " is misspelt.")
                                .found(node.name)
                                .suggest(HeaderChecks.NAME));
            }
            enter(Stage.HEADER, node);
            hasHeader = true;
            Node purpose = node.child("datasetPurpose");
            update = purpose != null && purpose.text.equals("update");
            header.check(node);
        } else if (node.isS100() && GeometryChecks.isGeometry(node)) {
            enter(Stage.GEOMETRY, node);
            geometry.geometry(node);
        } else if (catalogue.types().containsKey(node.name)
                || (!ids.of(node).isEmpty() && !node.isS100() && !node.isGml())) {
            // Other products' schemas may put objects straight under the root. S-112's does not.
            if (stage != Stage.MEMBERS || hasMembers) {
                outsideMembers(node);
            }
            stage = Stage.MEMBERS;
            object(node);
        } else if (!geometry.refuseStandardProperty(node) && !node.namespace.equals(Namespaces.S100_EDITION_4)) {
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
        if (Profile.ofNamespace(root.namespace).isPresent()) {
            reporter.add(
                    node,
                    new Fault(Check.STRUCTURE, node.name + " stands outside members.")
                            .found(node.name)
                            .remedy("Put all features into one members element."));
        }
    }

    private void enter(Stage next, Node node) {
        if (stage.compareTo(next) > 0 || (stage == next && next != Stage.GEOMETRY)) {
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
        if (geometry.refuseStandardProperty(node)) {
            return;
        }
        count++;
        if (!node.namespace.equals(root.namespace) && !node.namespace.isEmpty() && !foreignNamespace) {
            // Once only, as it may be the root's that is wrong.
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
