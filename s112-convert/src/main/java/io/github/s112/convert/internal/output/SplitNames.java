package io.github.s112.convert.internal.output;

import io.github.s112.io.files.SplitFiles;
import io.github.s112.io.formats.WritableFormat;
import io.github.s112.model.stations.StationIndex;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The names of the files that a split writes. */
public sealed interface SplitNames extends SplitFiles permits DatasetNames, StationFileNames {
    WritableFormat format();

    /** Returns a file name, from the part of it that is unique within the split. */
    String of(String unique);

    /** Returns the unique part of each station's file name. The stations are in their {@link StationOrder}. */
    List<String> ofStations(List<StationIndex.Entry> stations);

    /** Returns whether a split of this kind can have written a dataset with this name and this extension. */
    boolean isDataset(String stem, String extension);

    @Override
    default Kind kindOfName(String fileName) {
        int dot = fileName.lastIndexOf('.');
        if (dot < 0) {
            return Kind.OTHER;
        }
        String stem = fileName.substring(0, dot);
        String extension = fileName.substring(dot + 1);
        if (extension.equals("xsd") && stem.matches("S112-(draft|extended)(\\.xml)?")) {
            return Kind.SCHEMA;
        }
        if (List.of("gfs", "csvt", "prj", "qmd").contains(extension)) {
            return isDataset(stem, format().deliveredExtension()) || isDataset(stem, format().name())
                    ? Kind.SIDECAR
                    : Kind.OTHER;
        }
        return isDataset(stem, extension) ? Kind.DATASET : Kind.OTHER;
    }

    @Override
    default void checkReplaceable(Path dataset) throws IOException {
        format().checkReplaceable(dataset);
    }
}
