package io.github.s112.catalogue.checks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.s112.catalogue.findings.ValidationOptions;
import io.github.s112.catalogue.types.Catalogue;
import io.github.s112.catalogue.types.CatalogueXml;
import io.github.s112.io.files.Failures;
import io.github.s112.io.options.Options;
import io.github.s112.model.Profile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The feature catalogues of a run, from which each dataset gets that of its own product. */
public final class Catalogues {
    private static final int ROOT_SEARCH_BYTES = 8192;

    private final List<Entry> given = new ArrayList<>();
    private final List<Entry> ofExchangeSets = new ArrayList<>();
    private boolean hasOneDataset;

    /**
     * A catalogue and where it came from.
     *
     * @param file null if the catalogue was not read from a file of its own
     * @param scope the start of the names of the datasets that it may be used for
     */
    record Entry(Catalogue catalogue, @Nullable Path file, String scope) {
        String product() {
            return HeaderChecks.productNumber(catalogue.productId());
        }
    }

    /** Reads the catalogues that the options name. In a folder, other files are passed over. */
    public static Catalogues of(Options options) throws IOException {
        Catalogues catalogues = new Catalogues();
        for (Path path : options.get(ValidationOptions.CATALOGUE).orElse(List.of())) {
            for (Path file : Files.isDirectory(path) ? cataloguesIn(path) : List.of(path)) {
                catalogues.given.add(new Entry(Catalogue.read(file), file, ""));
            }
        }
        return catalogues;
    }

    /** Returns a set of one catalogue, which is used for any dataset. */
    public static Catalogues only(Catalogue catalogue) {
        Catalogues catalogues = new Catalogues();
        catalogues.given.add(new Entry(catalogue, null, ""));
        catalogues.hasOneDataset = true;
        return catalogues;
    }

    private static List<Path> cataloguesIn(Path folder) throws IOException {
        List<Path> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(each -> each.toString().matches("(?is).*\\.xml") && Files.isRegularFile(each))
                    .sorted()
                    .toList()) {
                try (InputStream in = Files.newInputStream(file)) {
                    if (isCatalogue(in.readNBytes(ROOT_SEARCH_BYTES))) {
                        found.add(file);
                    }
                }
            }
        } catch (UncheckedIOException e) {
            throw Failures.reading(folder.toString(), Objects.requireNonNull(e.getCause()));
        }
        if (found.isEmpty()) {
            throw Failures.options(ValidationOptions.CATALOGUE
                    .with(folder.toString())
                    .then(": the folder holds no feature catalogue."));
        }
        return found;
    }

    private static boolean isCatalogue(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, ROOT_SEARCH_BYTES), ISO_8859_1)
                .replace("\0", "")
                .contains(CatalogueXml.ROOT);
    }

    /**
     * Adds a file of an exchange set, if it is a feature catalogue.
     *
     * @param root the start of the names of all files in that set
     */
    public void addOfExchangeSet(String root, String name, byte[] bytes) throws IOException {
        if (isCatalogue(bytes)) {
            ofExchangeSets.add(new Entry(Catalogue.read(name, new ByteArrayInputStream(bytes)), null, root));
        }
    }

    /** Says that the run checks a single dataset. A single catalogue is then used for it, whatever its product. */
    public void expectOneDataset() {
        hasOneDataset = true;
    }

    public List<Path> files() {
        return given.stream().map(Entry::file).filter(Objects::nonNull).toList();
    }

    /**
     * Returns the catalogue for a dataset, or null if there is none for its product. A catalogue that the user gave
     * comes before that of an exchange set. Of several editions, the dataset's own is taken.
     */
    @Nullable
    Entry choose(String file, String namespace, DatasetStart start) {
        if (hasOneDataset && given.size() == 1) {
            return given.get(0);
        }
        boolean isS112 = Profile.ofNamespace(namespace).isPresent();
        String ofNamespace = isS112 ? "112" : HeaderChecks.productNumber(namespace);
        for (String product : isS112 ? List.of(ofNamespace) : List.of(ofNamespace, start.product())) {
            List<Entry> fitting = Stream.concat(given.stream(), ofExchangeSets.stream())
                    .filter(entry ->
                            !product.isEmpty() && entry.product().equals(product) && file.startsWith(entry.scope()))
                    .toList();
            if (!fitting.isEmpty()) {
                return fitting.stream()
                        .filter(entry -> HeaderChecks.mainParts(
                                        entry.catalogue().version())
                                .equals(HeaderChecks.mainParts(start.edition())))
                        .findFirst()
                        .orElse(fitting.get(0));
            }
        }
        // Nothing speaks against the only catalogue if either side does not say what its product is.
        boolean isUnknown = given.size() == 1
                && ((ofNamespace + start.product()).isEmpty()
                        || given.get(0).product().isEmpty());
        return !isS112 && isUnknown ? given.get(0) : null;
    }
}
