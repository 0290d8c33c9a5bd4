package io.github.s112.convert.internal.summary;

import java.util.LinkedHashMap;
import java.util.Map;

/** A file that was read, with its size in bytes and its SHA-256 checksum. */
public record FileChecksum(String name, long size, String sha256) {
    public Map<String, Object> json() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", name);
        json.put("size", size);
        json.put("sha256", sha256);
        return json;
    }
}
