package io.github.s112.convert.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.s112.io.formats.WritableFormat;
import io.github.s112.model.stations.StationIdentity;
import io.github.s112.model.stations.StationIndex;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;

/**
 * File names that people can read, for a split by station with no producer code: {@code 992350005_East_Quay.tid}.
 *
 * <p>The names hold only ASCII letters, digits, hyphens, underscores and dots, so that every file system and shell
 * accepts them.
 */
public record StationFileNames(WritableFormat format) implements SplitNames {
    private static final int LONGEST_NAME = 60;
    private static final Pattern STEM = Pattern.compile("\\d{9}(_[-\\w]+)?(\\.\\d+)?");

    @Override
    public String of(String unique) {
        return unique + "." + format.name();
    }

    /** Stations that would share a name are numbered from 1. Letter case does not count, as Windows ignores it. */
    @Override
    public List<String> ofStations(List<StationIndex.Entry> stations) {
        List<String> stems = stations.stream().map(StationFileNames::stem).toList();
        Map<String, Long> uses = stems.stream()
                .collect(Collectors.groupingBy(stem -> stem.toLowerCase(Locale.ROOT), Collectors.counting()));
        Map<String, Integer> numbers = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (String stem : stems) {
            String key = stem.toLowerCase(Locale.ROOT);
            names.add(uses.getOrDefault(key, 0L) > 1 ? stem + "." + numbers.merge(key, 1, Integer::sum) : stem);
        }
        return names;
    }

    private static String stem(StationIndex.Entry entry) {
        StationIdentity station = entry.identity();
        StringBuilder stem = new StringBuilder(station.sourceId());
        if (station.site() != null) {
            stem.append("_site").append(station.site());
        } else if (station.id() != null && !station.id().equals(station.name())) {
            stem.append('_').append(safe(station.id()));
        }
        if (station.name() != null) {
            stem.append('_').append(safe(station.name()));
        }
        return entry.isMoving() ? stem + "_moving" : stem.toString();
    }

    /**
     * Makes a station's name safe to use in a file name. If characters are lost or changed, a checksum of the original
     * name is added. So two names in Japanese, for example, never get the same file name, even in a run that hears only
     * one of them.
     */
    private static String safe(String name) {
        String withoutAccents = Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
        String safe = withoutAccents.replaceAll("[^-A-Za-z0-9]+", " ").strip();
        safe = safe.substring(0, Math.min(safe.length(), LONGEST_NAME)).strip();
        if (!safe.equals(name)) {
            CRC32 checksum = new CRC32();
            checksum.update(name.toUpperCase(Locale.ROOT).getBytes(UTF_8));
            safe = (safe + " " + HexFormat.of().toHexDigits((int) checksum.getValue())).strip();
        }
        return safe.replace(' ', '_');
    }

    /** Accepts only files in this format, because users have files of their own whose names start with an MMSI. */
    @Override
    public boolean isDataset(String stem, String extension) {
        return extension.equals(format.name()) && STEM.matcher(stem).matches();
    }

    /** Checks the start of the file too, because a user's raw gauge table may also be named after its MMSI. */
    @Override
    public boolean isUsersOwn(Path file) throws IOException {
        if (kindOf(file) != Kind.DATASET) {
            return false;
        }
        byte[] start = format.ownStart().getBytes(UTF_8);
        try (InputStream in = Files.newInputStream(file)) {
            return !Arrays.equals(in.readNBytes(start.length), start);
        }
    }
}
