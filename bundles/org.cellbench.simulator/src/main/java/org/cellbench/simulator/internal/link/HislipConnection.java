package org.cellbench.simulator.internal.link;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.stream.IntStream;
import org.cellbench.simulator.internal.device.Medium;
import org.jspecify.annotations.Nullable;

/** One of the two connections of a HiSLIP 1.0 session in synchronized mode. Its first message says which. */
final class HislipConnection implements Protocol {
    private static final int HEADER_BYTES = 16;
    private static final int MOST_PAYLOAD = 1 << 16;
    private static final int VERSION = 0x0100;
    private static final int VENDOR = ('C' << 8) | 'B';
    private static final int FIRST_VENDOR_TYPE = 128;

    private static final int INITIALIZE = 0;
    private static final int FATAL_ERROR = 2;
    private static final int ERROR = 3;
    private static final int LOCK = 4;
    private static final int DATA = 6;
    private static final int DATA_END = 7;
    private static final int CLEAR_COMPLETE = 8;
    private static final int REMOTE_LOCAL = 10;
    private static final int TRIGGER = 12;
    private static final int MAXIMUM_SIZE = 15;
    private static final int ASYNC_INITIALIZE = 17;
    private static final int ASYNC_CLEAR = 19;
    private static final int STATUS_QUERY = 21;
    private static final int ASYNC_CLEAR_ACKNOWLEDGE = 23;
    private static final int LOCK_INFO = 24;

    /** What the two connections share. */
    static final class Session {
        private final int id;
        private final Line synchronous;
        private final Conversation conversation;
        private @Nullable Line asynchronous;
        private int clientPayload = MOST_PAYLOAD;
        private boolean clearing;

        private Session(int id, Line synchronous, Responder responder) {
            this.id = id;
            this.synchronous = synchronous;
            conversation = responder.open(Medium.LAN, synchronous::hangUp);
        }
    }

    private record Message(int type, int parameter, String payload) {}

    private final Line line;
    private final Responder responder;
    private final Map<Integer, Session> sessions;
    private final StringBuilder input = new StringBuilder();
    private @Nullable Session session;

    /** All connections to one instrument share its {@code sessions}. */
    HislipConnection(Line line, Responder responder, Map<Integer, Session> sessions) {
        this.line = line;
        this.responder = responder;
        this.sessions = sessions;
    }

    @Override
    public void receive(String bytes, double since) {
        input.append(bytes);
        while (input.length() >= HEADER_BYTES) {
            ByteBuffer header = Packet.buffer(input.substring(0, HEADER_BYTES));
            long length = header.getLong(8);
            if (input.charAt(0) != 'H' || input.charAt(1) != 'S' || length < 0 || length > MOST_PAYLOAD) {
                fail(1, "Poorly formed message header");
                return;
            } else if (input.length() < HEADER_BYTES + length) {
                return;
            }
            int end = HEADER_BYTES + (int) length;
            Message message = new Message(input.charAt(2), header.getInt(4), input.substring(HEADER_BYTES, end));
            input.delete(0, end);
            serve(message, since);
        }
    }

    private void serve(Message message, double since) {
        if (session == null) {
            initialize(message);
        } else if (session.conversation.isDead()) {
            input.setLength(0);
        } else if (session.asynchronous == null) {
            fail(2, "Attempt to use connection without both channels established");
        } else if (session.synchronous.equals(line)) {
            serveSynchronous(session, message, since);
        } else {
            serveAsynchronous(session, message);
        }
    }

    private void initialize(Message message) {
        Session waiting = sessions.get(message.parameter & 0xFFFF);
        if (message.type == INITIALIZE && message.payload.equalsIgnoreCase("hislip0")) {
            int id = IntStream.iterate(1, next -> next + 1)
                    .filter(next -> !sessions.containsKey(next))
                    .findFirst()
                    .orElseThrow();
            session = new Session(id, line, responder);
            sessions.put(id, session);
            send(INITIALIZE + 1, 0, (VERSION << 16) | id, "");
        } else if (message.type == ASYNC_INITIALIZE && waiting != null && waiting.asynchronous == null) {
            session = waiting;
            waiting.asynchronous = line;
            send(ASYNC_INITIALIZE + 1, 0, VENDOR, "");
        } else {
            fail(3, "Invalid initialization sequence");
        }
    }

    private void serveSynchronous(Session own, Message message, double since) {
        switch (message.type) {
            case DATA, DATA_END -> {
                if (!own.clearing) {
                    own.conversation.receive(
                            message.payload, since, message.type == DATA_END, reply -> reply(own, message, reply));
                }
            }
            case CLEAR_COMPLETE -> {
                own.clearing = false;
                send(CLEAR_COMPLETE + 1, 0, 0, "");
            }
            case TRIGGER, ERROR -> {}
            default -> refuse(message);
        }
    }

    private void reply(Session own, Message query, String reply) {
        int start = 0;
        for (; reply.length() - start > own.clientPayload; start += own.clientPayload) {
            send(DATA, 0, query.parameter, reply.substring(start, start + own.clientPayload));
        }
        send(DATA_END, 0, query.parameter, reply.substring(start));
    }

    /** Most answers have the type that follows the question's. */
    private void serveAsynchronous(Session own, Message message) {
        switch (message.type) {
            case MAXIMUM_SIZE -> {
                long size = message.payload.length() == Long.BYTES
                        ? Packet.buffer(message.payload).getLong()
                        : -1;
                own.clientPayload =
                        size < 0 ? MOST_PAYLOAD : (int) Math.max(1, Math.min(MOST_PAYLOAD, size - HEADER_BYTES));
                send(MAXIMUM_SIZE + 1, 0, 0, new Packet().words(0, MOST_PAYLOAD).bytes());
            }
            case ASYNC_CLEAR -> {
                own.clearing = true;
                own.conversation.clear();
                send(ASYNC_CLEAR_ACKNOWLEDGE, 0, 0, "");
            }
            case STATUS_QUERY -> send(STATUS_QUERY + 1, responder.device().statusByte(), 0, "");
            // Control code 0 refuses a lock, and says that none is held.
            case LOCK, LOCK_INFO, REMOTE_LOCAL -> send(message.type + 1, 0, 0, "");
            case ERROR -> {}
            default -> refuse(message);
        }
    }

    private void refuse(Message message) {
        if (message.type == FATAL_ERROR) {
            line.hangUp();
        } else {
            send(ERROR, message.type >= FIRST_VENDOR_TYPE ? 3 : 1, 0, "Unrecognized message type");
        }
    }

    private void fail(int code, String text) {
        input.setLength(0);
        send(FATAL_ERROR, code, 0, text);
        line.hangUp();
    }

    private void send(int type, int control, int parameter, String payload) {
        int prologue = ('H' << 24) | ('S' << 16) | (type << 8) | control;
        line.send(new Packet()
                .words(prologue, parameter, 0, payload.length())
                .raw(payload)
                .bytes());
    }

    @Override
    public void closed() {
        Session ending = session;
        if (ending != null && sessions.remove(ending.id, ending)) {
            ending.conversation.close();
            ending.synchronous.hangUp();
            if (ending.asynchronous != null) {
                ending.asynchronous.hangUp();
            }
        }
    }
}
