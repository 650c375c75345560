package org.cellbench.store.internal.block;

import org.jspecify.annotations.Nullable;

/** Stored data is not what was written. The message is a clause that says what and where. */
public final class DamageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public DamageException(String what) {
        super(what);
    }

    public DamageException(String what, @Nullable Throwable cause) {
        super(what, cause);
    }
}
