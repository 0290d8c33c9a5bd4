package io.github.s112.model.reports;

import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.OptionName;
import java.util.Locale;

/** Why a record was rejected. The ids appear in summaries and are kept between releases. */
public enum Reason {
    BAD_CHECKSUM("The sentence was damaged on its way; check the receiver and its link."),
    MALFORMED_SENTENCE("The sentence is cut short or breaks the NMEA format; check what wrote the log."),
    NOT_A_SENTENCE(Message.of("The line is no part of an AIS log; check what wrote it, or name the file's format with ")
            .then(OptionName.FROM)
            .then(".")),
    LINE_TOO_LONG(Message.of("No AIS log has such lines; if the file is not one, name its format with ")
            .then(OptionName.FROM)
            .then(".")),
    ORPHAN_FRAGMENT("The rest of the message was not received; a few are normal at the edge of radio range."),
    AMBIGUOUS_FRAGMENT("Two messages were interleaved under one number; log each receiver apart, or with tag blocks."),
    TOO_SHORT("The message lacks some of its bits, which are never made up; tell the station's operator."),
    BAD_MMSI("A source needs an MMSI of at most nine digits; correct it at the source."),
    NO_POSITION(Message.of("A feature needs a position; give the station's own in a ")
            .then(OptionName.STATIONS)
            .then(" list.")),
    NO_TIME("A feature needs a day, an hour and a minute; the station's clock may not be set."),
    UNLOCATED_SITE(Message.of("No location was heard for the site within 24 hours; give it in a ")
            .then(OptionName.STATIONS)
            .then(" list.")),
    BAD_VALUE("A value is not one that its attribute can hold; correct it in the input."),
    MALFORMED_RECORD("The record cannot be read; correct it in the input."),
    UNCERTAIN_RECORD("The decoder lost what is needed to place the record; convert the sentences instead."),
    NO_DATE(Message.of(
                    "An archive needs the date of each report; record the log with receive times, or give its source ")
            .then(OptionName.DATE)
            .then("."));

    @SuppressWarnings("ImmutableEnumChecker") // A message is immutable.
    private final Message advice;

    Reason(String advice) {
        this(Message.of(advice));
    }

    Reason(Message advice) {
        this.advice = advice;
    }

    /** Returns the id, such as {@code bad-checksum}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the usual cause and what to do about it. */
    public Message advice() {
        return advice;
    }
}
