package io.github.s112.convert.internal.output;

import io.github.s112.io.files.Staging;
import io.github.s112.model.messages.Message;
import io.github.s112.model.stations.StationIndex;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The folder into which a conversion or a listener writes the datasets of a split. */
public interface SplitFolder {
    /** Returns the path of a dataset, from the part of its name that is unique within the split. */
    Path file(String unique);

    /** Returns the unique part of each station's file name. The stations are in their {@link StationOrder}. */
    default List<String> namesOf(List<StationIndex.Entry> stations) {
        return DatasetNames.numbered(stations);
    }

    /** Returns a new staging for the files of one dataset. */
    Staging staging();

    /**
     * Called after a dataset was written, with the number of its files. The station is null unless the split is by
     * station.
     */
    default void written(Path dataset, int files, StationIndex.@Nullable Entry station) {}

    /** Called at the end of the split. The warnings say why some datasets are missing or incomplete. */
    void finished(Collection<Message> warnings) throws IOException;
}
