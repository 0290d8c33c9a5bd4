package io.github.s112.ais;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.ais.layouts.Field;
import io.github.s112.ais.layouts.Layout;
import io.github.s112.ais.layouts.MetHydroLayouts;
import io.github.s112.ais.layouts.MetHydroMapping;
import io.github.s112.ais.logs.LogScanner;
import io.github.s112.ais.wire.AisMessage;
import io.github.s112.ais.wire.Bits;
import io.github.s112.ais.wire.Sentences;
import io.github.s112.model.Attribute;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.WarningKind;
import io.github.s112.model.reports.Reason;
import io.github.s112.model.reports.Reception;
import io.github.s112.model.reports.Report;
import io.github.s112.model.reports.ReportSink;
import io.github.s112.model.text.Counts;
import io.github.s112.model.values.AttributeValues;
import io.github.s112.model.values.StampCalendar;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns one DAC 1 FI 31 message into a feature, and a feature into that message.
 *
 * <pre>{@code
 * MetHydroDataAISMessage tide = Fi31.decode(sentence, Instant.now());
 * List<String> sentences = Fi31.encode(tide);
 * }</pre>
 *
 * <p>A message has no month or year. With a receive time, the observation is the latest such day, hour and minute that
 * is at most a day after it; without one, the feature has only its time stamp. A code for "not available", or one that
 * is reserved, leaves its attribute out. The level is taken as the message claims it, on chart datum.
 *
 * <p>A message is refused if it is not FI 31, is damaged or cut short, or has no position or no time. The
 * {@link IllegalArgumentException} says why.
 */
public final class Fi31 {
    private static final long BINARY_TYPES = 1L << 6 | 1L << 8 | 1L << 25 | 1L << 26;

    private Fi31() {}

    /** Decodes a sentence, dated by its tag block if it has one. */
    public static MetHydroDataAISMessage decode(String sentence) {
        return decode(sentence, null);
    }

