package org.cellbench.simulator.internal.scpi;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** The error queue and the IEEE 488.2 event register that goes with it. */
final class ErrorQueue {
    private static final int DEPTH = 20;
    private static final int POWER_ON = 128;

    private final Deque<ScpiError> errors = new ArrayDeque<>();
    private int events = POWER_ON;

    void add(ScpiError error) {
        // Command, execution and query errors have a bit each; the rest are the device's own.
        events |= switch (-error.code() / 100) {
            case 1 -> 32;
            case 2 -> 16;
            case 4 -> 4;
            default -> 8;
        };
        if (errors.size() == DEPTH) {
            errors.removeLast();
            errors.add(new ScpiError(-350, "Queue overflow"));
        } else {
            errors.add(error);
        }
    }

    Optional<ScpiError> next() {
        return Optional.ofNullable(errors.poll());
    }

    int size() {
        return errors.size();
    }

    void completeOperation() {
        events |= 1;
    }

    int events() {
        return events;
    }

    int takeEvents() {
        int taken = events;
        events = 0;
        return taken;
    }

    void clear() {
        errors.clear();
        events = 0;
    }

    void powerOn() {
        errors.clear();
        events = POWER_ON;
    }
}
