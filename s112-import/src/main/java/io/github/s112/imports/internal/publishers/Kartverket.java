package io.github.s112.imports.internal.publishers;

import io.github.s112.imports.internal.table.Role;
import io.github.s112.imports.internal.table.Row;
import io.github.s112.imports.internal.table.Rows;
import io.github.s112.imports.internal.table.Table;
import io.github.s112.imports.internal.table.TableText;
import io.github.s112.io.xml.XmlInput;
import io.github.s112.model.S112Exception;
import io.github.s112.model.text.ValueText;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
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
            Pattern.compile("\\A\\W*(?:xml[^>]*>\\s*)?<?tide>\\s*<(?:(?:location|station)data|service|nodata)");

    private static final Pattern NO_DATA = Pattern.compile("<nodata[^>]*?info=\"([^\"]*)");

    @Override
    public Description description() {
        return new Description(
                "Norway, Kartverket",
                "id, name, position, datum, unit, zone",
                "all but observations; a qualityFlag other than 1; levels scaled from another gauge");
    }

    @Override
    public boolean knows(String start) {
        return KNOWN.matcher(start).find();
    }

    @Override
    public Table open(TableText text) throws S112Exception {
        Matcher noData = NO_DATA.matcher(text.start());
        if (noData.find() && !text.start().contains("<waterlevel")) {
            throw new S112Exception(
                    S112Exception.Kind.DATA,
                    text.name() + ": Kartverket sent no data: " + ValueText.printable(noData.group(1)));
        }
        // The effect of the weather is a difference between two levels, not a height above the datum.
        return Table.published(new Levels(text))
                .add(Role.QUALITY, Kartverket::flag)
                .skipping("effects of the weather", row -> row.get("type").equals("weathereffect"));
    }

    private static String flag(Row row) {
        if (!row.get("type").equals("observation")) {
            return row.get("type");
        }
        if (row.get("flag").equals("pre")) {
            return "predicted";
        }
        if (isFromAnotherGauge(row)) {
            return "estimated";
        }
        String quality = row.get("flag").matches("(obs)?") ? row.get("qualityFlag") : row.get("flag");
        return quality.isEmpty() || quality.equals("1") ? "observed" : quality;
    }

    /** For a place with no gauge, the service scales and delays the tide of another, and adds a third one's weather. */
    private static boolean isFromAnotherGauge(Row row) {
        return !row.get("factor").matches("(1(\\.0*)?)?")
                || !row.get("delay").matches("[-+]?0*")
                || !(row.get("obscode").isEmpty() || row.get("obscode").equalsIgnoreCase(row.get("station id")));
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
                "longitude",
                "factor",
                "delay",
                "obscode");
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
                "longitude",
                "factor",
                "delay",
                "obscode");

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
                        case "location" ->
                            List.of("code", "name", "latitude", "longitude", "factor", "delay", "obscode");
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
