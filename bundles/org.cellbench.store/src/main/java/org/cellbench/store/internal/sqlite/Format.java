package org.cellbench.store.internal.sqlite;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import org.cellbench.core.UnreachableException;
import org.cellbench.store.internal.block.DamageException;

/**
 * The versions of the database. A released script is never edited: a change is one more script, so that a new database
 * and an old one reach today's format by the same steps.
 *
 * @param migrations the script at index n takes version n to n + 1
 */
public record Format(List<String> migrations) {
    public static final Format CURRENT = new Format(List.of(script("format-1.sql")));

    /** "Cell" in ASCII. */
    private static final int APPLICATION_ID = 0x43656C6C;

    /** Whether the database needs migrating. Refuses one that is foreign or newer. */
    boolean isOlder(Sql sql, Path file) throws SQLException {
        long version = sql.number("PRAGMA user_version");
        if (sql.number("PRAGMA application_id") != APPLICATION_ID || version < 1) {
            throw new DamageException("it is empty or belongs to another program");
        }
        if (version > migrations.size()) {
            throw new UnreachableException(file + " was written by a newer Cellbench, in format " + version
                    + "; this one reads up to format " + migrations.size() + ". It is unchanged. Update Cellbench.");
        }
        // Makes SQLite read the schema, where damage to the file's first pages or its length shows.
        sql.number("SELECT count(*) FROM folder");
        return version < migrations.size();
    }

    /** Brings an empty or older database up to date, in one transaction. */
    void migrate(Sql sql) throws SQLException {
        sql.transaction("BEGIN IMMEDIATE", same -> {
            for (String script : migrations.subList((int) sql.number("PRAGMA user_version"), migrations.size())) {
                sql.execute(script);
            }
            sql.execute("PRAGMA application_id = " + APPLICATION_ID + "; PRAGMA user_version = " + migrations.size());
            return true;
        });
    }

    private static String script(String name) {
        try (InputStream in = Objects.requireNonNull(Format.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
