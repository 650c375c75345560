package org.cellbench.store.internal.block;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.cellbench.store.Bucket;

/** The summaries of the consecutive parts of something: the slices of a block, or a group of smaller outlines. */
public record Outline(List<Bucket> parts) {
    public Bucket whole() {
        Span whole = new Span();
        parts.forEach(whole::add);
        return whole.toBucket();
    }

    public byte[] toBytes() {
        ByteSink out = new ByteSink();
        ReadingEncoder volts = new ReadingEncoder(out);
        ReadingEncoder amps = new ReadingEncoder(out);
        ReadingEncoder celsius = new ReadingEncoder(out);
        long micros = 0;
        for (Bucket part : parts) {
            out.putUnsigned(part.rows());
            out.putSigned(part.firstMicros() - micros);
            out.putSigned(part.lastMicros() - part.firstMicros());
            micros = part.lastMicros();
            write(part.volts(), volts);
            write(part.amps(), amps);
            write(part.celsius(), celsius);
        }
        return out.toArray();
    }

    public static Outline fromBytes(byte[] bytes) {
        ByteSource in = new ByteSource(ByteBuffer.wrap(bytes));
        ReadingDecoder volts = new ReadingDecoder(in);
        ReadingDecoder amps = new ReadingDecoder(in);
        ReadingDecoder celsius = new ReadingDecoder(in);
        List<Bucket> parts = new ArrayList<>();
        long micros = 0;
        while (in.hasMore()) {
            long rows = in.getUnsigned();
            long first = micros + in.getSigned();
            micros = first + in.getSigned();
            parts.add(new Bucket(rows, first, micros, read(volts), read(amps), read(celsius)));
        }
        return new Outline(parts);
    }

    private static void write(Bucket.Range range, ReadingEncoder out) {
        out.write(range.first());
        out.write(range.min());
        out.write(range.max());
        out.write(range.last());
    }

    private static Bucket.Range read(ReadingDecoder in) {
        return new Bucket.Range(in.read(), in.read(), in.read(), in.read());
    }
}
