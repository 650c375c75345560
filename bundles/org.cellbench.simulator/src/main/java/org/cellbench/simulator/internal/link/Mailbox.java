package org.cellbench.simulator.internal.link;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import org.cellbench.simulator.internal.device.Device;
import org.cellbench.simulator.internal.device.Medium;
import org.cellbench.simulator.internal.fault.Fault;
import org.cellbench.simulator.internal.fault.FaultRequest;
import org.cellbench.simulator.internal.scpi.Flag;
import org.jspecify.annotations.Nullable;

/** An instrument's output queue on a bus, where a reply waits until the controller reads it. */
final class Mailbox {
    private static final int MOST_REPLIES = 100;

    /** Some of a reply; {@code end} if it is the last of it. */
    record Piece(String bytes, boolean end) {}

    private final Responder responder;
    private final Conversation conversation;
    private final Deque<String> replies = new ArrayDeque<>();
    private @Nullable Runnable reader;

    Mailbox(Responder responder, Medium medium, Runnable hangUp) {
        this.responder = responder;
        conversation = responder.open(medium, hangUp);
    }

    Responder responder() {
        return responder;
    }

    boolean isDead() {
        return conversation.isDead();
    }

    void write(String bytes, double since, boolean end) {
        if (!replies.isEmpty()) {
            replies.clear();
            responder.device().complain(-410, "Query INTERRUPTED");
        }
        conversation.receive(bytes, since, end, this::deliver);
    }

    private void deliver(String reply) {
        if (replies.size() < MOST_REPLIES) {
            replies.add(reply);
        }
        Runnable waiting = reader;
        reader = null;
        if (waiting != null) {
            waiting.run();
        }
    }

    /** Reads up to a count, a stop character (-1 for none) or the reply's end. The result is empty after the timeout. */
    void read(int most, int stop, double timeoutSeconds, Consumer<Optional<Piece>> result) {
        Runnable take = () -> result.accept(Optional.of(take(most, stop)));
        if (!replies.isEmpty()) {
            take.run();
            return;
        } else if (!conversation.owesReply()) {
            readInVain();
        }
        reader = take;
        responder.loop().at(responder.loop().now() + timeoutSeconds, () -> {
            if (take.equals(reader)) {
                reader = null;
                result.accept(Optional.empty());
            }
        });
    }

    private void readInVain() {
        Device device = responder.device();
        device.complain(-420, "Query UNTERMINATED");
        if (device.faults().has(Fault.HANG_ON_READ) && !device.faults().has(Fault.HANG)) {
            device.faults().begin(FaultRequest.parse(Fault.HANG.word() + " itself"));
        }
    }

    private Piece take(int most, int stop) {
        String reply = replies.remove();
        int stopAt = stop < 0 ? -1 : reply.indexOf(stop);
        int length = Math.min(most, stopAt < 0 ? reply.length() : stopAt + 1);
        if (length < reply.length()) {
            replies.addFirst(reply.substring(length));
        }
        return new Piece(reply.substring(0, length), length == reply.length());
    }

    int statusByte() {
        return responder.device().statusByte() | Flag.bit(4, !replies.isEmpty());
    }

    void stopReading() {
        reader = null;
    }

    void clear() {
        replies.clear();
        conversation.clear();
    }

    void close() {
        stopReading();
        conversation.close();
    }
}
