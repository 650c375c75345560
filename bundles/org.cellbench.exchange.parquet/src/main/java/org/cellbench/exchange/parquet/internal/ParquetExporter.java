package org.cellbench.exchange.parquet.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.conf.ParquetConfiguration;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.cellbench.analysis.Recording;
import org.cellbench.exchange.BdfTable;
import org.cellbench.exchange.Exporter;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The Battery Data Format's table as Parquet. A value that was not measured is null. */
@Component(property = {"ending=.bdf.parquet", "ending=.parquet"})
public final class ParquetExporter implements Exporter {
    /** A row group is held in memory until it is full. */
    private static final long ROW_GROUP_BYTES = 16 << 20;

    @Override
    public void write(Recording recording, Path file) throws IOException {
        try (Sink sink = new Sink(file)) {
            BdfTable.write(recording, sink);
        }
    }

    private static final class Line {
        private final double[] values;
        private final String stepType;

        Line(double[] values, String stepType) {
            this.values = values;
            this.stepType = stepType;
        }
    }

    private static final class Sink implements BdfTable.Sink, AutoCloseable {
        private final Path file;
        private @Nullable ParquetWriter<Line> writer;

        Sink(Path file) {
            this.file = file;
        }

        @Override
        public void columns(List<BdfTable.Column> columns) throws IOException {
            writer = new Builder(file, new Lines(columns))
                    .withConf(new PlainParquetConfiguration())
                    .withCodecFactory(new Codecs())
                    .withCompressionCodec(CompressionCodecName.SNAPPY)
                    .withRowGroupSize(ROW_GROUP_BYTES)
                    .build();
        }

        @Override
        public void row(double[] values, String stepType) throws IOException {
            Objects.requireNonNull(writer).write(new Line(values, stepType));
        }

        @Override
        public void close() throws IOException {
            if (writer != null) {
                writer.close();
            }
        }
    }

    private static final class Builder extends ParquetWriter.Builder<Line, Builder> {
        private final Lines lines;

        Builder(Path file, Lines lines) {
            super(new LocalOutputFile(file));
            this.lines = lines;
        }

        @Override
        protected Builder self() {
            return this;
        }

        @Override
        protected WriteSupport<Line> getWriteSupport(Configuration unused) {
            return lines;
        }

        @Override
        protected WriteSupport<Line> getWriteSupport(ParquetConfiguration unused) {
            return lines;
        }
    }

    private static final class Lines extends WriteSupport<Line> {
        private final List<BdfTable.Column> columns;
        private @Nullable RecordConsumer consumer;

        Lines(List<BdfTable.Column> columns) {
            this.columns = columns;
        }

        @Override
        public WriteContext init(Configuration unused) {
            return init(new PlainParquetConfiguration());
        }

        @Override
        public WriteContext init(ParquetConfiguration unused) {
            return new WriteContext(
                    new MessageType("bdf", columns.stream().map(Lines::typeOf).toList()), Map.of());
        }

        private static Type typeOf(BdfTable.Column column) {
            return switch (column.type()) {
                case REAL -> Types.optional(PrimitiveTypeName.DOUBLE).named(column.label());
                case WHOLE -> Types.optional(PrimitiveTypeName.INT32).named(column.label());
                case TEXT ->
                    Types.optional(PrimitiveTypeName.BINARY)
                            .as(LogicalTypeAnnotation.stringType())
                            .named(column.label());
            };
        }

        @Override
        public void prepareForWrite(RecordConsumer records) {
            consumer = records;
        }

        @Override
        public void write(Line line) {
            RecordConsumer record = Objects.requireNonNull(consumer);
            record.startMessage();
            for (int i = 0; i < columns.size(); i++) {
                BdfTable.Column column = columns.get(i);
                if (column.type() == BdfTable.Type.TEXT || !Double.isNaN(line.values[i])) {
                    record.startField(column.label(), i);
                    switch (column.type()) {
                        case REAL -> record.addDouble(line.values[i]);
                        case WHOLE -> record.addInteger((int) line.values[i]);
                        case TEXT -> record.addBinary(Binary.fromString(line.stepType));
                    }
                    record.endField(column.label(), i);
                }
            }
            record.endMessage();
        }
    }
}
