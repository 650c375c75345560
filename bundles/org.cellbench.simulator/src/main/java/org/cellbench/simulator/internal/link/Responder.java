package org.cellbench.simulator.internal.link;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.cellbench.instrument.simulation.RackLayout.Timing;
import org.cellbench.simulator.internal.device.Device;
import org.cellbench.simulator.internal.device.Medium;
import org.cellbench.simulator.internal.fault.Fault;

/** Stands between an instrument and its links: takes messages one at a time, keeps its pace, and shows link faults. */
public final class Responder {
    private static final int MOST_WAITING = 1000;
    /** Ten bits at 9600 baud. */
    private static final double SERIAL_BYTE_SECONDS = 10.0 / 9600;

    private record Request(Conversation from, String message, Consumer<String> replyTo) {}

    private final Loop loop;
    private final Device device;
    private final Timing timing;
    private final ReplyFaults replyFaults;
    private final Set<Conversation> conversations = new LinkedHashSet<>();
    private final Deque<Request> waiting = new ArrayDeque<>();
    private boolean busy;
    private double readyAt;

    public Responder(Loop loop, Device device, Timing timing) {
        this.loop = loop;
        this.device = device;
        this.timing = timing;
        replyFaults = new ReplyFaults(device.faults());
        if (timing != Timing.INSTANT && device.pauseSeconds("") > 0) {
            loop.stayAlert();
        }
    }

    public Device device() {
        return device;
    }

    /** Reacts to the beginning of a fault. */
    public void begin(Fault fault) {
        for (Conversation each : List.copyOf(conversations)) {
            boolean onNetwork = each.medium().isNetwork();
            if (fault == Fault.DROP_LINK || fault == Fault.SWAP_IDENTITY || (fault == Fault.POWER_CYCLE && onNetwork)) {
                each.hangUp();
            } else if (fault == Fault.POWER_CYCLE) {
                each.clear();
            } else if (fault == Fault.DEAD_LINK && onNetwork) {
                each.die();
            }
        }
        if (fault == Fault.POWER_CYCLE) {
            waiting.clear();
            device.faults().end(Fault.HANG);
        } else if (fault == Fault.SLOW_COMMANDS) {
            loop.stayAlert();
        }
        device.begin(fault, loop.now());
    }

    Loop loop() {
        return loop;
    }

    boolean isPlugged() {
        return !device.faults().has(Fault.DROP_LINK);
    }

    boolean isReachable() {
        return isPlugged() && !device.faults().has(Fault.POWER_CYCLE);
    }

    boolean isListening() {
        return isReachable() && !device.faults().has(Fault.HANG);
    }

    boolean isBusy() {
        return busy;
    }

    Conversation open(Medium medium, Runnable hangUp) {
        Conversation conversation = new Conversation(this, medium, hangUp);
        conversations.add(conversation);
        return conversation;
    }

    void forget(Conversation conversation) {
        conversations.remove(conversation);
    }

    /** Takes a message that arrived between {@code since} and now. */
    void submit(Conversation from, String message, double since, Consumer<String> replyTo) {
        if (message.isBlank()
                || !isListening()
                || device.faults().strike(Fault.LOST_COMMAND, message).isPresent()) {
            return;
        } else if (loop.now() < readyAt || waiting.size() == MOST_WAITING) {
            device.reject(message, "lost: it came too soon after the command before");
            return;
        }
        double pause = timing == Timing.INSTANT ? 0 : device.pauseSeconds(message);
        readyAt = message.contains("?")
                ? 0
                : since + Math.max(pause, device.faults().seconds(Fault.SLOW_COMMANDS));
        waiting.add(new Request(from, message, replyTo));
        work();
    }

    private void work() {
        while (!busy && !waiting.isEmpty()) {
            Request request = waiting.remove();
            Medium medium = request.from.medium();
            Optional<String> reply = device.answer(request.message, medium, loop.now());
            double seconds = timing == Timing.REAL ? realSeconds(request, reply.orElse("")) : 0;
            if (seconds > 0) {
                busy = true;
                loop.at(loop.now() + seconds, () -> {
                    busy = false;
                    work();
                });
            }
            reply.ifPresent(text -> request.from.reply(
                    replyFaults.spoil(
                            request.message, text, device.framing(medium).replyEnd(), device.hasMeasured()),
                    seconds + replyFaults.delaySeconds(request.message),
                    request.replyTo));
        }
    }

    private double realSeconds(Request request, String reply) {
        int bytes = request.from.medium() == Medium.SERIAL ? request.message.length() + reply.length() + 2 : 0;
        return device.busySeconds() + bytes * SERIAL_BYTE_SECONDS;
    }
}
