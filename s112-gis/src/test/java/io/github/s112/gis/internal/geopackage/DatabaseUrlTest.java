package io.github.s112.gis.internal.geopackage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected URLs follow RFC 8089. Its appendix E.3.2 has the form for network paths. */
class DatabaseUrlTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "\\\\server\\share\\x.gpkg, file:////server/share/x.gpkg",
        "\\\\tide_office\\d$\\No #1\\100%41.gpkg, file:////tide_office/d$/No%20%231/100%2541.gpkg",
        "C:\\Tide data\\Tromsø?.gpkg, file:///C:/Tide%20data/Tromsø%3F.gpkg"
    })
    void aWindowsPathBecomesAUriWithoutAHost(String path, String uri) {
        assertThat(DatabaseUrl.ofWindowsPath(path)).isEqualTo("jdbc:sqlite:" + uri);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a b.gpkg", "a?mode=ro.gpkg", "a#b.gpkg", "100%41.gpkg"})
    @DisabledOnOs(OS.WINDOWS)
    void sqliteOpensTheNamedFileByEitherForm(String name) throws IOException, SQLException {
        Path file = Files.createFile(folder.resolve(name));
        try (Database db = new Database(file, false)) {
            db.run("CREATE TABLE levels (metres)");
        }
        // Unix reads two slashes at the start of a path as one, so a local file can stand for a network path.
        String networkPath = ("/" + file).replace('/', '\\');
        try (Connection db = DriverManager.getConnection(DatabaseUrl.ofWindowsPath(networkPath));
                Statement statement = db.createStatement()) {
            assertThat(statement.executeUpdate("INSERT INTO levels VALUES (1)")).isEqualTo(1);
        }
        assertThat(folder.toFile().list()).containsExactly(name);
    }
}
