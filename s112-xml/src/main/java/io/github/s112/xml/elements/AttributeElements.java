package io.github.s112.xml.elements;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.io.bytes.ByteOutput;
import io.github.s112.io.text.Markup;
import io.github.s112.model.Attribute;
import io.github.s112.model.Profile;
import io.github.s112.model.ValueDomain;
import io.github.s112.model.values.AttributeGroup;
import io.github.s112.model.values.AttributeSet;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Prints a feature's attributes as elements.
 *
 * <p>With an XML library, this step would take most of a conversion's time. So this class writes the bytes itself, and
 * caches the text of each value for attributes that have few possible values. For a number, the cached text is one
 * machine word, so that all of them fit in the processor's cache. For any other value, the whole line is cached.
 */
final class AttributeElements {
    private static final int MOST_CACHED_VALUES = 5000;
    private static final String INDENT = "      ";
    private static final Attribute[] ATTRIBUTES = Attribute.values();

    /** The attributes up to this one are usually the same in all features of a station. */
    private static final Attribute LAST_OF_STATION = Attribute.POSITIONAL_ACCURACY;

    private final Element[] elements = new Element[ATTRIBUTES.length];
    private final RepeatedText stationLines;
    private final AttributeSet others;

    private static final class Element {
        final ValueDomain domain;
        final String start;
        final String end;
        final byte[] open;
        final byte[] close;
        final int min;
        final byte[] @Nullable [] lines;
        final long[] numbers;
        final byte[] paddedOpen;
        final byte[] paddedClose;

        /** The last free text, which the next feature tends to have too. */
        String lastText = "";

        byte[] lastTextBytes = {};

        Element(Attribute attribute) {
            domain = attribute.domain();
            AttributeGroup group = AttributeGroup.of(attribute);
            start = (group == null ? INDENT : attribute == group.first() ? INDENT + "<" + group.code() + ">" : "") + "<"
                    + attribute.code();
            end = "</" + attribute.code() + ">"
                    + (group == null ? "\n" : attribute == group.last() ? "</" + group.code() + ">\n" : "");
            open = (start + ">").getBytes(UTF_8);
            close = end.getBytes(UTF_8);
            min = domain.min();
            long count = (long) domain.max() - min + 1;
            int cached = count <= MOST_CACHED_VALUES && domain.kind() != ValueDomain.Kind.TEXT ? (int) count : 0;
            boolean inWords = domain.isNumber() && Math.max(open.length, close.length) <= ByteOutput.PADDED_LENGTH;
            numbers = new long[inWords ? cached : 0];
            lines = new byte[inWords ? 0 : cached][];
            paddedOpen = Arrays.copyOf(open, ByteOutput.PADDED_LENGTH);
            paddedClose = Arrays.copyOf(close, ByteOutput.PADDED_LENGTH);
        }

        long number(int steps) {
            if (numbers[steps - min] == 0) {
                numbers[steps - min] = ByteOutput.word(domain.format(steps));
            }
            return numbers[steps - min];
        }

        byte[] line(int steps) {
            byte[] line = lines[steps - min];
            return line != null ? line : makeLine(steps);
        }

        byte[] escaped(String text) {
            if (!text.equals(lastText)) {
                lastText = text;
                lastTextBytes = Markup.escaped(text).getBytes(UTF_8);
            }
            return lastTextBytes;
        }

        private byte[] makeLine(int steps) {
            String code = domain.kind() == ValueDomain.Kind.LISTED ? " code=\"" + steps + "\"" : "";
            byte[] line = (start + code + ">" + Markup.escaped(domain.format(steps)) + end).getBytes(UTF_8);
            lines[steps - min] = line;
            return line;
        }
    }

    AttributeElements(Profile profile) {
        AttributeSet written = AttributeSet.of(profile);
        AttributeSet ofStation =
                AttributeSet.where(each -> written.contains(each) && each.compareTo(LAST_OF_STATION) <= 0);
        others = AttributeSet.where(each -> written.contains(each) && !ofStation.contains(each));
        stationLines = new RepeatedText(ATTRIBUTES[0], LAST_OF_STATION, (values, out) -> print(ofStation, values, out));
        Arrays.setAll(elements, i -> new Element(ATTRIBUTES[i]));
    }

    void print(AttributeValues values, ByteOutput out) throws IOException {
        stationLines.print(values, out);
        print(others, values, out);
    }

    private void print(AttributeSet attributes, AttributeValues values, ByteOutput out) throws IOException {
        for (int first = 0; first < AttributeValues.COUNT; first += Integer.SIZE) {
            for (int left = values.presenceBits(attributes, first); left != 0; left &= left - 1) {
                int ordinal = first + Integer.numberOfTrailingZeros(left);
                Element element = elements[ordinal];
                if (element.numbers.length > 0) {
                    out.putPadded(element.paddedOpen, element.open.length);
                    out.putWord(element.number(values.at(ordinal)));
                    out.putPadded(element.paddedClose, element.close.length);
                } else if (element.lines.length > 0) {
                    out.put(element.line(values.at(ordinal)));
                } else {
                    printWide(element, ATTRIBUTES[ordinal], values, out);
                }
            }
        }
    }

    private void printWide(Element element, Attribute attribute, AttributeValues values, ByteOutput out)
            throws IOException {
        int steps = values.get(attribute);
        out.put(element.open);
        switch (element.domain.kind()) {
            case DIGITS -> out.digits(steps, element.domain.width());
            case DATE_TIME -> out.dateTime(steps);
            case TEXT -> out.write(element.escaped(values.text(attribute)));
            default -> out.decimal(steps, element.domain.precision());
        }
        out.put(element.close);
    }
}
