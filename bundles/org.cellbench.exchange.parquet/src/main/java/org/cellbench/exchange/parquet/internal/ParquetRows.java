package org.cellbench.exchange.parquet.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Location;
import org.cellbench.core.Numbers;
import org.cellbench.text.table.Rows;
import org.cellbench.text.table.Table;
import org.jspecify.annotations.Nullable;

/** The flat columns of a Parquet file, one row group in memory at a time. Their names are line 1. */
final class ParquetRows implements Rows {
    private static final long LARGEST_GROUP_BYTES = 128 << 20;

    private final ParquetFileReader file;
    private final MessageType schema;
    private final List<ColumnReader> readers = new ArrayList<>();
    private final double[] numbers;
    private final String[] texts;
    private long leftInGroup;
    private int line;

    ParquetRows(Path path) throws IOException {
        file = ParquetFileReader.open(
                new LocalInputFile(path),
                ParquetReadOptions.builder(new PlainParquetConfiguration())
                        .withCodecFactory(new Codecs())
                        .usePageChecksumVerification(true)
                        .build());
        if (file.getRowGroups().stream().anyMatch(group -> group.getCompressedSize() > LARGEST_GROUP_BYTES)) {
            file.close();
            throw new BadInputException(
                    Location.of(path),
                    "A row group is larger than 128 MiB, the limit. Write the file with smaller ones.");
        }
        schema = new MessageType(
                "flat",
                file.getFileMetaData().getSchema().getFields().stream()
                        .filter(field -> field.isPrimitive() && !field.isRepetition(Type.Repetition.REPEATED))
                        .limit(Table.MOST_COLUMNS + 1L)
                        .toList());
        file.setRequestedSchema(schema);
        texts = schema.getFields().stream().map(Type::getName).toArray(String[]::new);
        numbers = new double[texts.length];
        Arrays.fill(numbers, Double.NaN);
    }

    @Override
    public boolean next() throws IOException {
        if (++line == 1) {
            return true;
        }
        try {
            while (leftInGroup == 0) {
                if (!nextGroup()) {
                    return false;
                }
            }
            leftInGroup--;
            for (int column = 0; column < numbers.length; column++) {
                read(column, readers.get(column));
            }
            return true;
        } catch (RuntimeException e) {
            Throwable cause = e.getCause() instanceof IOException known ? known : e;
            throw new IOException("row " + (line - 1) + " cannot be decoded: " + cause.getMessage(), e);
        }
    }

    private boolean nextGroup() throws IOException {
        readers.clear();
        PageReadStore group = file.readNextRowGroup();
        if (group == null) {
            return false;
        }
        ColumnReadStoreImpl columns = new ColumnReadStoreImpl(
                group,
                new DummyRecordConverter(schema).getRootConverter(),
                schema,
                file.getFileMetaData().getCreatedBy());
        schema.getColumns().forEach(column -> readers.add(columns.getColumnReader(column)));
        leftInGroup = group.getRowCount();
        return true;
    }

    private void read(int column, ColumnReader reader) {
        ColumnDescriptor descriptor = reader.getDescriptor();
        LogicalTypeAnnotation meaning = descriptor.getPrimitiveType().getLogicalTypeAnnotation();
        numbers[column] = Double.NaN;
        texts[column] = "";
        if (reader.getCurrentDefinitionLevel() == descriptor.getMaxDefinitionLevel()) {
            switch (descriptor.getPrimitiveType().getPrimitiveTypeName()) {
                case DOUBLE -> numbers[column] = reader.getDouble();
                // By way of its digits, so that 4.2 as a float does not become 4.199999809.
                case FLOAT -> numbers[column] = Double.parseDouble(Float.toString(reader.getFloat()));
                case INT32 -> whole(column, reader.getInteger(), meaning);
                case INT64 -> whole(column, reader.getLong(), meaning);
                case BINARY, FIXED_LEN_BYTE_ARRAY -> {
                    if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
                        numbers[column] = new BigDecimal(
                                        new BigInteger(reader.getBinary().getBytes()), decimal.getScale())
                                .doubleValue();
                    } else {
                        texts[column] = reader.getBinary().toStringUsingUTF8().strip();
                    }
                }
                case BOOLEAN, INT96 -> reader.skip();
            }
        }
        reader.consume();
    }

    private void whole(int column, long value, @Nullable LogicalTypeAnnotation meaning) {
        if (meaning instanceof TimestampLogicalTypeAnnotation stamp) {
            Instant moment =
                    Instant.EPOCH.plus(value, ChronoUnit.valueOf(stamp.getUnit().name()));
            texts[column] = stamp.isAdjustedToUTC()
                    ? moment.toString()
                    : moment.toString().replace("Z", "");
        } else if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
            numbers[column] = BigDecimal.valueOf(value, decimal.getScale()).doubleValue();
        } else {
            numbers[column] = (double) value;
        }
    }

    @Override
    public int line() {
        return line;
    }

    @Override
    public int size() {
        return numbers.length;
    }

    @Override
    public String text(int column) {
        return Double.isNaN(numbers[column]) ? texts[column] : Numbers.significant(numbers[column], 17);
    }

    @Override
    public double number(int column) {
        return Double.isFinite(numbers[column]) ? numbers[column] : Double.NaN;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