    /**
     * Decodes a sentence, or the sentences of one message with line ends between them.
     *
     * @param received when it was received; if null, a time in its tag block counts
     */
    public static MetHydroDataAISMessage decode(String sentence, @Nullable Instant received) {
        List<AisMessage> messages = new ArrayList<>();
        try {
            new LogScanner("sentence", BINARY_TYPES, messages::add, new RefusingSink())
                    .read(new ByteArrayInputStream(sentence.getBytes(UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (messages.size() != 1) {
            throw new IllegalArgumentException(
                    "the text holds " + Counts.count(messages.size(), "binary message") + ", not one FI 31");
        }
        return feature(
                messages.get(0),
                received != null ? received : messages.get(0).reception().clock());
    }

    /**
     * Decodes the payloads of a message's sentences, joined.
     *
     * @param fillBits the last sentence's count of fill bits
     * @param received when it was received, or null
     */
    public static MetHydroDataAISMessage decodePayload(String payload, int fillBits, @Nullable Instant received) {
        return feature(new AisMessage(Bits.ofArmoured(payload, fillBits), "payload", 1, Reception.UNKNOWN), received);
    }

    /**
     * Makes a feature from the raw numbers that another decoder read from the bits, before any scale or offset. For
     * example, a level of 3.45 m is 1345, a longitude is in thousandths of a minute, and a wind of 127 is "not
     * available".
     *
     * @param codes the code of each field, by its attribute. {@code SOURCE_ID} is the MMSI. A signed field may be given
     *     with its sign or as its bare bits. A field that is not given is not available.
     * @param received when it was received, or null
     */
    public static MetHydroDataAISMessage decodeWireCodes(Map<Attribute, Integer> codes, @Nullable Instant received) {
        if (!codes.containsKey(Attribute.SOURCE_ID)) {
            throw new IllegalArgumentException("the codes lack SOURCE_ID, the MMSI");
        }
        Layout layout = MetHydroLayouts.FI31;
        Bits bits = AisMessage.broadcast(0, 0, 1, 31, layout.length());
        layout.fields()
                .forEach(field -> field.put(
                        bits, AisMessage.BROADCAST_DATA, field.coding().notAvailable()));
        codes.forEach((attribute, code) -> {
            switch (attribute) {
                case MESSAGE_ID -> put(bits, 0, 6, false, attribute, code);
                case REPEAT_INDICATOR -> put(bits, 6, 2, false, attribute, code);
                case SOURCE_ID -> put(bits, 8, 30, false, attribute, code);
                case SPARE -> put(bits, 38, 2, false, attribute, code);
                case DAC -> put(bits, 40, 10, false, attribute, code);
                case FI -> put(bits, 50, 6, false, attribute, code);
                default -> {
                    Field field = layout.find(attribute.code());
                    if (field == null) {
                        throw new IllegalArgumentException(attribute.code() + " is no field of FI 31");
                    }
                    put(
                            bits,
                            AisMessage.BROADCAST_DATA + field.offset(),
                            field.coding().width(),
                            field.coding().isSigned(),
                            attribute,
                            code);
                }
            }
        });
        return feature(new AisMessage(bits, "codes", 1, Reception.UNKNOWN), received);
    }

    private static void put(Bits bits, int offset, int width, boolean signed, Attribute attribute, int code) {
        if (code >= 1L << width || code < (signed ? -(1L << (width - 1)) : 0)) {
            throw new IllegalArgumentException(
                    attribute.code() + " " + code + " is no code of " + width + (signed ? " signed" : " unsigned")
                            + " bits; give the number as it was sent, before any scale or offset");
        }
        bits.put(offset, width, code);
    }

    private static MetHydroDataAISMessage feature(AisMessage message, @Nullable Instant received) {
        if (message.dataLength() < 0 || message.dac() != 1 || message.fi() != 31) {
            throw new IllegalArgumentException("the message is not DAC 1 FI 31");
        }
        if (message.dataLength() < MetHydroMapping.FI31.shortest()) {
            throw new IllegalArgumentException(
                    "the message is cut short: it has " + message.bits().length() + " bits of 360");
        }
        if (message.mmsi() > Attribute.SOURCE_ID.domain().max()) {
            throw new IllegalArgumentException("MMSI " + message.mmsi() + " has ten digits, and a sourceID has nine");
        }
        AttributeValues values =
                MetHydroMapping.FI31.decode(message, leftOut -> {}).values();
        if (!values.hasPosition() || !values.hasTimeStamp()) {
            throw new IllegalArgumentException("MMSI " + values.text(Attribute.SOURCE_ID) + " gives no "
                    + (values.hasPosition() ? "day, hour and minute" : "position") + ", which a feature needs");
        }
        if (received != null) {
            // This call throws if the time is out of range. Such a time would overflow the count of minutes below.
            Attribute.OBSERVATION_TIME.domain().steps(received);
            int limit = (int) Math.floorDiv(received.getEpochSecond(), 60) + StampCalendar.DAY;
            int minute = values.get(Attribute.UTC_HOUR) * 60 + values.get(Attribute.UTC_MINUTE);
            values.put(
                    Attribute.OBSERVATION_TIME,
                    StampCalendar.latest(0, values.get(Attribute.UTC_DAY), minute, limit)
                            .orElseThrow());
        }
        return values.toFeature();
    }

    /**
     * Returns a feature as {@code !AIVDM} sentences, without line ends. At present the result is always one sentence.
     *
     * <p>Only the attributes of the S-112 draft and the visibility's flag are sent. A level that is not on chart datum
     * is therefore sent as "not available". The sentences are ready to broadcast, so they have no tag block, and do not
     * say whether an offset was taken.
     */
    public static List<String> encode(MetHydroDataAISMessage feature) {
        return List.of(Sentences.sentence(MetHydroMapping.encode(AttributeValues.of(feature))));
    }

    /** A sink that throws an exception for input that a log reader would only count as rejected. */
    private static final class RefusingSink implements ReportSink {
        @Override
        public void report(Report report) {
            throw new IllegalStateException("a scanner makes no reports");
        }

        @Override
        public void reject(Reason reason, String file, long line, Message detail) {
            throw new IllegalArgumentException(reason.id() + ": " + detail.forJava());
        }

        @Override
        public void skip(String kind, long count) {}

        @Override
        public void leftOut(String kind) {}

        @Override
        public void warn(WarningKind kind, Message message) {}
    }
}
