package io.github.s112.gis.internal.geopackage;

import io.github.s112.io.files.Failures;
import io.github.s112.io.files.Shutdown;
import io.github.s112.io.files.Temporary;
import io.github.s112.model.S112Exception;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sqlite.SQLiteJDBCLoader;

/**
 * Loads SQLite's native library. The driver unpacks the library into the temporary folder. It prints stack traces if
 * that fails, and leaves the file behind if the process ends abruptly. So we give the driver a folder that we have
 * tested, and delete that folder as soon as the library is loaded.
 */
final class SqliteLibrary {
    private static final String FOLDER_PROPERTY = "org.sqlite.tmpdir";

    /** The library takes 1 to 2 MiB, depending on the system. */
    private static final int MAX_LIBRARY_BYTES = 2 << 20;

    private static boolean isLoaded;

    private SqliteLibrary() {}

    static synchronized void load() throws IOException {
        // A user who sets one of the driver's own properties has chosen where the library is.
        if (isLoaded
                || System.getProperty(FOLDER_PROPERTY) != null
                || System.getProperty("org.sqlite.lib.path") != null) {
            return;
        }
        Shutdown.delayDuring(() -> {
            try (Temporary folder = Temporary.privateFolderIn(Temporary.systemFolder())) {
                checkFolder(folder.path());
                loadFrom(folder.path());
            }
        });
        isLoaded = true;
    }

    private static void checkFolder(Path folder) throws IOException {
        Path trial = folder.resolve("trial");
        boolean allowsPrograms;
        try {
            Files.write(trial, new byte[MAX_LIBRARY_BYTES]);
            allowsPrograms = !trial.toFile().setExecutable(true) || Files.isExecutable(trial);
            Files.delete(trial);
        } catch (IOException e) {
            throw Failures.temporaryFolder(Temporary.systemFolder(), e);
        }
        if (!allowsPrograms) {
            throw new S112Exception(
                    S112Exception.Kind.CANNOT_RUN,
                    "a GeoPackage needs SQLite's library, which cannot run from the temporary folder "
                            + Temporary.systemFolder()
                            + " because that is mounted with noexec. Name another folder with -Djava.io.tmpdir in S112_OPTS.");
        }
    }

    private static void loadFrom(Path folder) throws S112Exception {
        System.setProperty(FOLDER_PROPERTY, folder.toString());
        try {
            SQLiteJDBCLoader.initialize();
        } catch (Exception e) {
            throw new S112Exception(
                    S112Exception.Kind.CANNOT_RUN,
                    "a GeoPackage needs SQLite's library, which could not be loaded: " + e.getMessage()
                            + ". Choose another format.",
                    e);
        } finally {
            System.clearProperty(FOLDER_PROPERTY);
        }
    }
}
