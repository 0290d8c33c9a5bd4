package io.github.s112.imports.internal.publishers;

import io.github.s112.imports.internal.table.Role;
import io.github.s112.imports.internal.table.Row;
import io.github.s112.imports.internal.table.Rows;
import io.github.s112.imports.internal.table.Table;
import io.github.s112.imports.internal.table.TableText;
import io.github.s112.io.xml.XmlInput;
import io.github.s112.model.S112Exception;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * The XML files of Norway's mapping authority. Observations, predictions, forecasts and the effect of the weather each
 * have their own block.
 */
public final class Kartverket implements Publisher {
    private static final Pattern KNOWN =
            Pattern.compile("\\A\\W*(?:xml[^>]*>\\s*)?<?tide>\\s*<(?:location|station)data");

    @Override
    public Description description() {
        return new Description(
                "Norway, Kartverket",
                "id, name, position, datum, unit, zone",
                "all but observations; a qualityFlag other than 1");
    }

    @Override
    public boolean knows(String start) {
        return KNOWN.matcher(start).find();
    }

    @Override
    public Table open(TableText text) {
        // The effect of the weather is a difference between two levels, not a height above the datum.
        return Table.published(new Levels(text))
                .add(Role.QUALITY, Kartverket::flag)
                .skipping("effects of the weather", row -> row.get("type").equals("weathereffect"));
    }

    private static String flag(Row row) {
        String quality = row.get("flag").matches("(obs)?") ? row.get("qualityFlag") : row.get("flag");
        return !row.get("type").equals("observation")
                ? row.get("type")
                : quality.isEmpty() || quality.equals("1") ? "observed" : quality;
    }

    /** Gives one row for each {@code waterlevel} element. Earlier elements supply the station, unit and datum. */
    private record Levels(TableText text) implements Rows {
        private static final List<String> HEADINGS = List.of(
                "time",
                "level",
                "type",
                "qualityFlag",
                "flag",
                "unit",
                "datum",
                "station id",
                "name",
                "latitude",
                "longitude");
        private static final List<String> KEYS = List.of(
                "time",
                "value",
                "type",
                "qualityFlag",
                "flag",
                "unit",
                "reflevelcode",
                "code",
                "name",
                "latitude",
                "longitude");

        @Override
        public List<String> headings() {
            return HEADINGS;
        }

        @Override
        public void forEach(Visitor visitor) throws IOException {

            Map<String, String> said = new HashMap<>();
            try (BufferedReader in = text.open()) {
                for (XMLStreamReader xml = XmlInput.openAtRoot(in); xml.hasNext(); ) {
                    if (xml.next() == XMLStreamConstants.START_ELEMENT && note(xml, said)) {
                        visitor.row(
                                KEYS.stream()
                                        .map(key -> said.getOrDefault(key, "").strip())
                                        .toList(),
                                xml.getLocation().getLineNumber());
                    }
                }
            } catch (XMLStreamException e) {
                throw new S112Exception(
                        S112Exception.Kind.CANNOT_RUN,
                        text.name() + ":" + XmlInput.line(e) + ": the XML cannot be read: " + XmlInput.cause(e)
                                + ". Get a whole copy of it.",
                        e);
            }
        }

        /** Stores an element's values in {@code said}, and returns whether the element is a level. */
        private static boolean note(XMLStreamReader xml, Map<String, String> said) throws XMLStreamException {
            String element = xml.getLocalName();
            List<String> keys =
                    switch (element) {
                        case "location" -> List.of("code", "name", "latitude", "longitude");
                        case "data" -> List.of("type", "unit", "qualityFlag");
                        case "waterlevel" -> List.of("time", "value", "flag");
                        default -> List.of();
                    };
            keys.forEach(key -> said.put(
                    key, Objects.toString(xml.getAttributeValue(null, key), key.equals("type") ? "no type" : "")));
            if (element.equals("data") && xml.getAttributeValue(null, "reflevelcode") != null) {
                said.put("reflevelcode", xml.getAttributeValue(null, "reflevelcode"));
            } else if (element.equals("reflevelcode")) {
                said.put(element, xml.getElementText());
            }
            return element.equals("waterlevel");
        }
    }
}
