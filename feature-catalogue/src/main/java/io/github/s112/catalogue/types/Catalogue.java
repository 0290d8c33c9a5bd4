package io.github.s112.catalogue.types;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.catalogue.findings.Findings;
import io.github.s112.io.bytes.FileChecksum;
import io.github.s112.io.bytes.Sha256;
import io.github.s112.io.files.Failures;
import io.github.s112.io.xml.XmlInput;
import io.github.s112.model.Profile;
import io.github.s112.model.S112Exception;
import io.github.s112.model.text.ValueText;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A catalogue with its references resolved. If the catalogue has faults, its usable parts are still loaded. */
public final class Catalogue {
    private static final Map<Profile, Catalogue> BUILT_IN = new ConcurrentHashMap<>();
    private final CatalogueXml xml;
    private final Map<String, SimpleAttribute> simple = new LinkedHashMap<>();
    private final Map<String, CompoundType> complex = new LinkedHashMap<>();
    private final Map<String, CompoundType> types = new LinkedHashMap<>();
    private final Set<String> roles = new HashSet<>();
    private final Map<String, CompoundType> associations = new HashMap<>();

    /** The role of the whole in each aggregation and composition. */
    private final Map<String, String> wholeRoles = new HashMap<>();

    private final Set<String> compositions = new HashSet<>();

    private final FileChecksum checksum;

    private Catalogue(CatalogueXml xml, FileChecksum checksum) {
        this.checksum = checksum;
        this.xml = xml;
        xml.simpleAttributes.forEach(item -> simple.putIfAbsent(item.code(), SimpleAttribute.of(item)));
        xml.complexAttributes.forEach(
                item -> complex.put(item.code(), new CompoundType(item, CompoundType.Kind.ATTRIBUTE)));
        xml.complexAttributes.forEach(item -> bind(Objects.requireNonNull(complex.get(item.code())), item));
        xml.roles.forEach(item -> roles.add(item.code()));
        // Some catalogues mark both ends as the whole. We use the first one. Either end would do, provided that we
        // always use the same one.
        Stream.concat(xml.informationTypes.stream(), xml.featureTypes.stream())
                .flatMap(item -> Stream.concat(item.informationBinding.stream(), item.featureBinding.stream()))
                .filter(binding -> binding.roleType.strip().matches("aggregation|composition"))
                .forEach(binding -> {
                    wholeRoles.putIfAbsent(binding.association.ref.strip(), binding.role.ref.strip());
                    if (binding.roleType.strip().equals("composition")) {
                        compositions.add(binding.association.ref.strip());
                    }
                });
        define(xml.informationAssociations, CompoundType.Kind.ASSOCIATION, associations);
        define(xml.featureAssociations, CompoundType.Kind.ASSOCIATION, associations);
        define(xml.informationTypes, CompoundType.Kind.INFORMATION, types);
        define(xml.featureTypes, CompoundType.Kind.FEATURE, types);
    }

