package org.cellbench.text.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.cellbench.text.TextFile;

/** Unpacks gzip, and turns UTF-16 and UTF-32 into UTF-8, so that a table can be split byte by byte. */
final class Utf8Stream extends InputStream {
    private static final int CHUNK = 1 << 16;
    private static final int TELLING_BYTES = 4;

    private final Reader reader;
    private final char[] chars = new char[CHUNK + 1];
    private ByteBuffer encoded = ByteBuffer.allocate(0);

    private Utf8Stream(Reader reader) {
        this.reader = reader;
    }

    /** Text of one byte a character passes unchanged: each cell of it is decoded when it is asked for. */
    static InputStream of(InputStream raw) throws IOException {
        InputStream in = new BufferedInputStream(raw);
        byte[] start = peek(in);
        if (start.length > 1 && start[0] == 0x1F && start[1] == (byte) 0x8B) {
            in = new BufferedInputStream(new GZIPInputStream(in, CHUNK));
            start = peek(in);
        }
        Optional<Charset> wide = TextFile.wideCharset(start);
        return wide.isPresent() ? new Utf8Stream(new InputStreamReader(in, wide.get())) : in;
    }

    private static byte[] peek(InputStream in) throws IOException {
        in.mark(TELLING_BYTES);
        byte[] start = in.readNBytes(TELLING_BYTES);
        in.reset();
        return start;
    }

    @Override
    public int read() throws IOException {
        return refill() ? encoded.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (!refill()) {
            return -1;
        }
        int count = Math.min(length, encoded.remaining());
        encoded.get(into, offset, count);
        return count;
    }

    private boolean refill() throws IOException {
        if (!encoded.hasRemaining()) {
            int count = reader.read(chars, 0, CHUNK);
            if (count < 0) {
                return false;
            }
            if (Character.isHighSurrogate(chars[count - 1]) && reader.read(chars, count, 1) > 0) {
                count++;
            }
            encoded = StandardCharsets.UTF_8.encode(CharBuffer.wrap(chars, 0, count));
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
