package org.cellbench.notify.internal;

import java.time.Duration;
import java.util.List;

/** Carries letters to one place. Thread-safe, and every call ends in bounded time. */
interface Courier {
    Duration PATIENCE = Duration.ofSeconds(20);

    /** The letters did not arrive. The message holds no secret. */
    final class Undelivered extends Exception {
        private static final long serialVersionUID = 1L;

        private final boolean hopeless;

        Undelivered(String message, boolean hopeless) {
            super(message);
            this.hopeless = hopeless;
        }

        /** The receiver objects to the letter itself, so sending it again would only hold up the others. */
        boolean isHopeless() {
            return hopeless;
        }
    }

    /** How many letters go in one delivery. */
    int capacity();

    /** Returns what the owner should know although they arrived, or empty text. */
    String deliver(List<Letter> letters) throws Undelivered;
}
