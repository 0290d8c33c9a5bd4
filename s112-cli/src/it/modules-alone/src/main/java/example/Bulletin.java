package example;

import io.github.s112.model.MetHydroDataAISMessage;
import jakarta.xml.bind.annotation.XmlRootElement;

/** A user's own JAXB class, with a feature as a field. */
@XmlRootElement
public class Bulletin {
    public MetHydroDataAISMessage latest;
}
