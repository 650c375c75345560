package org.cellbench.transport.visa.internal.lan;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cellbench.transport.visa.internal.MessageLink;
import org.cellbench.transport.visa.internal.lan.HislipChannel.Message;

/** A HiSLIP 1.0 session. In synchronized mode a reply names its query, so a late one is told from the one that is due. */
final class HislipLink extends MessageLink {
    private static final int INITIALIZE = 0;
    private static final int INITIALIZE_RESPONSE = 1;
    private static final int DATA = 6;
    private static final int DATA_END = 7;
    private static final int CLEAR_COMPLETE = 8;
    private static final int CLEAR_ACKNOWLEDGE = 9;
    private static final int MAXIMUM_SIZE = 15;
    private static final int MAXIMUM_SIZE_RESPONSE = 16;
    private static final int ASYNC_INITIALIZE = 17;
    private static final int ASYNC_INITIALIZE_RESPONSE = 18;
    private static final int ASYNC_CLEAR = 19;
    private static final int ASYNC_CLEAR_ACKNOWLEDGE = 23;

    private static final int VERSION_AND_VENDOR = (0x0100 << 16) | ('x' << 8) | 'x';
    private static final int OVERLAPPED = 1;
    private static final int FIRST_ID = 0xFFFF_FF00;
    private static final int ANY_ID = 0xFFFF_FFFF;

    private final HislipChannel synchronous;
    private final HislipChannel asynchronous;
    private int mostWritten;
    private int nextId = FIRST_ID;
    private boolean overlapped;
    private boolean replyDelivered;

    /** Makes one more connection to the server. */
    interface Dialler {
        HislipChannel dial() throws IOException;
    }

    private HislipLink(HislipChannel synchronous, HislipChannel asynchronous) {
        this.synchronous = synchronous;
        this.asynchronous = asynchronous;
    }

    static HislipLink open(Dialler server, String device) throws IOException {
        List<HislipChannel> channels = new ArrayList<>(List.of(server.dial()));
        try {
            channels.get(0).send(INITIALIZE, 0, VERSION_AND_VENDOR, device.getBytes(StandardCharsets.US_ASCII));
            Message welcome = channels.get(0).expect(INITIALIZE_RESPONSE);
            channels.add(server.dial());
            HislipLink link = new HislipLink(channels.get(0), channels.get(1));
            link.negotiate(welcome);
            return link;
        } catch (IOException e) {
            channels.forEach(HislipChannel::close);
            throw e;
        }
    }

    private void negotiate(Message welcome) throws IOException {
        asynchronous.send(ASYNC_INITIALIZE, 0, welcome.parameter() & 0xFFFF, NOTHING);
        asynchronous.expect(ASYNC_INITIALIZE_RESPONSE);
        byte[] ours = ByteBuffer.allocate(Long.BYTES)
                .putLong(HislipChannel.LONGEST_PAYLOAD)
                .array();
        asynchronous.send(MAXIMUM_SIZE, 0, 0, ours);
        ByteBuffer theirs = asynchronous.expect(MAXIMUM_SIZE_RESPONSE).payload();
        long size = theirs.remaining() == Long.BYTES ? theirs.getLong() : 0;
        mostWritten = size > HislipChannel.HEADER_BYTES
                ? (int) Math.min(PIECE_BYTES, size - HislipChannel.HEADER_BYTES)
                : PIECE_BYTES;
        if ((welcome.control() & OVERLAPPED) != 0) {
            // A device clear is the only way to ask for synchronized mode.
            clearDevice();
        }
    }

    @Override
    protected void send(byte[] message) throws IOException {
        for (int from = 0; from < message.length; from += mostWritten) {
            int to = Math.min(message.length, from + mostWritten);
            int type = to == message.length ? DATA_END : DATA;
            synchronous.send(type, replyDelivered ? 1 : 0, nextId, Arrays.copyOfRange(message, from, to));
            replyDelivered = false;
            nextId += 2;
        }
    }

    @Override
    protected byte[] fetch(int timeoutMillis) throws IOException {
        long deadline = Connection.deadline(timeoutMillis);
        do {
            Optional<Message> reply = synchronous.next(deadline).filter(this::isDue);
            if (reply.isPresent()) {
                replyDelivered = reply.get().type() == DATA_END;
                if (reply.get().payload().hasRemaining()) {
                    return reply.get().payload().array();
                }
            }
        } while (deadline - System.nanoTime() > 0);
        return NOTHING;
    }

    /** A server that insists on overlapped mode numbers its replies itself. */
    private boolean isDue(Message message) {
        return (message.type() == DATA || message.type() == DATA_END)
                && (overlapped || message.parameter() == nextId - 2 || message.parameter() == ANY_ID);
    }

    @Override
    protected int discardArrived() throws IOException {
        asynchronous.drain();
        return synchronous.drain();
    }

    @Override
    protected void clearDevice() throws IOException {
        asynchronous.send(ASYNC_CLEAR, 0, 0, NOTHING);
        asynchronous.expect(ASYNC_CLEAR_ACKNOWLEDGE);
        synchronous.send(CLEAR_COMPLETE, 0, 0, NOTHING);
        overlapped = (synchronous.expect(CLEAR_ACKNOWLEDGE).control() & OVERLAPPED) != 0;
        nextId = FIRST_ID;
        replyDelivered = false;
    }

    @Override
    protected void release() {
        synchronous.close();
        asynchronous.close();
    }

    @Override
    protected void abort() {
        release();
    }
}
