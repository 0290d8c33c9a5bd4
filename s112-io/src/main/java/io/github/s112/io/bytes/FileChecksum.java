package io.github.s112.io.bytes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** A file that was read, with its size in bytes and its SHA-256 checksum. */
public record FileChecksum(String name, long size, String sha256) {
    public static FileChecksum of(Path file) throws IOException {
        return new FileChecksum(file.toString(), Files.size(file), Sha256.of(file));
    }

    public Map<String, Object> json() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", name);
        json.put("size", size);
        json.put("sha256", sha256);
        return json;
    }
}
