package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.CheckList;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.findings.Findings;
import io.github.s112.catalogue.findings.ValidationOptions;
import io.github.s112.catalogue.types.Catalogue;
import io.github.s112.catalogue.types.CatalogueChecks;
import io.github.s112.catalogue.types.CatalogueXml;
import io.github.s112.io.bytes.FileChecksum;
import io.github.s112.io.bytes.ScratchFile;
import io.github.s112.io.formats.Source;
import io.github.s112.io.options.Options;
import io.github.s112.io.xml.Namespaces;
import io.github.s112.io.xml.XmlInput;
import io.github.s112.model.Profile;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.Failure;
import io.github.s112.model.messages.Message;
import io.github.s112.model.text.Counts;
import io.github.s112.model.text.ValueText;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import javax.xml.validation.Schema;
import org.jspecify.annotations.Nullable;

/** Checks XML documents: S-112 datasets, other products' datasets, and catalogues. */
public final class XmlValidator {
    /** The root elements of the files in an exchange set that are not datasets. */
    private static final Set<String> OF_AN_EXCHANGE_SET =
            Set.of("S100_ExchangeCatalogue", "StandaloneDigitalSignature", "MD_Metadata", "portrayalCatalog");

    private final Options options;
    private final Catalogues catalogues;
    private final OwnSchemas ownSchemas;
    private final Findings findings;

    private final @Nullable SchemaChecks schemas;
    private final Set<FileChecksum> warnedOfGaps = new HashSet<>();

    /** Gives the text of S-112's schema for a profile and the name of a root element. */
    @FunctionalInterface
    public interface OwnSchemas {
        String of(Profile profile, String root);
    }

    /** Creates a validator. S-112's own schemas are needed only with a folder of schemas. */
    public XmlValidator(Options options, OwnSchemas ownSchemas, Catalogues catalogues, Findings findings)
            throws IOException {
        this.options = options;
        this.findings = findings;
        this.catalogues = catalogues;
        this.ownSchemas = ownSchemas;
        Optional<Path> folder = options.get(ValidationOptions.SCHEMAS);
        schemas = folder.isEmpty() ? null : new SchemaChecks(folder.get());
    }

    /** Checks one document, and returns false if it was skipped. */
    public boolean check(Source source) throws IOException {
        Path file = source.file();
        // A schema needs a second pass.
        try (ScratchFile copy = schemas != null && file == null ? new ScratchFile() : null) {
            if (copy != null) {
                copy.append(source.stream());
            }
            ExplainedFaults explained = new ExplainedFaults();
            Reporter reporter = new Reporter(source.name(), findings, schemas == null ? null : explained);
            List<Check> applicable = CheckList.forS112();
            try {
                BufferedInputStream in = new BufferedInputStream(copy != null ? copy.stream() : source.stream());
                DatasetStart start = DatasetStart.of(in);
                XMLStreamReader xml = XmlInput.openForLongText(in);
                Node root = new Node(xml, null);
                if (OF_AN_EXCHANGE_SET.contains(root.name)) {
                    reporter.note("passed over, as " + root.name + " is part of an exchange set and no dataset.");
                    return false;
                }
                boolean isCatalogue = root.name.equals(CatalogueXml.ROOT);
                if (isCatalogue) {
                    applicable = CheckList.forCatalogues();
                } else if (Profile.ofNamespace(root.namespace).isEmpty()
                        && options.get(ValidationOptions.PROFILE).isEmpty()) {
                    applicable = CheckList.forAnyProduct();
                }
                Catalogues.Entry given = catalogues.choose(source.name(), root.namespace, start);
                CatalogueChecks.Outcome outcome =
                        isCatalogue ? CatalogueChecks.run(CatalogueXml.read(xml), source.name(), findings) : null;
                String description = outcome != null
                        ? outcome.description()
                        : dataset(source.name(), xml, root, given, start, reporter);
                if (isCatalogue && schemas == null) {
                    reporter.skipFile(
                            Check.MALFORMED_ITEM,
                            Message.of("What only the catalogue's XML schema says needs ")
                                    .then(ValidationOptions.SCHEMAS)
                                    .then("."));
                }
                Schema schema = schemas == null
                        ? null
                        : schema(
                                schemas,
                                root,
                                Stream.of(given == null ? null : given.file(), file)
                                        .filter(Objects::nonNull)
                                        .toList(),
                                reporter);
                if (schema != null) {
                    try (InputStream again =
                            copy != null ? copy.stream() : Files.newInputStream(Objects.requireNonNull(file))) {
                        SchemaChecks.validate(
                                schema,
                                again,
                                root.namespace,
                                isCatalogue ? Check.MALFORMED_ITEM : Check.STRUCTURE,
                                new SchemaErrors.Known(explained, outcome == null ? Set.of() : outcome.wrongValues()),
                                reporter);
                    }
                }
                findings.checked(source.name(), description + (schema == null ? "" : ", and its schema"));
            } catch (XMLStreamException e) {
                XmlInput.rethrowReadFailure(e);
                findings.add(
                        new Fault(Check.MALFORMED_XML, "The XML cannot be read: " + XmlInput.cause(e) + "."),
                        reporter.file()
                                .at(
                                        XmlInput.line(e),
                                        e.getLocation() == null
                                                ? 0
                                                : Math.max(0, e.getLocation().getColumnNumber())));
                applicable.forEach(check -> reporter.skipFile(
                        check,
                        Message.of(
                                "Not beyond the place where the XML cannot be read, nor on links to what follows.")));
                findings.checked(source.name(), "XML that could not be read to its end");
            }
        }
        return true;
    }

