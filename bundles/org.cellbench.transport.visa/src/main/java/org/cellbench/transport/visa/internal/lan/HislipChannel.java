package org.cellbench.transport.visa.internal.lan;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** One of the two connections of a HiSLIP session. It frames messages, and turns the server's errors into words. */
final class HislipChannel {
    static final int HEADER_BYTES = 16;
    static final int LONGEST_PAYLOAD = 1 << 20;

    private static final short PROLOGUE = ('H' << 8) | 'S';
    private static final int FATAL_ERROR = 2;
    private static final int ERROR = 3;
    private static final int BAD_INITIALISATION = 3;
    private static final int TOO_MANY_CLIENTS = 4;
    private static final int LONGEST_QUOTE = 120;

    private final Connection connection;
    private final int patienceMillis;

    record Message(int type, int control, int parameter, ByteBuffer payload) {}

    HislipChannel(Connection connection, int timeoutMillis) {
        this.connection = connection;
        this.patienceMillis = timeoutMillis + Connection.GRACE_MILLIS;
    }

    void send(int type, int control, int parameter, byte[] payload) throws IOException {
        connection.write(ByteBuffer.allocate(HEADER_BYTES + payload.length)
                .putShort(PROLOGUE)
                .put((byte) type)
                .put((byte) control)
                .putInt(parameter)
                .putLong(payload.length)
                .put(payload)
                .array());
    }

    /** Empty if no message begins in time, which leaves the channel in step. */
    Optional<Message> next(long deadline) throws IOException {
        return connection.await(deadline)
                ? Optional.of(receive(Connection.deadline(patienceMillis)))
                : Optional.empty();
    }

    /** Reads past other messages, such as late data and service requests. */
    Message expect(int type) throws IOException {
        long deadline = Connection.deadline(patienceMillis);
        do {
            Message message = receive(deadline);
            if (message.type == type) {
                return message;
            }
        } while (deadline - System.nanoTime() > 0);
        throw new IOException("The instrument does not stop sending. Switch it off and on.");
    }

    /** Drops the messages that have arrived, and gives the size of their payloads. */
    int drain() throws IOException {
        long deadline = Connection.deadline(patienceMillis);
        int bytes = 0;
        while (connection.hasArrived() && bytes < LONGEST_PAYLOAD && deadline - System.nanoTime() > 0) {
            bytes += receive(deadline).payload.remaining();
        }
        return bytes;
    }

    void close() {
        connection.close();
    }

    private Message receive(long deadline) throws IOException {
        ByteBuffer header = connection.read(HEADER_BYTES, deadline);
        if (header.getShort() != PROLOGUE) {
            throw new IOException("What answers there does not speak HiSLIP. Check the port, which is usually 4880.");
        }
        int type = Byte.toUnsignedInt(header.get());
        int control = Byte.toUnsignedInt(header.get());
        int parameter = header.getInt();
        long length = header.getLong();
        if (length < 0 || length > LONGEST_PAYLOAD) {
            throw new IOException("The instrument announced a message of more than 1 MiB. Switch it off and on.");
        }
        Message message = new Message(type, control, parameter, connection.read((int) length, deadline));
        if (type == FATAL_ERROR || type == ERROR) {
            throw new IOException(complaint(message));
        }
        return message;
    }

    private static String complaint(Message error) {
        if (error.type == FATAL_ERROR && error.control == TOO_MANY_CLIENTS) {
            return "It has too many clients. Close other programs that use it.";
        }
        String text = StandardCharsets.US_ASCII.decode(error.payload).toString().replaceAll("[^ -~]", "");
        return "It reports HiSLIP error " + error.control + " ("
                + text.substring(0, Math.min(text.length(), LONGEST_QUOTE))
                + "). "
                + (error.type == FATAL_ERROR && error.control == BAD_INITIALISATION
                        ? "Check the device's name, which is usually hislip0."
                        : "Switch it off and on.");
    }
}
