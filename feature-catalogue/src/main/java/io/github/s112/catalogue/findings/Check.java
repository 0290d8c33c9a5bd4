package io.github.s112.catalogue.findings;

import static io.github.s112.catalogue.findings.CheckClass.CRITICAL;
import static io.github.s112.catalogue.findings.CheckClass.ERROR;
import static io.github.s112.catalogue.findings.CheckClass.WARNING;

import io.github.s112.io.xml.Namespaces;

/** Every check. Ids that start with 100_ are those of S-158:100; the rest are this project's. */
public enum Check {
    UNKNOWN_NAME(
            "100_0001",
            CRITICAL,
            "A type, attribute or role is not in the catalogue",
            "Use a name from the catalogue, or take the element out."),
    DUPLICATE_OBJECT("100_0002", ERROR, "Two objects have the same attributes and geometry", "Take one of them out."),
    PRIMITIVE(
            "100_0003",
            CRITICAL,
            "The geometry, or the lack of one, is not permitted",
            "Give the object a geometry of a permitted kind."),
    BINDING(
            "100_0004",
            CRITICAL,
            "An attribute does not belong to its type, or occurs too seldom or too often",
            "Give each attribute as often as the catalogue asks."),
    VALUE(
            "100_0005",
            CRITICAL,
            "A value is not permitted",
            "Correct the value, or leave the attribute out if it is not known."),
    FORMAT(
            "100_0006",
            CRITICAL,
            "A value does not have the format of its type",
            "Write the value in the format of its type."),
    FEATURE_SELF_LINK(
            "100_0007",
            CRITICAL,
            "A feature is associated with itself",
            "Point the link at another object, or take it out."),
    REPEATED_LINK("100_0008", CRITICAL, "One role links twice to the same target", "Take the second link out."),
    MISSING_TARGET("100_0010", CRITICAL, "A link's target does not exist", "Correct the link, or add its target."),
    INFORMATION_SELF_LINK(
            "100_0011",
            CRITICAL,
            "An information object is associated with itself",
            "Point the link at another object, or take it out."),
    ASSOCIATION(
            "100_0012",
            CRITICAL,
            "An association is not bound to its type, or breaks its multiplicity",
            "Link the objects as the catalogue binds them."),
    STANDARD_PROPERTY(
            "100_0163",
            ERROR,
            "A forbidden GML standard property is used",
            "Take it out; use an attribute of the catalogue instead."),
    STRUCTURE(
            "100_0164",
            CRITICAL,
            "The dataset breaks its application schema",
            "Follow the structure of S-100 Part 10b and the product's schema."),
    INLINE_AND_REFERENCE(
            "100_0166", WARNING, "A geometry is given both inline and by reference", "Keep one of the two."),
    HEADER(
            "100_0179",
            CRITICAL,
            "The dataset's identification is missing or wrong",
            "Correct DatasetIdentificationInformation."),
    NO_CRS(
            "100_0180",
            ERROR,
            "Neither the envelope nor the geometry has an srsName",
            "Add srsName=\"" + Namespaces.WGS_84 + "\" if that is the CRS."),
    MIXED_CRS("100_0181", CRITICAL, "The srsName values differ", "Use one reference system throughout."),
    DIMENSION(
            "100_0182",
            CRITICAL,
            "The count of coordinates does not fit the dimension",
            "Correct the coordinates or srsDimension."),
    COORDINATE("100_0183", CRITICAL, "A coordinate is out of range", "Give degrees, latitude first."),
    CRS_FORM("100_0184", ERROR, "An srsName is not an OGC URI", "Write it in the form " + Namespaces.WGS_84 + "."),
    ROOT("100_0185", CRITICAL, "The root element is not Dataset", "Rename the root element."),
    FILE_NAME("100_0284", ERROR, "The file name breaks the convention (only with --check-names)", "Rename the file."),
    MIXED_INHERITANCE(
            "100_5010",
            CRITICAL,
            "A feature type derives from an information type, or the reverse",
            "Derive it from a type of its own kind."),
    CONSTRAINT(
            "100_5011",
            ERROR,
            "A constraint does not suit its value type",
            "Take the constraint out, or change the value type."),
    CODE_AND_LABEL(
            "100_5054",
            ERROR,
            "A listed value's code and label do not match the catalogue",
            "Give the code and the label of one listed value."),
    DUPLICATE_CODE(
            "FC_0001",
            CRITICAL,
            "A catalogue uses one code twice",
            "Give each item, and each listed value of an attribute, its own code."),
    DANGLING_REFERENCE(
            "FC_0002",
            CRITICAL,
            "A catalogue refers to something that it does not define",
            "Correct the reference, or add what it refers to."),
    INHERITANCE_LOOP(
            "FC_0003", CRITICAL, "A type of a catalogue derives from itself", "Take one superType of the loop out."),
    MALFORMED_ITEM(
            "FC_0004",
            CRITICAL,
            "An item of a catalogue is incomplete or contradicts itself",
            "Follow S-100 Part 5 and its schema."),
    MALFORMED_XML(
            "XML_0001",
            CRITICAL,
            "The XML is malformed, cut short or past a limit, or has a DTD",
            "Correct the XML; nothing after this place was checked."),
    MESSAGE_KIND(
            "S112_0001",
            CRITICAL,
            "messageID is not 8, or IAI is not 001 and 31",
            "Write the fixed values; sourceFormat tells what a feature was made from."),
    SOURCE_ID(
            "S112_0002",
            CRITICAL,
            "sourceID is not nine digits",
            "Write the MMSI as nine digits, with its leading zeros."),
    NO_POSITION_OR_TIME(
            "S112_0003",
            CRITICAL,
            "The position or the time is not given",
            "Have the station give its position and UTC time; a report without them is no feature."),
    POINT_DISAGREES(
            "S112_0004",
            CRITICAL,
            "longitude and latitude do not agree with the point",
            "Make them agree; a point has its latitude first."),
    TIMES_DISAGREE(
            "S112_0005",
            CRITICAL,
            "timeStamp does not agree with observationTime",
            "Give timeStamp the UTC day, hour and minute of observationTime."),
    WIRE_CODE(
            "S112_0006",
            CRITICAL,
            "A wire code stands where a value should",
            "Leave the attribute out when it is not available."),
    TOO_FINE(
            "S112_0007",
            CRITICAL,
            "A reading is finer than the message can carry",
            "Round it to the attribute's step."),
    LOWEST_LEVEL(
            "S112_0008",
            WARNING,
            "A water level is exactly -10.00 m, as from a missing sensor",
            "Check the sensor; a level that is not available must be sent or left out as such."),
    NO_READING("S112_0009", WARNING, "A listed value stands for no reading", "Leave the attribute out."),
    MESSAGE_CUT(
            "S112_0010",
            CRITICAL,
            "An FI 31 message has fewer than 350 bits, so readings are missing",
            "Have the transmitter send all 360 bits."),
    MESSAGE_LENGTH(
            "S112_0011",
            ERROR,
            "An FI 31 message holds all its readings, but not 360 bits",
            "Have the transmitter send exactly 360 bits."),
    SPARE_BITS(
            "S112_0012",
            WARNING,
            "An FI 31 message has spare bits that are not zero",
            "Have the transmitter set them to zero."),
    RESERVED_CODE(
            "S112_0013",
            ERROR,
            "An FI 31 message holds a reserved code",
            "Have the transmitter send FI 31's own code for not available."),
    UNREADABLE_RECORD(
            "S112_0014",
            WARNING,
            "A record could not be read, and so was not checked",
            "Check the receiver and what wrote the file."),
    UNCHECKED_INPUT(
            "S112_0015",
            CRITICAL,
            "One of several inputs could not be checked without a further option",
            "Check it in a run of its own.");

    private final String id;
    private final CheckClass severity;
    private final String title;
    private final String remedy;

    Check(String id, CheckClass severity, String title, String remedy) {
        this.id = id;
        this.severity = severity;
        this.title = title;
        this.remedy = remedy;
    }

    public String id() {
        return id;
    }

    public CheckClass severity() {
        return severity;
    }

    public String title() {
        return title;
    }

    public String remedy() {
        return remedy;
    }
}
