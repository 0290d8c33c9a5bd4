package io.github.s112.convert.internal.summary;

import io.github.s112.model.Correction;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What one correction did in a run.
 *
 * @param place the file and the line of the correction
 * @param readings how many readings it was applied to
 * @param effect the same in words, such as "withheld 13 levels"
 */
public record CorrectionResult(String place, Correction.Action action, long readings, String effect, String reason) {
    Map<String, Object> json() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("row", place);
        json.put("action", action.toString());
        json.put("readings", readings);
        json.put("reason", reason);
        return json;
    }
}
