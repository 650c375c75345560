package org.cellbench.simulator.internal.link;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;

/** The server's side of ONC RPC version 2 over TCP, for one program. */
abstract class RpcConnection implements Protocol {
    private static final int LAST_FRAGMENT = 0x80000000;
    private static final int LONGEST_CALL = 1 << 16;
    private static final int RPC_VERSION = 2;
    private static final int CALL = 0;
    private static final int REPLY = 1;
    private static final int SUCCESS = 0;
    private static final int PROGRAM_UNAVAILABLE = 1;
    private static final int PROGRAM_MISMATCH = 2;
    private static final int PROCEDURE_UNAVAILABLE = 3;
    private static final int GARBAGE_ARGUMENTS = 4;

    private final Line line;
    private final int program;
    private final int version;
    private final StringBuilder input = new StringBuilder();
    private final StringBuilder call = new StringBuilder();

    RpcConnection(Line line, int program, int version) {
        this.line = line;
        this.program = program;
        this.version = version;
    }

    /** Carries out a procedure, whose result may come later. Returns false if there is no such procedure. */
    abstract boolean serve(int procedure, ByteBuffer arguments, double since, Consumer<Packet> result);

    @Override
    public final void receive(String bytes, double since) {
        input.append(bytes);
        while (input.length() >= Integer.BYTES) {
            int mark = Packet.buffer(input.substring(0, Integer.BYTES)).getInt();
            int length = mark & ~LAST_FRAGMENT;
            if (length > LONGEST_CALL - call.length()) {
                line.hangUp();
                return;
            } else if (input.length() < Integer.BYTES + length) {
                return;
            }
            call.append(input, Integer.BYTES, Integer.BYTES + length);
            input.delete(0, Integer.BYTES + length);
            if ((mark & LAST_FRAGMENT) != 0) {
                ByteBuffer whole = Packet.buffer(call);
                call.setLength(0);
                dispatch(whole, since);
            }
        }
    }

    private void dispatch(ByteBuffer message, double since) {
        int id = message.remaining() < Integer.BYTES ? 0 : message.getInt();
        try {
            if (message.getInt() != CALL || message.getInt() != RPC_VERSION) {
                line.hangUp();
                return;
            }
            int calledProgram = message.getInt();
            int calledVersion = message.getInt();
            int procedure = message.getInt();
            skipAuthentication(message);
            skipAuthentication(message);
            if (calledProgram != program) {
                reply(id, PROGRAM_UNAVAILABLE, new Packet());
            } else if (calledVersion != version) {
                reply(id, PROGRAM_MISMATCH, new Packet().words(version, version));
            } else if (procedure == 0) {
                reply(id, SUCCESS, new Packet());
            } else if (!serve(procedure, message, since, result -> reply(id, SUCCESS, result))) {
                reply(id, PROCEDURE_UNAVAILABLE, new Packet());
            }
        } catch (BufferUnderflowException e) {
            reply(id, GARBAGE_ARGUMENTS, new Packet());
        }
    }

    private static void skipAuthentication(ByteBuffer message) {
        message.getInt();
        Packet.takeOpaque(message);
    }

    private void reply(int id, int status, Packet result) {
        // The three zeros: accepted, and an empty verifier of no flavour.
        String body = new Packet()
                .words(id, REPLY, 0, 0, 0, status)
                .raw(result.bytes())
                .bytes();
        line.send(new Packet().words(LAST_FRAGMENT | body.length()).raw(body).bytes());
    }
}
