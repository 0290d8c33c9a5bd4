package io.github.s112.catalogue.findings;

import static io.github.s112.catalogue.Severity.CRITICAL;
import static io.github.s112.catalogue.Severity.ERROR;
import static io.github.s112.catalogue.Severity.WARNING;

import io.github.s112.catalogue.Severity;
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
    LINK_LOOP("100_0009", ERROR, "Aggregations or compositions form a loop", "Take one link of the loop out."),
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
    CRS_ON_POSITION(
            "100_0013",
            ERROR,
            "A single position has a reference system of its own",
            "Move the srsName to the geometry or the envelope."),
    POSITION_BY_REFERENCE(
            "100_0014", CRITICAL, "A position is given by reference to a point", "Write its coordinates in a pos."),
    CURVE_INTERPOLATION(
            "100_0015",
            ERROR,
            "A curve's interpolation is not one of S-100's",
            "Use one of Part 7, such as linear, geodesic or loxodromic."),
    SURFACE_INTERPOLATION("100_0016", ERROR, "A surface's interpolation is neither none nor planar", "Make it planar."),
    MIXED_INTERPOLATION("100_0017", ERROR, "The patches of a surface differ in interpolation", "Make them all planar."),
    POLYGON_INTERPOLATION("100_0018", ERROR, "A polygon's interpolation is not planar", "Make it planar."),
    NO_SEGMENT("100_0019", CRITICAL, "A curve has no segment", "Give it its segments, or take it out."),
    RING_CROSSES(
            "100_0021",
            CRITICAL,
            "A ring crosses or touches itself",
            "Put its vertices in order, or split the surface."),
    NO_POLYGON("100_0022", ERROR, "A surface is not a polygon", "Use a PolygonPatch."),
    NO_SHELL("100_0023", CRITICAL, "A surface has no outer ring", "Give it a patch with an exterior, or take it out."),
    OPEN_RING("100_0024", CRITICAL, "A ring does not close", "End it where it starts."),
    MULTIPOINT_MEMBER("100_0026", CRITICAL, "A multipoint holds something other than points", "Give it points alone."),
    ARC_START("100_0027", CRITICAL, "An arc starts outside 0 to 360 degrees", "Give a bearing from 0 to 360."),
    ARC_SWEEP("100_0028", CRITICAL, "An arc sweeps more than a full turn", "Give an angle from -360 to 360."),
    ARC_RADIUS(
            "100_0029",
            CRITICAL,
            "An arc's radius reaches the antipode, or is not above zero",
            "Correct the radius or its unit."),
    UNUSED_GEOMETRY("100_0030", CRITICAL, "No feature uses a geometry", "Refer to it from a feature, or take it out."),
    CURVE_PART("100_0031", CRITICAL, "A curve is made of something other than curves", "Build it from curves alone."),
    RING_PART(
            "100_0033",
            CRITICAL,
            "A surface's ring is made of something other than curves",
            "Build it from curves alone."),
    HOLE_MEETS_SHELL(
            "100_0034",
            CRITICAL,
            "A hole meets the outer ring in more than one point",
            "Move the hole, or make it part of the outer ring."),
    GAP(
            "100_0035",
            CRITICAL,
            "Consecutive parts of a curve or a ring do not join",
            "Start each part where the one before ends; an OrientableCurve turns one round."),
    SHELL_DIRECTION("100_0036", CRITICAL, "An outer ring is not clockwise", "Reverse the ring."),
    HOLE_DIRECTION("100_0037", CRITICAL, "A hole is not anticlockwise", "Reverse the ring."),
    HOLE_IN_HOLE(
            "100_0038",
            CRITICAL,
            "A hole lies in another hole, wholly or in part",
            "Merge the two, or make an island a surface of its own."),
    HOLE_OUTSIDE(
            "100_0039",
            CRITICAL,
            "A hole lies outside the outer ring",
            "Move the hole, or make it a surface of its own."),
    HOLE_AROUND("100_0040", CRITICAL, "A hole lies around the outer ring", "Swap exterior and interior."),
    SEVERAL_SURFACES("100_0041", CRITICAL, "A feature has several surfaces", "Make a feature for each."),
    CURVE_CROSSES(
            "100_0042", CRITICAL, "A curve crosses or touches itself", "Put its vertices in order, or split it there."),
    REPEATED_VERTEX("100_0045", CRITICAL, "A curve repeats a vertex", "Take the second out."),
    THIN_LOOP(
            "100_0046",
            CRITICAL,
            "A closed curve has fewer than two vertices between its ends",
            "Add the missing vertices, or leave it open."),
    EDGE_TWICE("100_0059", CRITICAL, "A feature uses one edge twice", "Take the second use out."),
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
    PROFILE_INTERPOLATION(
            "100_0165",
            CRITICAL,
            "A curve's interpolation is not one of the GML profile's",
            "Use a segment and an interpolation of Part 10b."),
    INLINE_AND_REFERENCE(
            "100_0166", WARNING, "A geometry is given both inline and by reference", "Keep one of the two."),
    MASK_TARGET("100_0167", CRITICAL, "A mask refers to no geometry", "Point it at the geometry that it masks."),
    MASK_ROLE(
            "100_0168",
            CRITICAL,
            "A mask's role is neither truncated nor suppressed",
            "Give it one of the two as its xlink:role."),
    MASK_ATTRIBUTE("100_0169", WARNING, "A mask has XML attributes beside href and role", "Take them out."),
    MASK_FORM("100_0170", ERROR, "A mask's href does not start with #", "Write # and the id."),
    FOREIGN_PRIMITIVE(
            "100_0171",
            CRITICAL,
            "GML's own arcs or circles, or the compact forms of GML 3.3, are used",
            "Use S100_ArcByCenterPoint, S100_CircleByCenterPoint or the forms of GML 3.2."),
    LINK_FORM(
            "100_0172",
            CRITICAL,
            "A link's href is not of the form #id",
            "Write # and the id of something in this dataset."),
    ARCROLE_FORM(
            "100_0173",
            WARNING,
            "An arcrole is not an absolute IRI",
            "Give it a scheme, such as http: or urn:, and no spaces."),
    LINK_ATTRIBUTE("100_0174", WARNING, "A link has show, actuate or type", "Take them out."),
    NO_TITLE("100_0175", ERROR, "A link has no title", "Give it its association's code as xlink:title."),
    LINK_TITLE(
            "100_0176",
            CRITICAL,
            "A link's role and title match no binding",
            "Use the role and the association of one binding."),
    GEOMETRY_ROLE(
            "100_0177",
            CRITICAL,
            "A geometry's link to information has no fitting arcrole",
            "Give it an xlink:arcrole that ends in a role of an information association."),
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
    FILE_NAME("100_0284", ERROR, "The file name breaks the convention (checked only on request) ", "Rename the file."),
    CODE_LIST("100_5004", CRITICAL, "A code list is of no defined kind", "List its values, or name its dictionary."),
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
    NO_TYPE(
            "100_5012",
            ERROR,
            "A catalogue has no feature type and no information type",
            "Add the types of the product."),
    CODE_AND_LABEL(
            "100_5054",
            ERROR,
            "A listed value's code and label do not match the catalogue",
            "Give the code and the label of one listed value."),
    RESERVED_NAME(
            "100_5064",
            CRITICAL,
            "A catalogue uses geometry or Dataset as a code",
            "Choose another code: GML datasets need these names."),
    OUTSIDE_ENVELOPE("GML_0001", ERROR, "A position is outside the envelope", "Correct the position, or the envelope."),
    REFERENCE_LOOP(
            "GML_0002",
            CRITICAL,
            "Geometries are made of each other in a loop, or nested past the limit",
            "Build each from geometries that do not lead back to it."),
    VERTICAL_CRS(
            "GML_0003",
            WARNING,
            "The reference system has only heights",
            "Name the horizontal system of the positions."),
    NO_ROLE(
            "GML_0004",
            WARNING,
            "A link has neither xlink:role nor xlink:arcrole",
            "Give it an xlink:arcrole that ends in its role."),
    TWO_WHOLES("GML_0005", WARNING, "An object is a part of two wholes of one composition", "Link it to one of them."),
    LISTED_FILE_MISSING(
            "SET_0001",
            CRITICAL,
            "A file that an exchange set's catalogue lists is not there",
            "Add the file, or correct its name in CATALOG.XML."),
    FILE_NOT_LISTED(
            "SET_0002",
            ERROR,
            "A file of an exchange set is not in its catalogue",
            "List it in CATALOG.XML, or take it out."),
    NO_SIGNATURE("SET_0003", ERROR, "An exchange set has no signature file", "Add CATALOG.SIGN beside CATALOG.XML."),
    REST_OF_PART_17(
            "SET_0004",
            WARNING,
            "The other rules of S-100 Part 17 for exchange sets (never checked)",
            "Use a tool for exchange sets."),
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
    CATALOGUE_GAP(
            "FC_0005",
            WARNING,
            "A fault of the catalogue keeps something from being checked",
            "Validate the catalogue by itself, and correct it."),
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
            "One of several inputs holds nothing to check, or needs a further option",
            "Check it in a run of its own."),
    CONFLICT(
            "S112_0016",
            WARNING,
            "One station has two levels for one minute, over 0.1 m apart",
            "Find out which is right, and take the other out."),
    LATE_OBSERVATION(
            "S112_0017",
            WARNING,
            "An observation is over 31 days after the dataset's reference date",
            "Correct observationTime or datasetReferenceDate."),
    NO_STATION("S112_0018", ERROR, "sourceID is nine zeros, which no station has", "Give the station's MMSI."),
    EMPTY_DATASET("S112_0019", WARNING, "The dataset has no feature", "Check what it was made from."),
    CONTRADICTED_LEVEL(
            "S112_0020",
            WARNING,
            "A level on chart datum is contradicted by the feature's other attributes",
            "Unless the level is a deliberate correction, take waterLevelIncTide out.");

    private final String id;
    private final Severity severity;
    private final String title;
    private final String remedy;

    Check(String id, Severity severity, String title, String remedy) {
        this.id = id;
        this.severity = severity;
        this.title = title;
        this.remedy = remedy;
    }

    public String id() {
        return id;
    }

    public Severity severity() {
        return severity;
    }

    public String title() {
        return title;
    }

    public String remedy() {
        return remedy;
    }
}
