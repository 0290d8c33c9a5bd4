package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.CheckList;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.findings.Findings;
import io.github.s112.catalogue.findings.ValidationOptions;
import io.github.s112.catalogue.types.Catalogue;
import io.github.s112.catalogue.types.CatalogueChecks;
import io.github.s112.catalogue.types.CatalogueXml;
import io.github.s112.io.bytes.ScratchFile;
import io.github.s112.io.formats.Source;
import io.github.s112.io.options.Options;
import io.github.s112.io.xml.XmlInput;
import io.github.s112.model.Profile;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.Failure;
import io.github.s112.model.messages.Message;
import io.github.s112.model.text.Counts;
import io.github.s112.model.text.ValueText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.validation.Schema;
import org.jspecify.annotations.Nullable;

/** Checks XML documents: S-112 datasets, other products' datasets, and catalogues. */
public final class XmlValidator {
    /** The root elements of the files in an exchange set that are not datasets. */
    private static final Set<String> OF_AN_EXCHANGE_SET =
            Set.of("S100_ExchangeCatalogue", "StandaloneDigitalSignature", "MD_Metadata", "portrayalCatalog");

    private final Options options;
    private final @Nullable Path catalogueFile;
    private final OwnSchemas ownSchemas;
    private final Findings findings;
    private final @Nullable Catalogue given;
    private final @Nullable SchemaChecks schemas;
    private boolean warnedOfGaps;

    /** Gives the text of S-112's schema for a profile and the name of a root element. */
    @FunctionalInterface
    public interface OwnSchemas {
        String of(Profile profile, String root);
    }

    /** Creates a validator. S-112's own schemas are needed only with a folder of schemas. */
    public XmlValidator(Options options, OwnSchemas ownSchemas, Findings findings) throws IOException {
        this(options, ownSchemas, read(options.get(ValidationOptions.CATALOGUE)), findings);
    }

    private static @Nullable Catalogue read(Optional<Path> file) throws IOException {
        return file.isEmpty() ? null : Catalogue.read(file.get());
    }

    /** Creates a validator for a catalogue that is already loaded. If {@code given} is null, uses S-112's catalogue. */
    public XmlValidator(Options options, OwnSchemas ownSchemas, @Nullable Catalogue given, Findings findings)
            throws IOException {
        this.options = options;
        this.findings = findings;
        this.given = given;
        this.ownSchemas = ownSchemas;
        catalogueFile = options.get(ValidationOptions.CATALOGUE).orElse(null);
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
            try {
                XMLStreamReader xml = XmlInput.openForLongText(copy != null ? copy.stream() : source.stream());
                Node root = new Node(xml, null);
                if (OF_AN_EXCHANGE_SET.contains(root.name)) {
                    reporter.note("passed over, as " + root.name + " is part of an exchange set and no dataset.");
                    return false;
                }
                boolean isCatalogue = root.name.equals(CatalogueXml.ROOT);
                CatalogueChecks.Outcome outcome =
                        isCatalogue ? CatalogueChecks.run(CatalogueXml.read(xml), source.name(), findings) : null;
                String description =
                        outcome != null ? outcome.description() : dataset(source.name(), xml, root, reporter);
                if (isCatalogue && schemas == null) {
                    reporter.skip(
                            Check.MALFORMED_ITEM,
                            Message.of("What only the catalogue's XML schema says needs ")
                                    .then(ValidationOptions.SCHEMAS)
                                    .then("."));
                }
                Schema schema = schemas == null ? null : schema(schemas, root, file, reporter);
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
                CheckList.forDatasets()
                        .forEach(check -> reporter.skip(
                                check,
                                "Not beyond the place where the XML cannot be read, nor on links to what follows."));
                findings.checked(source.name(), "XML that could not be read to its end");
            }
        }
        return true;
    }

    private String dataset(String file, XMLStreamReader xml, Node root, Reporter reporter)
            throws XMLStreamException, IOException {
        Profile profile = options.get(ValidationOptions.PROFILE)
                .or(() -> Profile.ofNamespace(root.namespace))
                .orElse(null);
        Catalogue catalogue = given != null ? given : profile == null ? null : Catalogue.of(profile);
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
        DatasetChecks checks = new DatasetChecks(
                root,
                IntStream.range(0, xml.getNamespaceCount())
                        .mapToObj(i -> String.valueOf(xml.getNamespaceURI(i)))
                        .toList(),
                catalogue,
                reporter);
        if (options.has(ValidationOptions.CHECK_NAMES)) {
            checks.checkName(file);
        } else {
            reporter.skip(
                    Check.FILE_NAME,
                    Message.of("File names are checked with ")
                            .then(ValidationOptions.CHECK_NAMES)
                            .then("."));
        }
        if (schemas == null && !checks.coversItsSchema()) {
            reporter.skip(
                    Check.STRUCTURE,
                    Message.of("What only the product's own XML schema says needs ")
                            .then(ValidationOptions.SCHEMAS)
                            .then("."));
        }
        if (given != null && !warnedOfGaps) {
            warnedOfGaps = true;
            given.warnOfGaps(catalogueFile == null ? given.title() : catalogueFile.toString(), findings);
        }
        options.get(ValidationOptions.GEOMETRY_LEVEL)
                .map(level -> Topology.ofLevel(level.label()))
                .orElse(Topology.NOT_GIVEN)
                .waiveOthers(reporter);
        checks.run(xml);
        return Counts.count(checks.objectCount(), "object") + ", checked against the "
                + (given != null ? given.title() : "S-112 catalogue, " + profile + " profile");
    }

    private @Nullable Schema schema(SchemaChecks from, Node root, @Nullable Path file, Reporter reporter)
            throws IOException {
        Profile profile = Profile.ofNamespace(root.namespace).orElse(null);
        if (profile != null) {
            return from.of(ownSchemas.of(profile, root.name));
        }
        Schema schema = from.find(
                root.namespace,
                Stream.of(catalogueFile, file).filter(Objects::nonNull).toList());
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
