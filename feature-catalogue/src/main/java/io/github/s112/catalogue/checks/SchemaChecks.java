package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.findings.ValidationOptions;
import io.github.s112.io.xml.XmlInput;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.Failure;
import io.github.s112.model.text.ValueText;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.ValidatorHandler;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Validates against XML schemas from the user's folder. Every import is looked up there; nothing is fetched. */
final class SchemaChecks {
    private static final String ID_CHECKING = "http://apache.org/xml/features/validation/id-idref-checking";
    private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";
    private static final String LANGUAGE = "http://apache.org/xml/properties/locale";
    private final Path folder;
    private final List<Path> schemas;
    private final Map<Object, Schema> compiled = new HashMap<>();
    private final Map<Path, String> namespaces = new HashMap<>();

    SchemaChecks(Path folder) throws IOException {
        this.folder = folder;
        if (!Files.isDirectory(folder)) {
            throw new Failure(
                    S112Exception.Kind.OPTIONS,
                    ValidationOptions.SCHEMAS
                            .with(folder.toString())
                            .then(
                                    " is not a folder. Name the folder that holds your copy of the official S-100 schemas."));
        }
        schemas = find(folder, 12);
    }

    private static List<Path> find(Path folder, int depth) throws IOException {
        try (Stream<Path> files = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".xsd"))
                    .sorted()
                    .toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Compiles the text of a schema that the toolkit has generated. */
    Schema of(String text) throws IOException {
        return compile(text, new StreamSource(new StringReader(text), "S112.xsd"));
    }

    /**
     * Returns the schema for a namespace, or null if there is none. Looks first in the folders that hold {@code
     * neighbours}, and then in the user's schema folder.
     */
    @Nullable
    Schema find(String namespace, List<Path> neighbours) throws IOException {
        List<Path> candidates = new ArrayList<>();
        for (Path neighbour : neighbours) {
            candidates.addAll(
                    find(Objects.requireNonNull(neighbour.toAbsolutePath().getParent()), 1));
        }
        candidates.addAll(schemas);
        for (Path candidate : candidates) {
            if (namespace.equals(namespaces.computeIfAbsent(candidate, SchemaChecks::targetNamespace))) {
                return compile(candidate, new StreamSource(candidate.toFile()));
            }
        }
        return null;
    }

    private static String targetNamespace(Path schema) {
        try (InputStream in = Files.newInputStream(schema)) {
            return String.valueOf(XmlInput.openAtRoot(in).getAttributeValue(null, "targetNamespace"));
        } catch (IOException | XMLStreamException e) {
            return "unreadable";
        }
    }

    private Schema compile(Object key, StreamSource source) throws IOException {
        Schema schema = compiled.get(key);
        if (schema != null) {
            return schema;
        }
        try {
            SchemaFactory factory = SchemaFactory.newDefaultInstance();
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
            factory.setProperty(LANGUAGE, Locale.ROOT);
            DOMImplementationLS inputs = (DOMImplementationLS) DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation();
            factory.setResourceResolver((type, namespace, publicId, address, base) -> {
                if (address == null || !type.equals(XMLConstants.W3C_XML_SCHEMA_NS_URI)) {
                    return null;
                }
                LSInput input = inputs.createLSInput();
                input.setSystemId(local(address, base).toUri().toString());
                return input;
            });
            schema = factory.newSchema(source);
        } catch (SAXException | ParserConfigurationException e) {
            throw new S112Exception(
                    S112Exception.Kind.CANNOT_RUN,
                    "the schema " + source.getSystemId() + " cannot be loaded: " + e.getMessage()
                            + " Check your copy in " + folder + ".",
                    e);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        compiled.put(key, schema);
        return schema;
    }

    /**
     * Finds the local file for the address of an imported schema. A relative address is used directly if that file
     * exists. Otherwise, returns the file in the user's folder whose path shares the longest ending with the address.
     */
    private Path local(String address, @Nullable String base) {
        if (base != null && base.startsWith("file:") && !address.contains(":") && !address.matches("[/\\\\].*")) {
            Path relative = Path.of(URI.create(base)).resolveSibling(address).normalize();
            if (Files.isRegularFile(relative)) {
                return relative;
            }
        }
        String path = "/" + address.replace('\\', '/');
        for (int slash = 0; slash >= 0; slash = path.indexOf('/', slash + 1)) {
            for (Path schema : schemas) {
                if (schema.toString().replace('\\', '/').endsWith(path.substring(slash))) {
                    return schema.toAbsolutePath().normalize();
                }
            }
        }
        throw new UncheckedIOException(new S112Exception(
                S112Exception.Kind.CANNOT_RUN,
                "the schema " + ValueText.printable(address) + " is not in " + folder
                        + ", and nothing is fetched. Put a copy of it there."));
    }

    /**
     * Validates a document, and reports the schema errors that no earlier finding explains. The document must be well
     * formed and have no DTD.
     */
    static void validate(
            Schema schema,
            InputStream document,
            String namespace,
            Check check,
            SchemaErrors.Known known,
            Reporter reporter)
            throws IOException {
        SchemaErrors errors = new SchemaErrors(
                namespace,
                known,
                (e, message) -> reporter.add(
                        reporter.file().at(e.getLineNumber(), e.getColumnNumber()),
                        new Fault(check, "The schema says: " + message)));
        try {
            ValidatorHandler validator = schema.newValidatorHandler();
            validator.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            validator.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
            validator.setProperty(LANGUAGE, Locale.ROOT);
            // Our own checks have already tested the ids, and they need far less memory than the validator.
            validator.setFeature(ID_CHECKING, false);
            validator.setErrorHandler(errors);
            SAXParserFactory parsers = SAXParserFactory.newDefaultNSInstance();
            parsers.setFeature(NO_DOCTYPE, true);
            errors.setParent(parsers.newSAXParser().getXMLReader());
            errors.setContentHandler(validator);
            errors.parse(new InputSource(document));
        } catch (SAXException | ParserConfigurationException e) {
            reporter.add(
                    reporter.file().at(e instanceof SAXParseException at ? at.getLineNumber() : 0),
                    new Fault(Check.MALFORMED_XML, "The schema validator stopped: " + e.getMessage()));
        }
    }
}