    /** Returns S-112's catalogue. It is read from the same XML that the toolkit prints. */
    public static Catalogue of(Profile profile) {
        return BUILT_IN.computeIfAbsent(profile, unused -> {
            try {
                return read(
                        "the built-in S-112 catalogue, " + profile + " profile",
                        new ByteArrayInputStream(S112CatalogueXml.of(profile).getBytes(UTF_8)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    public static Catalogue read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(file.toString(), in);
        } catch (IOException e) {
            throw Failures.reading(file.toString(), e);
        }
    }

    public static Catalogue read(String name, InputStream in) throws IOException {
        try {
            Sha256 sum = new Sha256();
            InputStream watched = sum.watching(in);
            XMLStreamReader xml = XmlInput.openAtRoot(watched);
            if (!xml.getLocalName().equals(CatalogueXml.ROOT)) {
                throw new S112Exception(
                        S112Exception.Kind.OPTIONS,
                        name + " is not a feature catalogue: its root is " + ValueText.quoted(xml.getLocalName())
                                + ", not " + CatalogueXml.ROOT + ". Give the product's catalogue XML.");
            }
            CatalogueXml content = CatalogueXml.read(xml);
            watched.transferTo(OutputStream.nullOutputStream());
            return new Catalogue(content, new FileChecksum(name, sum.size(), sum.finish()));
        } catch (XMLStreamException e) {
            XmlInput.rethrowReadFailure(e);
            throw new S112Exception(
                    S112Exception.Kind.CANNOT_RUN,
                    name + ":" + XmlInput.line(e) + ": the catalogue cannot be read: " + XmlInput.cause(e)
                            + ". Correct it, or get a whole copy.",
                    e);
        }
    }

    private void define(List<CatalogueXml.Item> items, CompoundType.Kind kind, Map<String, CompoundType> into) {
        Map<String, CatalogueXml.Item> byCode = byCode(items);
        for (CatalogueXml.Item item : byCode.values()) {
            CompoundType type = new CompoundType(item, kind);
            Deque<CatalogueXml.Item> ancestry = new ArrayDeque<>();
            for (CatalogueXml.Item each = item;
                    each != null && type.lineage.add(each.code());
                    each = byCode.get(each.superType())) {
                ancestry.push(each);
            }
            ancestry.forEach(ancestor -> bind(type, ancestor));
            type.incomplete = !ancestry.element().superType().isEmpty()
                    && !byCode.containsKey(ancestry.element().superType());
            into.putIfAbsent(item.code(), type);
        }
    }

    static Map<String, CatalogueXml.Item> byCode(List<CatalogueXml.Item> items) {
        Map<String, CatalogueXml.Item> byCode = new LinkedHashMap<>();
        items.stream().filter(item -> !item.code().isEmpty()).forEach(item -> byCode.putIfAbsent(item.code(), item));
        return byCode;
    }

    private void bind(CompoundType type, CatalogueXml.Item item) {
        for (CatalogueXml.Binding binding : item.attributes()) {
            // Interned, as the parser's names are, so that a look-up need not compare characters.
            String name = binding.attribute.ref.strip().intern();
            CompoundType.Slot inherited = type.slots.get(name);
            Set<Integer> permitted = binding.value.stream()
                    .map(code -> CatalogueXml.whole(code.value, 0))
                    .collect(Collectors.toSet());
            type.slots.put(
                    name,
                    new CompoundType.Slot(
                            name,
                            inherited != null ? inherited.index() : type.slots.size(),
                            binding.lower(),
                            binding.upper(),
                            permitted,
                            simple.get(name),
                            complex.get(name)));
        }
        for (CatalogueXml.Binding binding : Stream.concat(
                        item.informationBinding.stream(), item.featureBinding.stream())
                .toList()) {
            String role = (binding.role.ref.isBlank() ? binding.association : binding.role).ref.strip();
            Set<String> targets = Stream.concat(binding.informationType.stream(), binding.featureType.stream())
                    .map(target -> target.ref.strip())
                    .collect(Collectors.toSet());
            String association = binding.association.ref.strip();
            String whole = wholeRoles.get(association);
            Map<String, CompoundType.Direction> directions = new HashMap<>(
                    type.links.containsKey(role) ? type.links.get(role).directions() : Map.of());
            if (whole != null) {
                directions.put(
                        association,
                        whole.equals(role) ? CompoundType.Direction.TO_WHOLE : CompoundType.Direction.TO_PART);
            }
            type.links.merge(
                    role,
                    new CompoundType.Link(
                            role, binding.lower(), binding.upper(), targets, Set.of(association), directions),
                    (one, other) -> new CompoundType.Link(
                            role,
                            Math.max(one.lower(), other.lower()),
                            one.upper() + other.upper(),
                            union(one.targets(), other.targets()),
                            union(one.associations(), other.associations()),
                            directions));
        }
        if (!item.permittedPrimitives.isEmpty()) {
            type.primitives.clear();
            item.permittedPrimitives.forEach(primitive -> type.primitives.add(primitive.value.strip()));
            type.anyPrimitive = !CatalogueChecks.PRIMITIVES.containsAll(type.primitives);
        }
    }

    private static Set<String> union(Set<String> one, Set<String> other) {
        return Stream.concat(one.stream(), other.stream()).collect(Collectors.toSet());
    }

    /** Returns the name, the size and the checksum of the XML that the catalogue was read from. */
    public FileChecksum checksum() {
        return checksum;
    }

    public String title() {
        return xml.title();
    }

    public String name() {
        return xml.name.strip();
    }

    public String version() {
        return xml.versionNumber.strip();
    }

    /** Returns the simple attributes by code, in the catalogue's order. */
    public Map<String, SimpleAttribute> simpleAttributes() {
        return simple;
    }

    public Map<String, CompoundType> complexAttributes() {
        return complex;
    }

    public String productId() {
        return xml.productId.strip();
    }

    /** Returns the feature and information types by code. */
    public Map<String, CompoundType> types() {
        return types;
    }

    public boolean hasAttribute(String code) {
        return simple.containsKey(code) || complex.containsKey(code);
    }

    /** Returns whether an association binds parts to one whole. */
    public boolean isComposition(String association) {
        return compositions.contains(association);
    }

    public boolean hasRole(String code) {
        return roles.contains(code);
    }

    public Map<String, CompoundType> associations() {
        return associations;
    }

    /** Returns the roles of the information associations. */
    public Set<String> informationRoles() {
        return xml.informationAssociations.stream()
                .flatMap(item -> item.role.stream())
                .map(role -> role.ref.strip())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Adds a warning for each fault of this catalogue that keeps something in a dataset from being checked. */
    public void warnOfGaps(String file, Findings findings) {
        CatalogueChecks.gaps(xml, file, findings);
    }
}
