package io.github.s112.convert.internal.summary;

import io.github.s112.model.stations.StationIdentity;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The fields by which a report in JSON names a station. */
public final class StationJson {
    private StationJson() {}

    /** Returns the fields, in a map to which more can be added. */
    public static Map<String, Object> of(StationIdentity station) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("station", station.toString());
        json.put("mmsi", station.sourceId());
        Optional.ofNullable(station.siteText()).ifPresent(site -> json.put("site", site));
        Optional.ofNullable(station.name()).ifPresent(name -> json.put("name", name));
        return json;
    }
}
