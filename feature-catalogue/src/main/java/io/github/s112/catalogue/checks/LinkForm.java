package io.github.s112.catalogue.checks;

import io.github.s112.catalogue.findings.Check;
import io.github.s112.catalogue.findings.Fault;
import io.github.s112.model.text.ValueText;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks the form of an XLink, for links to both objects and geometries. */
final class LinkForm {
    private static final Pattern ABSOLUTE = Pattern.compile("[A-Za-z][-+.A-Za-z0-9]*:\\S+");

    private LinkForm() {}

    /** Returns the id that a link points to, or null if it points outside the dataset. The # may be missing. */
    static @Nullable String target(String href) {
        String text = href.strip();
        return text.startsWith("#") ? text.substring(1) : text.matches("[^#:/]*") ? text : null;
    }

    /** Reports an href that is not # and an id, and returns whether its target should be looked for. */
    static boolean href(Node link, String href, Check check, Reporter reporter) {
        String text = href.strip();
        if (text.length() > 1 && text.charAt(0) == '#' && Identifiers.isName(text.substring(1))) {
            return true;
        }
        if (text.matches("#\\d[\\w.-]*")) {
            // An id may not start with a digit. That is a fault of the element with the id, not of this link.
            return true;
        }
        reporter.add(
                link,
                new Fault(check, link.name + " has the href " + ValueText.quoted(href) + ".")
                        .aboutXmlAttribute("href")
                        .found(href)
                        .allowed("#, and then an id in this dataset"));
        return !reporter.runs(check) && target(href) != null;
    }

    /** Checks the XML attributes that an association should not have, and its arcrole. */
    static void attributes(Node link, Reporter reporter) {
        String arcrole = link.link("arcrole");
        if (arcrole != null && !ABSOLUTE.matcher(arcrole.strip()).matches()) {
            reporter.add(
                    link,
                    new Fault(Check.ARCROLE_FORM, link.name + " has the arcrole " + ValueText.quoted(arcrole) + ".")
                            .aboutXmlAttribute("arcrole")
                            .found(arcrole));
        }
        String unwanted = Stream.of("show", "actuate", "type")
                .filter(name -> link.link(name) != null)
                .map(name -> "xlink:" + name)
                .collect(Collectors.joining(", "));
        if (!unwanted.isEmpty()) {
            reporter.add(link, new Fault(Check.LINK_ATTRIBUTE, link.name + " has " + unwanted + ".").found(unwanted));
        }
    }

    /** Returns what follows the last slash, hash or colon of an address; empty for null. */
    static String lastWord(@Nullable String address) {
        String text = address == null ? "" : address.strip();
        return text.substring(
                Math.max(text.lastIndexOf('/'), Math.max(text.lastIndexOf('#'), text.lastIndexOf(':'))) + 1);
    }
}
