package org.cellbench.store.internal.tables;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cellbench.store.internal.block.DamageException;
import org.cellbench.store.internal.sqlite.DataFolder;

/** What a verification has found so far. */
final class Findings {
    /** A wrecked file has a fault in every row, and nobody reads more than this. */
    private static final int MOST_LISTED = 200;

    /** One part of a verification. */
    interface Check {
        void run() throws SQLException;
    }

    private final List<String> listed = new ArrayList<>();
    private long count;

    /** Takes a clause and makes it a sentence. */
    void add(String clause) {
        if (count++ < MOST_LISTED) {
            String sentence = Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + ".";
            if (!listed.contains(sentence)) {
                listed.add(sentence);
            }
        }
    }

    /** Reports numbers {@code first} to {@code last} as missing, if there are any. */
    void missing(String noun, long first, long last, String of) {
        if (first == last) {
            add(noun + " " + first + of + " is missing");
        } else if (first < last) {
            add("every " + noun + " from " + first + " to " + last + of + " is missing");
        }
    }

    /** Damage that stops one check is a finding, and the other checks still run. */
    void attempt(String subject, Check check) throws SQLException {
        try {
            check.run();
        } catch (DamageException e) {
            add(DataFolder.describe(e));
        } catch (SQLException e) {
            if (!DataFolder.isDamage(e)) {
                throw e;
            }
            add(subject + " cannot be read: " + DataFolder.describe(e));
        }
    }

    long count() {
        return count;
    }

    List<String> sentences() {
        return count <= MOST_LISTED
                ? List.copyOf(listed)
                : Stream.concat(listed.stream(), Stream.of("There are " + (count - MOST_LISTED) + " more findings."))
                        .toList();
    }
}
