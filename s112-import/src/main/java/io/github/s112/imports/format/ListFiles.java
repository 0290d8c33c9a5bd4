package io.github.s112.imports.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.s112.imports.internal.table.CorrectionsReader;
import io.github.s112.imports.internal.table.KnownFindingsReader;
import io.github.s112.imports.internal.table.ListText;
import io.github.s112.imports.internal.table.StationListReader;
import io.github.s112.imports.internal.workbook.WorkbookInput;
import io.github.s112.io.files.Failures;
import io.github.s112.model.Correction;
import io.github.s112.model.DatedStation;
import io.github.s112.model.S112Exception;
import io.github.s112.model.TableOptions;
import io.github.s112.model.messages.Warnings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;

/** Reads the lists that a user keeps, from text or from a workbook. Any fault in a list stops the run. */
public final class ListFiles {
    private static final int MOST_BYTES = 64 << 20;

    private ListFiles() {}

    public static List<DatedStation> stations(Path file, TableOptions options, Warnings warnings) throws IOException {
        return StationListReader.read(text(file, options, warnings), warnings);
    }

    /** Returns the corrections by their line numbers. */
    public static SortedMap<Long, Correction> corrections(Path file, TableOptions options, Warnings warnings)
            throws IOException {
        return CorrectionsReader.read(text(file, options, warnings), warnings);
    }

    /**
     * Returns the rows of a table of accepted findings by their lines. Each has a check, a file, a feature and a
     * reason.
     */
    public static SortedMap<Long, List<String>> knownFindings(Path file, Warnings warnings) throws IOException {
        return KnownFindingsReader.read(text(file, TableOptions.NONE, warnings));
    }

    private static ListText text(Path file, TableOptions options, Warnings warnings) throws IOException {
        String name = file.toString();
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MOST_BYTES + 1);
        } catch (IOException e) {
            throw Failures.reading(name, e);
        }
        if (bytes.length > MOST_BYTES) {
            throw new S112Exception(
                    S112Exception.Kind.CANNOT_RUN, name + ": it is larger than the limit of 64 MB for a list.");
        }
        boolean isWorkbook = new String(bytes, 0, Math.min(bytes.length, 4), ISO_8859_1).equals("PK\3\4");
        return isWorkbook
                ? ListText.of(name, WorkbookInput.onlySheetAsCsv(name, bytes, warnings), TableOptions.NONE, warnings)
                : ListText.of(name, bytes, options, warnings);
    }
}
