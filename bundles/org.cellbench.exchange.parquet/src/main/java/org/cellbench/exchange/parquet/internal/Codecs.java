package org.cellbench.exchange.parquet.internal;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyCompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;

/** Parquet's compression without Hadoop or native code. It writes Snappy, and reads what pandas and Polars write. */
final class Codecs implements CompressionCodecFactory {
    private static final int LARGEST_PAGE_BYTES = 64 << 20;

    @Override
    public BytesInputCompressor getCompressor(CompressionCodecName name) {
        return new Packer();
    }

    @Override
    public BytesInputDecompressor getDecompressor(CompressionCodecName name) {
        return new Unpacker(name);
    }

    @Override
    public void release() {}

    private static byte[] bytesOf(BytesInput input) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream((int) input.size());
        input.writeAllTo(bytes);
        return bytes.toByteArray();
    }

    private static final class Packer implements BytesInputCompressor {
        private final SnappyCompressor snappy = new SnappyCompressor();

        @Override
        public BytesInput compress(BytesInput page) throws IOException {
            byte[] plain = bytesOf(page);
            byte[] packed = new byte[snappy.maxCompressedLength(plain.length)];
            return BytesInput.from(packed, 0, snappy.compress(plain, 0, plain.length, packed, 0, packed.length));
        }

        @Override
        public CompressionCodecName getCodecName() {
            return CompressionCodecName.SNAPPY;
        }

        @Override
        public void release() {}
    }

    private record Unpacker(CompressionCodecName name) implements BytesInputDecompressor {
        @Override
        public BytesInput decompress(BytesInput page, int size) throws IOException {
            return name == CompressionCodecName.UNCOMPRESSED ? page : BytesInput.from(unpack(bytesOf(page), size));
        }

        @Override
        public void decompress(ByteBuffer page, int packedSize, ByteBuffer into, int size) throws IOException {
            byte[] packed = new byte[packedSize];
            page.get(packed);
            into.put(unpack(packed, size));
        }

        private byte[] unpack(byte[] packed, int size) throws IOException {
            if (size > LARGEST_PAGE_BYTES) {
                throw new IOException("a page of it is larger than 64 MiB");
            }
            return switch (name) {
                case UNCOMPRESSED -> packed;
                case SNAPPY -> unpack(new SnappyDecompressor(), packed, size);
                case ZSTD -> unpack(new ZstdDecompressor(), packed, size);
                case LZ4_RAW -> unpack(new Lz4Decompressor(), packed, size);
                case GZIP -> {
                    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
                        yield in.readNBytes(size);
                    }
                }
                default -> throw new IOException("it is packed with " + name + "; Snappy, zstd, LZ4 and gzip are read");
            };
        }

        private static byte[] unpack(Decompressor codec, byte[] packed, int size) {
            byte[] plain = new byte[size];
            codec.decompress(packed, 0, packed.length, plain, 0, size);
            return plain;
        }

        @Override
        public void release() {}
    }
}
