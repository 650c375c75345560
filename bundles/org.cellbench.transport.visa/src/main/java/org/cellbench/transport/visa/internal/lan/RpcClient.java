package org.cellbench.transport.visa.internal.lan;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;

/** Calls one ONC RPC program over TCP (RFC 5531), with a bound on the size and the time of each reply. */
final class RpcClient implements AutoCloseable {
    private static final int RPC_VERSION = 2;
    private static final int LAST_FRAGMENT = 0x8000_0000;
    private static final int LONGEST_REPLY = 1 << 20;
    private static final int MOST_FRAGMENTS = 1024;
    private static final int HEADER_WORDS = 10;
    private static final int REPLY = 1;

    private final Connection connection;
    private final int program;
    private final int version;
    private int transaction;

    /** Takes a procedure's results apart. */
    interface Results<T> {
        T read(ByteBuffer reply) throws IOException;
    }

    RpcClient(Connection connection, int program, int version) {
        this.connection = connection;
        this.program = program;
        this.version = version;
    }

    /** XDR for some words. */
    static byte[] words(int... values) {
        ByteBuffer xdr = ByteBuffer.allocate(Integer.BYTES * values.length);
        xdr.asIntBuffer().put(values);
        return xdr.array();
    }

    /** XDR for some words and then a string or data, which is where every procedure here has it. */
    static byte[] wordsAnd(byte[] data, int... values) {
        return ByteBuffer.allocate(Integer.BYTES * (values.length + 1) + padded(data.length))
                .put(words(values))
                .putInt(data.length)
                .put(data)
                .array();
    }

    static byte[] opaque(ByteBuffer xdr) {
        int length = xdr.getInt();
        if (length < 0 || length > xdr.remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] data = new byte[length];
        xdr.get(data).position(Math.min(xdr.limit(), xdr.position() + padded(length) - length));
        return data;
    }

    <T> T call(int procedure, byte[] arguments, long deadline, Results<T> results) throws IOException {
        int length = Integer.BYTES * HEADER_WORDS + arguments.length;
        // The four zeros are empty credentials and an empty verifier.
        connection.write(ByteBuffer.allocate(Integer.BYTES + length)
                .putInt(LAST_FRAGMENT | length)
                .put(words(++transaction, 0, RPC_VERSION, program, version, procedure, 0, 0, 0, 0))
                .put(arguments)
                .array());
        try {
            ByteBuffer reply = record(deadline);
            if (reply.getInt() != transaction || reply.getInt() != REPLY || reply.getInt() != 0) {
                throw notVxi11();
            }
            reply.getInt();
            opaque(reply);
            if (reply.getInt() != 0) {
                throw notVxi11();
            }
            return results.read(reply);
        } catch (BufferUnderflowException cutShort) {
            throw notVxi11();
        }
    }

    @Override
    public void close() {
        connection.close();
    }

    private ByteBuffer record(long deadline) throws IOException {
        ByteArrayOutputStream record = new ByteArrayOutputStream();
        for (int fragments = 0; fragments < MOST_FRAGMENTS; fragments++) {
            int mark = connection.read(Integer.BYTES, deadline).getInt();
            int length = mark & ~LAST_FRAGMENT;
            if (length > LONGEST_REPLY - record.size()) {
                break;
            }
            record.writeBytes(connection.read(length, deadline).array());
            if ((mark & LAST_FRAGMENT) != 0) {
                return ByteBuffer.wrap(record.toByteArray());
            }
        }
        throw notVxi11();
    }

    private static int padded(int length) {
        return (length + 3) & ~3;
    }

    private static IOException notVxi11() {
        return new IOException("What answers there does not speak VXI-11. If it is a raw socket, write the address as"
                + " TCPIP::host::port::SOCKET.");
    }
}
