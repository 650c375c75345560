package org.cellbench.store.internal.tables;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.cellbench.store.internal.block.DamageException;
import org.cellbench.store.internal.sqlite.Fields;
import org.cellbench.store.internal.sqlite.Sql;

/**
 * The tables to which a run appends. Each row is the run, the entry's number from 1, its fields and its mark. Their order
 * here is that of their chains in a run's row, and so part of the format.
 */
public enum Ledger {
    HEADER("header"),
    BLOCK("sample block"),
    /** Pieces of the open block. They are dropped when it is sealed. */
    TAIL("piece of the newest samples"),
    OUTLINE("plot summary"),
    STEP("step"),
    EVENT("event"),
    CRITERION("criterion"),
    ANCHOR("clock anchor");

    private final String table = name().toLowerCase(Locale.ROOT);
    private final String noun;

    Ledger(String noun) {
        this.noun = noun;
    }

    String table() {
        return table;
    }

    String noun() {
        return noun;
    }

    Chain append(Sql sql, int run, Chain chain, List<?> fields) throws SQLException {
        List<Object> row = new ArrayList<>(List.of(run, chain.count() + 1));
        row.addAll(fields);
        Hash hash = Hash.ofRow(table, row);
        row.add(hash.mark());
        sql.insert(table, row);
        return chain.with(hash);
    }

    /** The hash of a whole stored row, or empty if the row does not bear its mark. */
    Optional<Hash> check(Fields row) {
        Hash hash = Hash.ofRow(table, row.rest(1));
        return row.last() instanceof Number mark && mark.longValue() == hash.mark()
                ? Optional.of(hash)
                : Optional.empty();
    }

    /** Entries {@code first} to {@code last}. One that is missing or altered is never passed off as data. */
    public <T> List<T> read(Sql sql, int run, long first, long last, Function<Fields, T> parse) throws SQLException {
        List<T> entries = new ArrayList<>();
        String query = "SELECT * FROM " + table + " WHERE run = ? AND number BETWEEN ? AND ? ORDER BY number";
        sql.forEach(query, List.of(run, first, last), row -> {
            boolean marked = check(row).isPresent();
            row.skip(1);
            if (row.whole() != first + entries.size()) {
                throw damage(run, first + entries.size(), "missing");
            } else if (!marked) {
                throw damage(run, first + entries.size(), "altered");
            }
            entries.add(parse.apply(row));
        });
        if (first + entries.size() <= last) {
            throw damage(run, first + entries.size(), "missing");
        }
        return entries;
    }

    public <T> T read(Sql sql, int run, long number, Function<Fields, T> parse) throws SQLException {
        return read(sql, run, number, number, parse).get(0);
    }

    public boolean has(Sql sql, int run, long number) throws SQLException {
        return !sql.list("SELECT 1 FROM " + table + " WHERE run = ? AND number = ?", run, number)
                .isEmpty();
    }

    private DamageException damage(int run, long number, String how) {
        return new DamageException(noun + " " + number + " of run " + run + " is " + how);
    }
}
