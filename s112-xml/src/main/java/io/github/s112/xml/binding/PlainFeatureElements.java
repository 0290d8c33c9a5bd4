package io.github.s112.xml.binding;

import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.xml.Namespaces;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.Profile;
import io.github.s112.model.S112Exception;
import io.github.s112.model.binding.FeatureElements;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Gives one feature the elements that it has in a plain XML dataset. */
public final class PlainFeatureElements implements FeatureElements {
    /** The service loader calls this. */
    public PlainFeatureElements() {}

    @Override
    public List<Element> of(MetHydroDataAISMessage feature) throws IOException {
        Element members = DatasetElements.of(DatasetHeader.DEFAULT, List.of(feature))[1];
        List<Element> children = new ArrayList<>();
        for (Node child =
                        members.getElementsByTagName(Namespaces.FEATURE).item(0).getFirstChild();
                child != null;
                child = child.getNextSibling()) {
            if (child instanceof Element element) {
                children.add(element);
            }
        }
        return children;
    }

    @Override
    public MetHydroDataAISMessage feature(List<Element> children) throws IOException {
        Profile profile = children.stream()
                .findFirst()
                .flatMap(first -> Profile.ofNamespace(String.valueOf(first.getNamespaceURI())))
                .orElseThrow(
                        () -> new S112Exception(
                                S112Exception.Kind.DATA,
                                "the element is no S-112 feature: it does not start with an element in the namespace of either profile."));
        Document document = children.get(0).getOwnerDocument();
        Element feature = document.createElementNS(profile.namespace(), Namespaces.FEATURE);
        children.forEach(child -> feature.appendChild(document.importNode(child, true)));
        Element members = document.createElementNS(profile.namespace(), "members");
        members.appendChild(feature);
        return DatasetElements.features(profile, new Element[] {members}).get(0);
    }
}
