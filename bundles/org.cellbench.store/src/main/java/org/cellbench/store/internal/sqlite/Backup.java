package org.cellbench.store.internal.sqlite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.cellbench.core.BadInputException;

/** Copies a database as of one commit. The copy appears under its name only when it is whole and on disk. */
public final class Backup {
    private Backup() {}

    public static void copy(DataFolder source, DataFolder target, Format format) {
        DatabaseReader.check(source, format);
        refuseToReplace(target);
        try (DatabaseReader reader = DatabaseReader.asItIs(source)) {
            target.create();
            try (FolderLock unused = FolderLock.take(target)) {
                refuseToReplace(target);
                try {
                    reader.outsideTransaction(sql -> draft(sql, target));
                    DatabaseWriter.publish(target);
                } finally {
                    target.discardDraft();
                }
            }
        } catch (IOException | SQLException e) {
            throw target.cannot("write to", e);
        }
    }

    private static void refuseToReplace(DataFolder target) {
        if (Files.exists(target.database())) {
            throw new BadInputException(
                    target.path() + " holds Cellbench data already, which a backup never replaces. Give a new folder.");
        }
    }

    private static Path draft(Sql source, DataFolder target) throws SQLException {
        try {
            target.discardDraft();
            source.update("VACUUM INTO ?", List.of(target.draft().toUri().toASCIIString()));
            return target.draft();
        } catch (IOException | SQLException e) {
            if (e instanceof SQLException ofSource && DataFolder.isDamage(e)) {
                throw ofSource;
            }
            throw target.cannot("write to", e);
        }
    }
}
