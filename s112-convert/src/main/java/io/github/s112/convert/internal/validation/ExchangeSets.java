package io.github.s112.convert.internal.validation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.s112.catalogue.checks.Catalogues;
import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.catalogue.findings.Findings;
import io.github.s112.catalogue.findings.Location;
import io.github.s112.convert.internal.input.Inputs;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.io.bytes.FileChecksum;
import io.github.s112.io.bytes.Sha256;
import io.github.s112.io.xml.XmlInput;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.Message;
import io.github.s112.model.text.Counts;
import io.github.s112.model.text.ValueText;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * The exchange sets among the inputs, in folders or in archives. S-112 has no exchange sets, so only their files are
 * checked here: the rest of S-100 Part 17 is listed as not checked.
 */
final class ExchangeSets {
    private static final Pattern ROOT = Pattern.compile("(?is)(.*S100_ROOT[/\\\\]).*|(.*[/\\\\!]|)CATALOG\\.XML");
    private static final Pattern CATALOG = Pattern.compile("(?is)(.*[/\\\\!])?CATALOG\\.XML");
    private static final Pattern IN_CATALOGUES = Pattern.compile("(?is)(.*[/\\\\!])?CATALOGUES[/\\\\].*\\.xml");
    private static final Pattern SIGNATURE = Pattern.compile("(?is).*\\.(sign?|crt|pem)");
    private static final Pattern IN_SUPPORT_FOLDER =
            Pattern.compile("(?is)(.*[/\\\\!])?(SUPPORT_FILES|CATALOGUES)[/\\\\].*");
    private static final Pattern ARCHIVE = Pattern.compile("(?is).*\\.(zip|tar|tgz|tar\\.\\w+)");
    private static final int MOST_BYTES = 64 << 20;
    private static final List<Check> SET_CHECKS =
            List.of(Check.LISTED_FILE_MISSING, Check.FILE_NOT_LISTED, Check.NO_SIGNATURE, Check.REST_OF_PART_17);

    private final SortedSet<String> names = new TreeSet<>();

    /** The bytes of each CATALOG.XML, and of each file that may be a feature catalogue, by name. */
    private final Map<String, byte[]> catalogs = new TreeMap<>();

    /** Whether a set came in a stream, which cannot be looked through before it is checked. */
    private boolean hasUnseenSet;

    /** Looks through files and archives before anything is checked, because a set's catalogues may come last. */
    ExchangeSets(Inputs inputs, List<Path> files) throws IOException {
        for (Path file : files) {
            String name = file.toString();
            names.add(name);
            if (isCatalog(name) && Files.isRegularFile(file)) {
                try (InputStream in = Files.newInputStream(file)) {
                    catalogs.put(name, in.readNBytes(MOST_BYTES));
                }
            } else if (ARCHIVE.matcher(name).matches() && Files.isRegularFile(file)) {
                inputs.only(file)
                        .passOver(member -> names.add(member)
                                && !isCatalog(member)
                                && !ARCHIVE.matcher(member).matches())
                        .read(Settings.DEFAULT, (kind, warning) -> {}, (source, format) -> {
                            if (isCatalog(source.name())) {
                                catalogs.put(source.name(), source.stream().readNBytes(MOST_BYTES));
                            }
                        });
            }
        }
    }

    private static boolean isCatalog(String name) {
        return CATALOG.matcher(name).matches() || IN_CATALOGUES.matcher(name).matches();
    }

    /** Returns whether a file is the catalogue of an exchange set, which is checked here and not as a dataset. */
    boolean isExchangeCatalogue(String name) {
        if (!CATALOG.matcher(name).matches() || !catalogs.containsKey(name)) {
            return false;
        }
        // A file of this name that is empty or garbled is still the set's catalogue, unless it is a feature catalogue.
        String text = new String(catalogs.get(name), ISO_8859_1).replace("\0", "");
        return text.contains("ExchangeCatalogue") || (name.contains("S100_ROOT") && !text.contains("FeatureCatalogue"));
    }

    /** Returns whether a file of an exchange set is no dataset, but a signature, a catalogue or a support file. */
    boolean isBesideDatasets(String name) {
        boolean isOfSet = name.contains("S100_ROOT");
        hasUnseenSet |= (isOfSet || CATALOG.matcher(name).matches()) && !names.contains(name);
        return SIGNATURE.matcher(name).matches()
                || (IN_SUPPORT_FOLDER.matcher(name).matches()
                        && (isOfSet || roots().stream().anyMatch(name::startsWith)));
    }

    private List<String> roots() {
        return names.stream()
                .filter(name -> isExchangeCatalogue(name) || (catalogs.containsKey(name) && name.contains("S100_ROOT")))
                .map(name -> isExchangeCatalogue(name)
                        ? name.substring(0, name.length() - "CATALOG.XML".length())
                        : ROOT.matcher(name).replaceFirst("$1"))
                .distinct()
                .toList();
    }