    private String dataset(
            String file,
            XMLStreamReader xml,
            Node root,
            Catalogues.@Nullable Entry given,
            DatasetStart start,
            Reporter reporter)
            throws XMLStreamException, IOException {
        Profile profile = options.get(ValidationOptions.PROFILE)
                .or(() -> Profile.ofNamespace(root.namespace))
                .orElse(null);
        Catalogue catalogue = given != null ? given.catalogue() : profile == null ? null : Catalogue.of(profile);
        if (catalogue == null) {
            // Malformed XML is a finding, whatever product it was meant to be.
            while (xml.hasNext()) {
                xml.next();
            }
            throw new Failure(
                    S112Exception.Kind.OPTIONS,
                    Message.of(file + " is in the namespace " + ValueText.quoted(root.namespace)
                                    + ", so it is not an S-112 dataset. Give its product's feature catalogue with ")
                            .then(ValidationOptions.CATALOGUE.with("FC.xml"))
                            .then(", or check it as S-112 with ")
                            .then(ValidationOptions.PROFILE)
                            .then("."));
        }
        List<String> declared = IntStream.range(0, xml.getNamespaceCount())
                .mapToObj(i -> String.valueOf(xml.getNamespaceURI(i)))
                .toList();
        boolean hasOldNamespace = Edition.of(declared) == Edition.OLDER && start.hasFifthEditionForm();
        if (hasOldNamespace) {
            String old = declared.stream().filter(Edition::isOlder).findFirst().orElseThrow();
            reporter.add(
                    root,
                    new Fault(
                                    Check.STRUCTURE,
                                    "The dataset has the form of Edition 5, but the namespace of an older edition.")
                            .found(old)
                            .allowed(Namespaces.S100)
                            .remedy("Correct the namespace. The rest was checked by the rules of Edition 5."));
        }
        DatasetChecks checks = new DatasetChecks(
                root,
                hasOldNamespace
                        ? declared.stream().map(XmlValidator::inFifthEdition).toList()
                        : declared,
                catalogue,
                reporter);
        if (options.has(ValidationOptions.CHECK_NAMES)) {
            checks.checkName(file);
        } else {
            reporter.skipFile(
                    Check.FILE_NAME,
                    Message.of("File names are checked with ")
                            .then(ValidationOptions.CHECK_NAMES)
                            .then("."));
        }
        if (schemas == null && !checks.coversItsSchema()) {
            reporter.skipFile(
                    Check.STRUCTURE,
                    Message.of("What only the product's own XML schema says needs ")
                            .then(ValidationOptions.SCHEMAS)
                            .then("."));
        }
        findings.checkedAgainst(catalogue.checksum());
        if (given != null) {
            warnOfGaps(catalogue);
        }
        options.get(ValidationOptions.GEOMETRY_LEVEL)
                .map(level -> Topology.ofLevel(level.label()))
                .orElse(Topology.NOT_GIVEN)
                .waiveOthers(reporter);
        checks.run(hasOldNamespace ? inFifthEdition(xml) : xml);
        reporter.finish();
        return Counts.count(checks.objectCount(), "object") + ", checked against the "
                + (given != null ? catalogue.title() : "S-112 catalogue, " + profile + " profile");
    }

    /** Reports a catalogue's gaps once. They still bear on the verdict of each dataset that is checked against it. */
    private void warnOfGaps(Catalogue catalogue) {
        Runnable gaps = () -> catalogue.warnOfGaps(catalogue.checksum().name(), findings);
        if (warnedOfGaps.add(catalogue.checksum())) {
            gaps.run();
        } else {
            findings.repeat(gaps);
        }
    }

    private static String inFifthEdition(String namespace) {
        return Edition.isOlder(namespace) ? Namespaces.S100 : namespace;
    }

    /** Returns a reader that gives Edition 5's namespace in place of an older one. */
    private static XMLStreamReader inFifthEdition(XMLStreamReader xml) {
        return new StreamReaderDelegate(xml) {
            @Override
            public String getNamespaceURI() {
                return inFifthEdition(Objects.toString(super.getNamespaceURI(), ""));
            }
        };
    }

    private @Nullable Schema schema(SchemaChecks from, Node root, List<Path> beside, Reporter reporter)
            throws IOException {
        Profile profile = Profile.ofNamespace(root.namespace).orElse(null);
        if (profile != null) {
            return from.of(ownSchemas.of(profile, root.name));
        }
        Schema schema = from.find(root.namespace, beside);
        if (schema == null) {
            reporter.add(
                    reporter.file().at(root.line, root.column),
                    new Fault(
                                    Check.STRUCTURE,
                                    "No schema at hand has the root's namespace, " + ValueText.quoted(root.namespace)
                                            + ".")
                            .found(root.namespace)
                            .remedy(
                                    "Correct the namespace, or put the product's XSD beside the dataset, beside the catalogue or into the folder of schemas."));
        }
        return schema;
    }
}
