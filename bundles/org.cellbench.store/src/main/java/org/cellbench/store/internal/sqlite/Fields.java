package org.cellbench.store.internal.sqlite;

import java.util.List;
import org.cellbench.core.Sample;
import org.cellbench.store.internal.block.DamageException;
import org.jspecify.annotations.Nullable;

/** The values of one table row, taken from left to right. */
public final class Fields {
    private final List<@Nullable Object> values;
    private int next;

    public Fields(List<@Nullable Object> values) {
        this.values = values;
    }

    /** Those not yet taken, but for the last {@code leaveOut}. */
    public List<@Nullable Object> rest(int leaveOut) {
        return values.subList(next, values.size() - leaveOut);
    }

    public @Nullable Object last() {
        return values.get(values.size() - 1);
    }

    private boolean nextIsNull() {
        return values.get(next) == null;
    }

    public void skip(int count) {
        next += count;
    }

    public long whole() {
        return take(Number.class).longValue();
    }

    public int integer() {
        return take(Number.class).intValue();
    }

    public boolean flag() {
        return whole() != 0;
    }

    /** SQL has no NaN, so an absent figure is NULL. */
    public double real() {
        if (nextIsNull()) {
            next++;
            return Sample.ABSENT;
        }
        return take(Number.class).doubleValue();
    }

    public String text() {
        return take(String.class);
    }

    public byte[] blob() {
        return take(byte[].class);
    }

    public <T> T take(Class<T> type) {
        Object value = values.get(next++);
        if (!type.isInstance(value)) {
            throw new DamageException("a value is of the wrong type");
        }
        return type.cast(value);
    }
}
