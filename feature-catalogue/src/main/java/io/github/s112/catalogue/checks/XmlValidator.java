package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.CheckList;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.findings.Findings;
import io.github.s112.catalogue.types.Catalogue;
import io.github.s112.catalogue.types.CatalogueChecks;
import io.github.s112.catalogue.types.CatalogueXml;
import io.github.s112.io.bytes.ScratchFile;
import io.github.s112.io.formats.Source;
import io.github.s112.io.xml.XmlInput;
import io.github.s112.model.Profile;
import io.github.s112.model.S112Exception;
import io.github.s112.model.text.Counts;
import io.github.s112.model.text.ValueText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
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
    private final Findings findings;
    private final @Nullable Catalogue given;
    private final @Nullable SchemaChecks schemas;
    private boolean warnedOfGaps;

    /**
     * What to check against.
     *
     * @param profile overrules the profile that a dataset's namespace names
     * @param ownSchema gives S-112's own schemas, which are needed only with a folder of schemas
     */
    public record Options(
            @Nullable Profile profile,
            @Nullable Path catalogue,
            @Nullable Path schemas,
            boolean checkNames,
            Topology topology,
            OwnSchemas ownSchema) {
        /** Checks against a catalogue alone. */
        public static Options of(@Nullable Profile profile, Topology topology) {
            return new Options(profile, null, null, false, topology, (of, root) -> "");
        }
    }

    /** Gives the text of S-112's schema for a profile and the name of a root element. */
    @FunctionalInterface
    public interface OwnSchemas {
        String of(Profile profile, String root);
    }

    public XmlValidator(Options options, Findings findings) throws IOException {
        this(options, options.catalogue() == null ? null : Catalogue.read(options.catalogue()), findings);
    }

    /** Creates a validator for a catalogue that is already loaded. If {@code given} is null, uses S-112's catalogue. */
    public XmlValidator(Options options, @Nullable Catalogue given, Findings findings) throws IOException {
        this.options = options;
        this.findings = findings;
        this.given = given;
        schemas = options.schemas() == null ? null : new SchemaChecks(options.schemas());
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
                    reporter.skip(Check.MALFORMED_ITEM, "What only the catalogue's XML schema says needs --schemas.");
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
        Profile profile = options.profile() != null
                ? options.profile()
                : Profile.ofNamespace(root.namespace).orElse(null);
        Catalogue catalogue = given != null ? given : profile == null ? null : Catalogue.of(profile);
        if (catalogue == null) {
            // Malformed XML is a finding, whatever product it was meant to be.
            while (xml.hasNext()) {
                xml.next();
            }
            throw new S112Exception(
                    S112Exception.Kind.OPTIONS,
                    file + " is in the namespace " + ValueText.quoted(root.namespace)
                            + ", so it is not an S-112 dataset. Give its product's feature catalogue with --catalogue FC.xml, or check it as S-112 with --profile.");
        }
        DatasetChecks checks = new DatasetChecks(
                root,
                IntStream.range(0, xml.getNamespaceCount())
                        .mapToObj(i -> String.valueOf(xml.getNamespaceURI(i)))
                        .toList(),
                catalogue,
                reporter);
        if (options.checkNames()) {
            checks.checkName(file);
        } else {
            reporter.skip(Check.FILE_NAME, "File names are checked with --check-names.");
        }
        if (schemas == null && !checks.coversItsSchema()) {
            reporter.skip(Check.STRUCTURE, "What only the product's own XML schema says needs --schemas.");
        }
        if (given != null && !warnedOfGaps) {
            warnedOfGaps = true;
            given.warnOfGaps(
                    options.catalogue() == null
                            ? given.title()
                            : options.catalogue().toString(),
                    findings);
        }
        options.topology().waiveOthers(reporter);
        checks.run(xml);
        return Counts.count(checks.objectCount(), "object") + ", checked against the "
                + (given != null ? given.title() : "S-112 catalogue, " + profile + " profile");
    }

    private @Nullable Schema schema(SchemaChecks from, Node root, @Nullable Path file, Reporter reporter)
            throws IOException {
        Profile profile = Profile.ofNamespace(root.namespace).orElse(null);
        if (profile != null) {
            return from.of(options.ownSchema().of(profile, root.name));
        }
        Schema schema = from.find(
                root.namespace,
                Stream.of(options.catalogue(), file).filter(Objects::nonNull).toList());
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
