package io.github.s112.model;

/** What a feature was made from. A message is named by its designated area code and function identifier. */
public enum SourceFormat {
    /** The met/hydro message that S-112 is built on. */
    MET_HYDRO("1/31"),
    /** The met/hydro message that FI 31 replaced. */
    OLD_MET_HYDRO("1/11"),
    /** The IMO Environmental message. */
    IMO_ENVIRONMENTAL("1/26"),
    /** The United States Environmental message, versions 1.1 to 1.5. */
    USCG_ENVIRONMENTAL_366("366/33"),
    /** The United States Environmental message, releases 1 to 3. */
    USCG_ENVIRONMENTAL_367("367/33"),
    /** A St. Lawrence Seaway report from Canada. */
    SEAWAY_CANADA("316/1"),
    /** A St. Lawrence Seaway report from the United States. */
    SEAWAY_US("366/1"),
    /** A row of a gauge table. */
    TABLE("table");

    private final String text;

    SourceFormat(String text) {
        this.text = text;
    }

    /** Returns the text that a dataset holds, such as {@code 1/31}. */
    @Override
    public String toString() {
        return text;
    }
}
