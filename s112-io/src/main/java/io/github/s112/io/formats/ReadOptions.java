package io.github.s112.io.formats;

import io.github.s112.model.TableOptions;
import io.github.s112.model.stations.StationList;
import java.util.HashMap;
import java.util.Map;

/**
 * The user's options for readers. Each option is looked up by its class, so a format can have options that this module
 * does not know.
 */
public final class ReadOptions {
    public static final ReadOptions NONE = new ReadOptions(Map.of());

    private final Map<Class<?>, Object> byClass;

    private ReadOptions(Map<Class<?>, Object> byClass) {
        this.byClass = byClass;
    }

    /** Returns a copy of these options with one more option. It replaces any earlier option of the same class. */
    public ReadOptions with(Object option) {
        Map<Class<?>, Object> more = new HashMap<>(byClass);
        more.put(option.getClass(), option);
        return new ReadOptions(more);
    }

    public <T> T get(Class<T> type, T otherwise) {
        return type.cast(byClass.getOrDefault(type, otherwise));
    }

    public TableOptions table() {
        return get(TableOptions.class, TableOptions.NONE);
    }

    public StationList stations() {
        return get(StationList.class, StationList.EMPTY);
    }

    public Purpose purpose() {
        return get(Purpose.class, Purpose.DATASET);
    }
}
