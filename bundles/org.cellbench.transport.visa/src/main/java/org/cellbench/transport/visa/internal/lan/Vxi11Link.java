package org.cellbench.transport.visa.internal.lan;

import static org.cellbench.transport.visa.internal.lan.RpcClient.words;
import static org.cellbench.transport.visa.internal.lan.RpcClient.wordsAnd;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.cellbench.transport.visa.internal.MessageLink;

/**
 * A link on a VXI-11 core channel. It takes no lock, so that another process can switch the outputs off if this one
 * hangs.
 */
final class Vxi11Link extends MessageLink {
    static final int PROGRAM = 0x0607AF;
    static final int VERSION = 1;

    private static final int CREATE_LINK = 10;
    private static final int WRITE = 11;
    private static final int READ = 12;
    private static final int CLEAR = 15;
    private static final int DESTROY_LINK = 23;
    private static final int END = 8;

    private static final int NOT_ACCESSIBLE = 3;
    private static final int BAD_LINK = 4;
    private static final int NOT_SUPPORTED = 8;
    private static final int OUT_OF_RESOURCES = 9;
    private static final int LOCKED = 11;
    private static final int TIMEOUT = 15;
    private static final int IO_ERROR = 17;
    private static final int BAD_ADDRESS = 21;

    /** What every instrument must take in one write. It stands in for a limit that makes no sense. */
    private static final int LEAST_WRITE = 1024;

    private static final int FAREWELL_MILLIS = 300;

    private record Created(int id, int mostWritten) {}

    private final RpcClient rpc;
    private final String device;
    private final int timeout;
    private final Created link;

    Vxi11Link(Connection connection, String device, int timeoutMillis) throws IOException {
        this.rpc = new RpcClient(connection, PROGRAM, VERSION);
        this.device = device;
        this.timeout = timeoutMillis;
        int client = (int) ProcessHandle.current().pid();
        byte[] name = device.getBytes(StandardCharsets.US_ASCII);
        this.link = rpc.call(CREATE_LINK, wordsAnd(name, client, 0, 0), deadline(timeout), reply -> {
            check(reply.getInt());
            int id = reply.getInt();
            reply.getInt();
            int most = reply.getInt();
            return new Created(id, most > 0 ? most : LEAST_WRITE);
        });
    }

    @Override
    protected void send(byte[] message) throws IOException {
        long deadline = deadline(timeout);
        for (int sent = 0; sent < message.length; ) {
            byte[] piece = Arrays.copyOfRange(message, sent, sent + Math.min(link.mostWritten, message.length - sent));
            int flags = sent + piece.length == message.length ? END : 0;
            int taken = rpc.call(WRITE, wordsAnd(piece, link.id, timeout, 0, flags), deadline, reply -> {
                check(reply.getInt());
                return reply.getInt();
            });
            if (taken <= 0) {
                check(TIMEOUT);
            }
            sent += Math.min(taken, piece.length);
        }
    }

    @Override
    protected byte[] fetch(int timeoutMillis) throws IOException {
        return rpc.call(READ, words(link.id, PIECE_BYTES, timeoutMillis, 0, 0, 0), deadline(timeoutMillis), reply -> {
            int error = reply.getInt();
            check(error == TIMEOUT ? 0 : error);
            reply.getInt();
            return RpcClient.opaque(reply);
        });
    }

    @Override
    protected void clearDevice() throws IOException {
        int error = rpc.call(CLEAR, words(link.id, 0, 0, timeout), deadline(timeout), ByteBuffer::getInt);
        check(error == NOT_SUPPORTED ? 0 : error);
    }

    /** Some instruments have only a few links, and do not free one whose connection just ends. */
    @Override
    protected void release() {
        try (rpc) {
            rpc.call(DESTROY_LINK, words(link.id), Connection.deadline(FAREWELL_MILLIS), ByteBuffer::getInt);
        } catch (IOException e) {
            // The link is usually closed because it has failed.
        }
    }

    @Override
    protected void abort() {
        rpc.close();
    }

    private static long deadline(int timeoutMillis) {
        return Connection.deadline(timeoutMillis + Connection.GRACE_MILLIS);
    }

    private void check(int error) throws IOException {
        if (error == 0) {
            return;
        }
        throw new IOException(
                switch (error) {
                    case NOT_ACCESSIBLE, BAD_ADDRESS ->
                        "It has no device `" + device + "`. Most instruments use inst0, and a GPIB gateway gpib0,N.";
                    case BAD_LINK -> "The instrument has forgotten the link, as it does when it restarts.";
                    case OUT_OF_RESOURCES ->
                        "It has no free link. Close other programs that use it, or switch it off and on.";
                    case LOCKED -> "Another program has locked it. Close that program.";
                    case TIMEOUT -> "It takes no commands. Check that it is not in a menu, or switch it off and on.";
                    case IO_ERROR -> "It reports a bus error. Behind a gateway, check the GPIB cable and address.";
                    default -> "It reports VXI-11 error " + error + ". Switch it off and on.";
                });
    }
}
