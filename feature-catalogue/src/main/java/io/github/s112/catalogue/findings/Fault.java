package io.github.s112.catalogue.findings;

import io.github.s112.catalogue.Finding;
import io.github.s112.model.messages.Message;
import io.github.s112.model.text.ValueText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A finding that a rule is still building. It has no location yet. */
public final class Fault {
    private static final int MOST_CHARACTERS = 400;
    private final Check check;
    private final Message message;
    private String found = "";
    private String allowed = "";
    private Message remedy;
    private String cause = "";
    private long reports;
    private List<String> xmlAttributes = List.of();
    private boolean isOnlyAboutXmlAttribute;

    public Fault(Check check, String message) {
        this(check, Message.of(message));
    }

    public Fault(Check check, Message message) {
        this.check = check;
        this.message = message;
        remedy = Message.of(check.remedy());
    }

    public Check check() {
        return check;
    }

    public Message message() {
        return message;
    }

    /**
     * Marks this fault as one that a station has in {@code count} reports of a log.
     *
     * @param what describes the fault in words that are the same for every station
     */
    public Fault inReports(String what, long count) {
        cause = what;
        reports = count;
        return this;
    }

    /** Marks this fault as being about its element, and also about one XML attribute that is wrong or missing. */
    public Fault aboutXmlAttribute(String localName) {
        List<String> names = new ArrayList<>(xmlAttributes);
        names.add(localName);
        xmlAttributes = List.copyOf(names);
        return this;
    }

    /** Marks this fault as being about one XML attribute alone. It says nothing about the element's value or place. */
    public Fault onlyAboutXmlAttribute(String localName) {
        isOnlyAboutXmlAttribute = true;
        return aboutXmlAttribute(localName);
    }

    /** Marks this fault as being about an element that should not be nil. Its nilReason is part of the same mistake. */
    public Fault aboutNil() {
        return aboutXmlAttribute("nil").aboutXmlAttribute("nilReason");
    }

    /** Returns the names, without a prefix, of the XML attributes that this fault is about. */
    public List<String> xmlAttributes() {
        return xmlAttributes;
    }

    public boolean isOnlyAboutXmlAttribute() {
        return isOnlyAboutXmlAttribute;
    }

    String cause() {
        return cause;
    }

    long reports() {
        return reports;
    }

    /** Returns a key for grouping. Findings that differ only in their station or feature have the same key. */
    List<Object> groupingKey(Location at) {
        return List.of(at.file(), at.path(), cause.isEmpty() ? message : cause, allowed);
    }

    public String found() {
        return found;
    }

    public Fault found(String value) {
        found = value;
        return this;
    }

    public Fault allowed(String values) {
        allowed = values;
        return this;
    }

    public Fault remedy(String advice) {
        return remedy(Message.of(advice));
    }

    public Fault remedy(Message advice) {
        remedy = advice;
        return this;
    }

    /** Suggests the right name for a misspelt one, if there is one. */
    public Fault suggest(@Nullable String name) {
        return name == null ? this : remedy("Did you mean " + name + "?");
    }

    Finding at(Location place, Function<Message, String> wording) {
        return new Finding(
                check.id(),
                check.severity(),
                ValueText.printable(place.file()),
                place.line(),
                place.column(),
                brief(place.feature()),
                brief(place.path()),
                brief(found),
                brief(allowed),
                brief(wording.apply(message)),
                brief(wording.apply(remedy)));
    }

    static String brief(String text) {
        return ValueText.printable(text.length() > MOST_CHARACTERS ? text.substring(0, MOST_CHARACTERS) + "..." : text);
    }
}
