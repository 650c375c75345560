package org.cellbench.core;

import java.util.Locale;

/**
 * Something wrong or doubtful in a user's input.
 *
 * @param message the cause and then the cure, in whole sentences
 */
public record Problem(Severity severity, Location at, String message) {
    /** An error stops the work; a warning does not. */
    public enum Severity {
        ERROR,
        WARNING;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static Problem error(Location at, String message) {
        return new Problem(Severity.ERROR, at, message);
    }

    public static Problem warning(Location at, String message) {
        return new Problem(Severity.WARNING, at, message);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    @Override
    public String toString() {
        return at + ": " + severity.word() + ": " + message;
    }
}
