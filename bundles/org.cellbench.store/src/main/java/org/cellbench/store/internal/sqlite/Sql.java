package org.cellbench.store.internal.sqlite;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/** A connection with its prepared statements. One thread uses it at a time. */
public final class Sql implements AutoCloseable {
    /** Under WAL a connection waits only while another recovers or removes the log. */
    private static final int BUSY_MILLIS = 30_000;

    /** The driver logs stack traces of failures that it also throws. Held here, since a logger's level lasts no longer. */
    private static final Logger DRIVER_LOG = Logger.getLogger("org.sqlite");

    static {
        DRIVER_LOG.setLevel(Level.OFF);
    }

    /** Something done with a connection. */
    public interface Work<T> {
        T apply(Sql sql) throws SQLException;
    }

    private final Connection connection;
    private final Map<String, PreparedStatement> statements = new HashMap<>();

    private Sql(Path file, String parameters, SQLiteConfig config) throws SQLException {
        config.setBusyTimeout(BUSY_MILLIS);
        config.setGetGeneratedKeys(false);
        SQLiteDataSource source = new SQLiteDataSource(config);
        // As a URI, so that a ? or # in a folder's name is not taken for an option.
        source.setUrl("jdbc:sqlite:" + file.toUri().toASCIIString() + parameters);
        connection = source.getConnection();
    }

    static Sql forWriting(Path file) throws SQLException {
        return new Sql(file, "", new SQLiteConfig());
    }

    static Sql forReading(Path file, String parameters) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        return new Sql(file, parameters, config);
    }

    /** Runs statements that take no values. */
    public void execute(String script) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(script);
        }
    }

    public void update(String statement, List<?> values) throws SQLException {
        try {
            PreparedStatement prepared = prepare(statement, values);
            prepared.executeUpdate();
            prepared.clearParameters();
        } catch (SQLException e) {
            throw forget(statement, e);
        }
    }

    /** Inserts a row of all of a table's columns. */
    public void insert(String table, List<?> values) throws SQLException {
        update("INSERT INTO " + table + " VALUES (" + placeholders(values.size()) + ")", values);
    }

    public static String placeholders(int count) {
        return "?" + ", ?".repeat(count - 1);
    }

    public void forEach(String query, List<?> values, Consumer<Fields> consumer) throws SQLException {
        try (ResultSet rows = prepare(query, values).executeQuery()) {
            int width = rows.getMetaData().getColumnCount();
            while (rows.next()) {
                List<@Nullable Object> row = new ArrayList<>(width);
                for (int i = 1; i <= width; i++) {
                    row.add(rows.getObject(i));
                }
                consumer.accept(new Fields(row));
            }
        } catch (SQLException e) {
            throw forget(query, e);
        }
    }

    public List<Fields> list(String query, Object... values) throws SQLException {
        List<Fields> rows = new ArrayList<>();
        forEach(query, List.of(values), rows::add);
        return rows;
    }

    /** The answer to a query that gives one whole number. */
    public long number(String query) throws SQLException {
        return list(query).get(0).whole();
    }

    /** All of the work sees one state of the database, and either all of its changes are kept or none. */
    <T> T transaction(String begin, Work<T> work) throws SQLException {
        execute(begin);
        try {
            T result = work.apply(this);
            execute("COMMIT");
            return result;
        } catch (SQLException | RuntimeException | Error e) {
            try {
                execute("ROLLBACK");
            } catch (SQLException alreadyRolledBack) {
                e.addSuppressed(alreadyRolledBack);
            }
            throw e;
        }
    }

    private PreparedStatement prepare(String text, List<?> values) throws SQLException {
        PreparedStatement statement = statements.get(text);
        if (statement == null) {
            statement = connection.prepareStatement(text);
            statements.put(text, statement);
        }
        for (int i = 0; i < values.size(); i++) {
            statement.setObject(i + 1, values.get(i));
        }
        return statement;
    }

    /** The driver finalises a statement that fails, so it must be prepared anew. */
    private SQLException forget(String text, SQLException failure) {
        try (PreparedStatement failed = statements.remove(text)) {
            return failure;
        } catch (SQLException e) {
            failure.addSuppressed(e);
            return failure;
        }
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
