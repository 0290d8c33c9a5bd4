package io.github.s112.convert.internal.archive;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import io.github.s112.io.json.JsonValues;
import io.github.s112.model.S112Exception;
import io.github.s112.model.messages.BadValue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A JSON object that an archive stores. Asking for a field that is missing or wrong throws a {@link BadValue}. */
public record StoredObject(Map<?, ?> fields) {
    public static final JsonFactory JSON = new JsonFactory();

    /** Reads the next object. */
    public static StoredObject read(JsonParser json) throws IOException {
        json.nextToken();
        return of(JsonValues.read(json));
    }

    public static StoredObject of(Object value) {
        if (value instanceof Map<?, ?> map) {
            return new StoredObject(map);
        }
        throw new BadValue("an object is missing");
    }

    /** Refuses a file that a later release wrote, as this release could lose what it does not know. */
    public void checkVersion(long known, Path file) throws S112Exception {
        if (number("version") > known) {
            throw new S112Exception(
                    S112Exception.Kind.CANNOT_RUN,
                    file + " has format version " + number("version") + ", and this release knows only version " + known
                            + ". Use a later release of s112.");
        }
    }

    private <T> T get(String name, Class<T> type) {
        Object value = fields.get(name);
        if (!type.isInstance(value)) {
            throw new BadValue("the field " + name + " is missing or wrong");
        }
        return type.cast(value);
    }

    public String text(String name) {
        return get(name, String.class);
    }

    public long number(String name) {
        return get(name, Long.class);
    }

    public boolean isTrue(String name) {
        return fields.get(name) instanceof Boolean flag && flag;
    }

    public StoredObject object(String name) {
        return new StoredObject(get(name, Map.class));
    }

    /** Returns a list, which is empty if the field is left out. */
    private List<?> list(String name) {
        return fields.containsKey(name) ? get(name, List.class) : List.of();
    }

    public List<StoredObject> objects(String name) {
        return list(name).stream().map(StoredObject::of).toList();
    }

    public List<String> texts(String name) {
        return list(name).stream().map(String::valueOf).toList();
    }
}
