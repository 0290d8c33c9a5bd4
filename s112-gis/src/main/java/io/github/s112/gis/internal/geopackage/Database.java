package io.github.s112.gis.internal.geopackage;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteOpenMode;

/** An open SQLite file. */
final class Database implements AutoCloseable {
    private final Connection connection;

    /** Opens a file that exists. It may be empty. */
    Database(Path file, boolean readOnly) throws SQLException, IOException {
        SqliteLibrary.load();
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(readOnly);
        // If a signal has just deleted our temporary file, SQLite must not make a new one.
        config.resetOpenMode(SQLiteOpenMode.CREATE);
        config.setGetGeneratedKeys(false);
        // The driver already lets only one thread at a time use a connection.
        config.setOpenMode(SQLiteOpenMode.NOMUTEX);
        connection = config.createConnection(DatabaseUrl.of(file));
    }

    PreparedStatement prepare(String sql) throws SQLException {
        return connection.prepareStatement(sql);
    }

    void run(String sql, @Nullable Object... parameters) throws SQLException {
        try (PreparedStatement statement = prepare(sql)) {
            bind(statement, parameters).execute();
        }
    }

    /** Runs statements that each end with a semicolon. */
    void script(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(sql);
        }
    }

    static PreparedStatement bind(PreparedStatement statement, @Nullable Object... parameters) throws SQLException {
        for (int i = 0; i < parameters.length; i++) {
            statement.setObject(i + 1, parameters[i]);
        }
        return statement;
    }

    void begin() throws SQLException {
        connection.setAutoCommit(false);
    }

    void commit() throws SQLException {
        connection.commit();
    }

    static String quoted(String identifier) {
        return "\"" + identifier.replace("\"", "\"\"") + "\"";
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }

    boolean hasRow(String sql, @Nullable Object... parameters) throws SQLException {
        try (PreparedStatement query = prepare(sql);
                ResultSet rows = bind(query, parameters).executeQuery()) {
            return rows.next();
        }
    }
}
