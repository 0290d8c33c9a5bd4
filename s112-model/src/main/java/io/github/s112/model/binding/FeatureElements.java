package io.github.s112.model.binding;

import io.github.s112.model.MetHydroDataAISMessage;
import java.io.IOException;
import java.util.List;
import org.w3c.dom.Element;

/** Turns a feature into the children of its XML element, and back. The module for XML provides it. */
public interface FeatureElements {
    List<Element> of(MetHydroDataAISMessage feature) throws IOException;

    /** Throws if the elements break the catalogue, or hold anything that the feature would lose. */
    MetHydroDataAISMessage feature(List<Element> children) throws IOException;
}