    /** Makes each set's own feature catalogues available for its datasets. One that cannot be read gets a note. */
    void addCatalogues(Catalogues catalogues, Findings findings) throws IOException {
        for (String root : roots()) {
            for (Map.Entry<String, byte[]> file : catalogs.entrySet()) {
                try {
                    if (file.getKey().startsWith(root)
                            && IN_CATALOGUES.matcher(file.getKey()).matches()) {
                        catalogues.addOfExchangeSet(root, file.getKey(), file.getValue());
                    }
                } catch (S112Exception e) {
                    findings.note("A catalogue of the exchange set was not used. " + e.getMessage());
                }
            }
        }
    }

    /** Checks the files of each set, and returns the checksums of the catalogues that list them. */
    List<FileChecksum> check(Findings findings) {
        List<FileChecksum> read = new ArrayList<>();
        if (hasUnseenSet) {
            SET_CHECKS.forEach(check -> findings.skip(
                    check,
                    Message.of(
                            "An exchange set is checked only if it is given as a folder or a zip file, and not as a stream."),
                    0));
        }
        for (String root : roots()) {
            Optional<String> catalog = catalogs.keySet().stream()
                    .filter(name -> isExchangeCatalogue(name)
                            && name.length() == root.length() + "CATALOG.XML".length()
                            && name.startsWith(root))
                    .findFirst();
            Message notRun = Message.of("Signatures, metadata and the other rules for exchange sets are not checked.");
            if (catalog.isEmpty()) {
                findings.note(root + " has no CATALOG.XML, so only its datasets were checked.");
                SET_CHECKS.forEach(
                        check -> findings.skip(check, Message.of("The exchange set has no CATALOG.XML."), 0));
                continue;
            }
            byte[] bytes = Objects.requireNonNull(catalogs.get(catalog.get()));
            findings.skip(Check.REST_OF_PART_17, notRun, 0);
            findings.checked(catalog.get(), checkFiles(root, catalog.get(), bytes, findings));
            Sha256 sum = new Sha256();
            sum.add(ByteBuffer.wrap(bytes));
            read.add(new FileChecksum(catalog.get(), bytes.length, sum.finish()));
        }
        return read;
    }

    /** Compares a set's files with its catalogue, and returns a description of the catalogue. */
    private String checkFiles(String root, String catalog, byte[] bytes, Findings findings) {
        Set<String> present = names.stream()
                .filter(name -> name.startsWith(root) && !name.equals(catalog))
                .map(name -> name.substring(root.length()).replace('\\', '/').replaceFirst("!.*", ""))
                .collect(Collectors.toCollection(TreeSet::new));
        if (!present.removeIf(name -> name.matches("(?i)CATALOG\\.SIGN?"))) {
            findings.add(new Fault(Check.NO_SIGNATURE, "The exchange set has no CATALOG.SIGN."), Location.of(catalog));
        }
        Map<String, Integer> listed;
        try {
            listed = listedIn(bytes);
        } catch (XMLStreamException e) {
            findings.add(
                    new Fault(Check.MALFORMED_XML, "The XML cannot be read: " + XmlInput.cause(e) + "."),
                    Location.of(catalog).at(XmlInput.line(e)));
            Stream.of(Check.LISTED_FILE_MISSING, Check.FILE_NOT_LISTED)
                    .forEach(check -> findings.skip(check, Message.of("CATALOG.XML cannot be read."), 0));
            return "XML that could not be read to its end";
        }
        Set<String> unlisted = new TreeSet<>(present);
        listed.forEach((name, line) -> {
            // A name with no folder may be in any folder of the set.
            List<String> found = name.contains("/")
                    ? Stream.of(name).filter(present::contains).toList()
                    : present.stream()
                            .filter(path -> ("/" + path).endsWith("/" + name))
                            .toList();
            found.forEach(unlisted::remove);
            if (found.isEmpty()) {
                findings.add(
                        new Fault(
                                        Check.LISTED_FILE_MISSING,
                                        "The listed file " + ValueText.quoted(name) + " is not there.")
                                .found(name),
                        Location.of(catalog).at(line));
            }
        });
        unlisted.forEach(name -> findings.add(
                new Fault(Check.FILE_NOT_LISTED, "The file " + ValueText.quoted(name) + " is not listed.").found(name),
                Location.of(catalog)));
        return "the catalogue of an exchange set, which lists " + Counts.count(listed.size(), "file");
    }

    /** Returns the path of each listed file within the set, and the line that lists it. */
    private static Map<String, Integer> listedIn(byte[] catalog) throws XMLStreamException {
        Map<String, Integer> listed = new LinkedHashMap<>();
        for (XMLStreamReader xml = XmlInput.openAtRoot(new ByteArrayInputStream(catalog)); xml.hasNext(); ) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT
                    && xml.getLocalName().equals("fileName")) {
                int line = xml.getLocation().getLineNumber();
                String path = xml.getElementText().strip().replace('\\', '/').replace("%20", " ");
                listed.putIfAbsent(path.replaceFirst("(?i)^(file:+)?[./]*(S100_ROOT/)?", ""), line);
            }
        }
        return listed;
    }
}
