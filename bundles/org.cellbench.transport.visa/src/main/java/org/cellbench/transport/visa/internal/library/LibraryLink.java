package org.cellbench.transport.visa.internal.library;

import com.sun.jna.Pointer;
import java.io.IOException;
import java.util.Arrays;
import org.cellbench.transport.visa.internal.MessageLink;

/** A session of a vendor's VISA library. It takes no lock, so that another process can still switch outputs off. */
final class LibraryLink extends MessageLink {
    private final ResourceManager manager;
    private final Visa visa;
    private final int session;
    private final int usualTimeout;
    private final byte[] piece = new byte[PIECE_BYTES];
    private int timeout;

    private LibraryLink(ResourceManager manager, int session, int usualTimeout) {
        this.manager = manager;
        this.visa = manager.visa();
        this.session = session;
        this.usualTimeout = usualTimeout;
    }

    /** A socket has no mark for a message's end, so its reads must end with the line. */
    static LibraryLink open(ResourceManager manager, String name, boolean socket, int timeoutMillis)
            throws IOException {
        int[] session = {0};
        manager.check(manager.visa().viOpen(manager.session(), name, 0, timeoutMillis, session));
        LibraryLink link = new LibraryLink(manager, session[0], timeoutMillis);
        try {
            if (socket) {
                link.set(Visa.ATTRIBUTE_TERMINATOR_ENABLED, 1);
            }
            return link;
        } catch (IOException e) {
            link.close();
            throw e;
        }
    }

    @Override
    protected void send(byte[] message) throws IOException {
        allow(usualTimeout);
        int[] written = {0};
        manager.check(visa.viWrite(session, message, message.length, written));
        if (written[0] != message.length) {
            manager.check(Visa.ERROR_TIMEOUT);
        }
    }

    @Override
    protected byte[] fetch(int timeoutMillis) throws IOException {
        allow(timeoutMillis);
        int[] count = {0};
        int status = visa.viRead(session, piece, piece.length, count);
        manager.check(status == Visa.ERROR_TIMEOUT ? 0 : status);
        return Arrays.copyOf(piece, Math.max(0, Math.min(piece.length, count[0])));
    }

    @Override
    protected void clearDevice() throws IOException {
        allow(usualTimeout);
        int status = visa.viClear(session);
        manager.check(status == Visa.ERROR_NOT_SUPPORTED ? 0 : status);
    }

    @Override
    protected void release() {
        visa.viClose(session);
    }

    private void allow(int timeoutMillis) throws IOException {
        if (timeoutMillis != timeout) {
            set(Visa.ATTRIBUTE_TIMEOUT, timeoutMillis);
            timeout = timeoutMillis;
        }
    }

    private void set(int attribute, long value) throws IOException {
        manager.check(visa.viSetAttribute(session, attribute, Pointer.createConstant(value)));
    }
}
