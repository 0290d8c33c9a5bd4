package io.github.s112.gis.internal.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.github.s112.model.Attribute;
import io.github.s112.model.ValueDomain;
import io.github.s112.model.WaterLevelQuality;
import io.github.s112.model.stations.StationIndex;
import io.github.s112.model.stations.StationSummaries;
import io.github.s112.model.values.AttributeSet;
import io.github.s112.model.values.AttributeValues;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Writes the JSON that the page's script reads. A value in a chart is a whole number of its attribute's steps, such as
 * centimetres for a level. Each time in a chart, after the first, is the minutes since the point before.
 */
final class PageData {
    private PageData() {}

    static void write(Writer page, StationSummaries summaries, List<StationLines> stations) throws IOException {
        // Escape "<", so that no text in the data can close the script element that holds it.
        Writer guarded = new FilterWriter(page) {
            @Override
            public void write(char[] text, int from, int length) throws IOException {
                out.write(new String(text, from, length).replace("<", "\\u003c"));
            }
        };
        JsonGenerator json = new JsonFactory().createGenerator(guarded);
        json.writeStartObject();
        json.writeArrayFieldStart("attributes");
        for (Attribute attribute : Attribute.values()) {
            attribute(json, attribute);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("stations");
        OptionalInt lastMinute = summaries.lastMinute();
        for (StationSummaries.Summary summary : summaries.all()) {
            station(json, summary, stations.get(summary.station().number()), lastMinute);
        }
        json.writeEndArray();
        json.writeEndObject();
        json.flush();
    }

    private static void attribute(JsonGenerator json, Attribute attribute) throws IOException {
        ValueDomain domain = attribute.domain();
        json.writeStartObject();
        json.writeStringField("code", attribute.code());
        json.writeStringField("title", attribute.title());
        json.writeStringField("unit", attribute.unit().orElse(""));
        json.writeNumberField("precision", attribute == Attribute.REPORTED_WATER_LEVEL ? 2 : domain.precision());
        if (domain.isLimit(domain.max())) {
            json.writeNumberField("orMore", domain.max());
        }
        if (domain.isLimit(domain.min())) {
            json.writeNumberField("orLess", domain.min());
        }
        json.writeEndObject();
    }

    private static void station(
            JsonGenerator json, StationSummaries.Summary summary, StationLines lines, OptionalInt lastMinute)
            throws IOException {
        StationIndex.Entry station = summary.station();
        json.writeStartObject();
        json.writeStringField("name", station.name());
        json.writeStringField("mmsi", station.sourceId());
        json.writeStringField("site", station.identity().siteText());
        json.writeNumberField("lat", station.place().latitude() / 1e6);
        json.writeNumberField("lon", station.place().longitude() / 1e6);
        json.writeNumberField("count", summary.count());
        json.writeObjectField(
                "first", summary.first().map(Instant::getEpochSecond).orElse(null));
        json.writeObjectField(
                "last", summary.last().map(Instant::getEpochSecond).orElse(null));
        json.writeObjectField("level", summary.latest().orElse(null));
        json.writeFieldName("levelTime");
        lines.latestLevel.write(json, lines.usableLevels(), lastMinute);
        json.writeNumberField("otherLevels", summary.otherLevels());
        json.writeObjectField("suspect", summary.quality().get(WaterLevelQuality.SUSPECT));
        json.writeObjectField("bad", summary.quality().get(WaterLevelQuality.BAD));
        latest(json, lines.latest());
        json.writeArrayFieldStart("corrections");
        for (CorrectionSpells.Spell spell : lines.corrections.finish()) {
            json.writeStartObject();
            json.writeNumberField("from", 60L * spell.first());
            json.writeNumberField("to", 60L * spell.last());
            json.writeNumberField("count", spell.count());
            json.writeStringField("text", spell.text());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("lines");
        for (Map.Entry<StationLines.Line, Series> line : lines.lines().entrySet()) {
            line(json, line.getKey(), line.getValue(), lines.turns(line.getKey()));
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /**
     * Writes a station's latest time stamp and readings. The key of a reading is its attribute's number. The value is
     * an array with the number of steps or a label, and then a note, which may be empty.
     */
    private static void latest(JsonGenerator json, AttributeValues values) throws IOException {
        json.writeNumberField("stamp", StationLines.minuteOfMonth(values) * 60);
        json.writeObjectFieldStart("latest");
        for (Attribute attribute : Attribute.values()) {
            if (values.has(attribute) && AttributeSet.READINGS.contains(attribute)) {
                json.writeArrayFieldStart(Integer.toString(attribute.ordinal()));
                json.writeObject(
                        attribute.domain().isNumber()
                                ? (Object) StationLines.shownSteps(attribute, values)
                                : values.text(attribute));
                String flag = StationLines.flag(attribute, values);
                json.writeString(
                        (StationLines.note(attribute, values) + (flag.isEmpty() ? "" : " (" + flag + ")")).strip());
                json.writeEndArray();
            }
        }
        json.writeEndObject();
    }

    private static void line(JsonGenerator json, StationLines.Line line, Series series, List<Tides.Turn> turns)
            throws IOException {
        json.writeStartArray();
        json.writeNumber(line.attribute().ordinal());
        json.writeNumber(line.dated() ? 1 : 0);
        json.writeString(line.note());
        json.writeNumber(series.gap());
        json.writeNumber(series.span());
        json.writeArray(
                IntStream.range(0, series.size())
                        .map(i -> series.minute(i) - (i == 0 ? 0 : series.minute(i - 1)))
                        .toArray(),
                0,
                series.size());
        json.writeArray(IntStream.range(0, series.size()).map(series::value).toArray(), 0, series.size());
        json.writeString(line.flag());
        json.writeStartArray();
        for (Tides.Turn turn : turns) {
            json.writeArray(
                    new int[] {turn.kind().ordinal(), turn.from(), turn.to() - turn.from(), turn.level()}, 0, 4);
        }
        json.writeEndArray();
        json.writeEndArray();
    }
}
