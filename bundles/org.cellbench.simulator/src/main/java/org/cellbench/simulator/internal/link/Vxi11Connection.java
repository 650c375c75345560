package org.cellbench.simulator.internal.link;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.cellbench.simulator.internal.device.Medium;
import org.cellbench.simulator.internal.scpi.Flag;

/** One client's connection to the VXI-11 core channel. There is no abort or interrupt channel. */
final class Vxi11Connection extends RpcConnection {
    static final int PROGRAM = 0x0607AF;
    /** Small, as on many instruments, so that a client has to split long writes. */
    private static final int MOST_WRITTEN = 1024;

    private static final int MOST_LINKS = 64;

    private static final int CREATE_LINK = 10;
    private static final int WRITE = 11;
    private static final int READ = 12;
    private static final int READ_STATUS = 13;
    private static final int CLEAR = 15;
    private static final int LOCK = 18;
    private static final int UNLOCK = 19;
    private static final int ENABLE_SERVICE_REQUEST = 20;
    private static final int DESTROY_LINK = 23;

    private static final int NOT_ACCESSIBLE = 3;
    private static final int BAD_LINK = 4;
    private static final int BAD_PARAMETER = 5;
    private static final int NOT_SUPPORTED = 8;
    private static final int OUT_OF_RESOURCES = 9;
    private static final int LOCKED = 11;
    private static final int NO_LOCK = 12;
    private static final int TIMEOUT = 15;

    private static final int END_FLAG = 8;
    private static final int TERMINATOR_FLAG = 128;

    private final Line line;
    private final Map<String, Responder> devices;
    private final Map<Responder, Mailbox> locks;
    private final Map<Integer, Mailbox> links = new HashMap<>();
    private int linksMade;

    /** All connections to one server share its {@code devices}, by name in lower case, and its {@code locks}. */
    Vxi11Connection(Line line, Map<String, Responder> devices, Map<Responder, Mailbox> locks) {
        super(line, PROGRAM, 1);
        this.line = line;
        this.devices = devices;
        this.locks = locks;
    }

    @Override
    boolean serve(int procedure, ByteBuffer arguments, double since, Consumer<Packet> result) {
        if (procedure == CREATE_LINK) {
            result.accept(createLink(arguments));
            return true;
        } else if (procedure < CREATE_LINK || (procedure > ENABLE_SERVICE_REQUEST && procedure != DESTROY_LINK)) {
            return false;
        }
        int id = arguments.getInt();
        Mailbox link = links.get(id);
        if (link == null) {
            result.accept(failure(procedure, BAD_LINK));
        } else if (link.isDead()) {
            return true;
        } else if (procedure == DESTROY_LINK) {
            destroy(link);
            links.remove(id);
            result.accept(new Packet().words(0));
        } else if (procedure != UNLOCK && isLockedAgainst(link)) {
            result.accept(failure(procedure, LOCKED));
        } else if (procedure == READ) {
            read(link, arguments, result);
        } else {
            result.accept(procedure == WRITE ? write(link, arguments, since) : control(procedure, link));
        }
        return true;
    }

    private Packet createLink(ByteBuffer arguments) {
        arguments.getInt();
        boolean lock = arguments.getInt() != 0;
        arguments.getInt();
        Responder device = devices.get(Packet.takeOpaque(arguments).toLowerCase(Locale.ROOT));
        if (device == null || !device.isReachable()) {
            return new Packet().words(NOT_ACCESSIBLE, 0, 0, 0);
        } else if (links.size() == MOST_LINKS || (lock && locks.containsKey(device))) {
            return new Packet().words(links.size() == MOST_LINKS ? OUT_OF_RESOURCES : LOCKED, 0, 0, 0);
        }
        Mailbox link = new Mailbox(device, Medium.LAN, line::hangUp);
        links.put(++linksMade, link);
        if (lock) {
            locks.put(device, link);
        }
        return new Packet().words(0, linksMade, 0, MOST_WRITTEN);
    }

    private static Packet write(Mailbox link, ByteBuffer arguments, double since) {
        skipTimeouts(arguments);
        boolean end = (arguments.getInt() & END_FLAG) != 0;
        String data = Packet.takeOpaque(arguments);
        if (data.length() > MOST_WRITTEN || !link.responder().isListening()) {
            return failure(WRITE, data.length() > MOST_WRITTEN ? BAD_PARAMETER : TIMEOUT);
        }
        link.write(data, since, end);
        return new Packet().words(0, data.length());
    }

    private static void skipTimeouts(ByteBuffer arguments) {
        arguments.getLong();
    }

    private static void read(Mailbox link, ByteBuffer arguments, Consumer<Packet> result) {
        int most = (int) Math.min(Integer.MAX_VALUE, Integer.toUnsignedLong(arguments.getInt()));
        double timeoutSeconds = Integer.toUnsignedLong(arguments.getInt()) / 1000.0;
        arguments.getInt();
        boolean stops = (arguments.getInt() & TERMINATOR_FLAG) != 0;
        int stop = arguments.getInt() & 0xFF;
        link.read(
                most,
                stops ? stop : -1,
                timeoutSeconds,
                got -> result.accept(got.map(piece -> {
                            int reason = Flag.bit(0, piece.bytes().length() == most)
                                    | Flag.bit(1, stops && piece.bytes().endsWith(Character.toString(stop)))
                                    | Flag.bit(2, piece.end());
                            return new Packet().words(0, reason).opaque(piece.bytes());
                        })
                        .orElseGet(() -> failure(READ, TIMEOUT))));
    }

    private Packet control(int procedure, Mailbox link) {
        int error = 0;
        switch (procedure) {
            case READ_STATUS -> {
                return new Packet().words(0, link.statusByte());
            }
            case CLEAR -> link.clear();
            case LOCK -> locks.put(link.responder(), link);
            case UNLOCK -> error = locks.remove(link.responder(), link) ? 0 : NO_LOCK;
            case ENABLE_SERVICE_REQUEST -> error = NOT_SUPPORTED;
            default -> {
                // Trigger, remote and local change nothing here.
            }
        }
        return new Packet().words(error);
    }

    private boolean isLockedAgainst(Mailbox link) {
        return !locks.getOrDefault(link.responder(), link).equals(link);
    }

    /** An error, and zeros for the rest of what the procedure returns. */
    private static Packet failure(int procedure, int error) {
        int zeros = procedure == READ ? 2 : procedure == WRITE || procedure == READ_STATUS ? 1 : 0;
        return new Packet().words(error).words(new int[zeros]);
    }

    private void destroy(Mailbox link) {
        locks.remove(link.responder(), link);
        link.close();
    }

    @Override
    public void closed() {
        links.values().forEach(this::destroy);
    }
}
