package dev.rapidity.store;

import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.DOUBLE;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT32;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.util.HadoopOutputFile;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/**
 * Turns a tile's arrays into a Parquet file; a record is the offset of a point. Nothing is compressed: a flow's digits
 * hardly shrink, and Parquet's dictionaries already take care of the constant columns.
 */
final class PartEncoder extends WriteSupport<Integer> {

    /** A reader that merges tiles holds one row group of each. */
    private static final long ROW_GROUP_BYTES = 4 << 20;

    private final SnapshotFooter footer;
    private final SnapshotPart part;
    private final MessageType schema;
    private final List<String> names;
    private final double[] @Nullable [] columns;

    @SuppressWarnings("NullAway.Init") // Parquet hands it over before the first record.
    private RecordConsumer record;

    PartEncoder(SnapshotFooter footer, SnapshotPart part, Map<String, double[]> labelled) {
        this.footer = footer;
        this.part = part;
        List<String> labels = footer.contents().labels();
        schema = schema(labels);
        names = schema.getFields().stream().map(field -> field.getName()).toList();
        columns = new double[labels.size()][];
        for (int c = 0; c < columns.length; c++) columns[c] = labelled.get(labels.get(c));
    }

    void write(Configuration hadoop, Path file) throws IOException {
        try (ParquetWriter<Integer> writer = new Builder(HadoopOutputFile.fromPath(file, hadoop))
                .withConf(hadoop)
                .withWriteMode(ParquetFileWriter.Mode.OVERWRITE)
                .withRowGroupSize(ROW_GROUP_BYTES)
                .withMaxPaddingSize(0)
                .build()) {
            for (int point = 0; point < part.size(); point++) {
                writer.write(point);
            }
        }
    }

    @Override
    public WriteContext init(Configuration hadoop) {
        return new WriteContext(schema, footer.pairs());
    }

    @Override
    public void prepareForWrite(RecordConsumer record) {
        this.record = record;
    }

    @Override
    public void write(Integer point) {
        int row = point / part.ni();
        record.startMessage();
        addDouble(0, footer.time());
        addIndex(1, part.i() + point % part.ni());
        addIndex(2, part.j() + row % part.nj());
        addIndex(3, part.k() + row / part.nj());
        for (int c = 0; c < columns.length; c++) {
            double[] column = columns[c];
            addDouble(4 + c, column == null ? 0 : column[point]);
        }
        record.endMessage();
    }

    private void addDouble(int field, double value) {
        record.startField(names.get(field), field);
        record.addDouble(value);
        record.endField(names.get(field), field);
    }

    private void addIndex(int field, int value) {
        record.startField(names.get(field), field);
        record.addInteger(value);
        record.endField(names.get(field), field);
    }

    private static MessageType schema(List<String> labels) {
        Types.MessageTypeBuilder schema = Types.buildMessage();
        schema.required(DOUBLE).named("time");
        List.of("i", "j", "k").forEach(index -> schema.required(INT32).named(index));
        labels.forEach(label -> schema.required(DOUBLE).named(label));
        return schema.named("snapshot");
    }

    private final class Builder extends ParquetWriter.Builder<Integer, Builder> {
        Builder(OutputFile file) {
            super(file);
        }

        @Override
        protected Builder self() {
            return this;
        }

        @Override
        protected WriteSupport<Integer> getWriteSupport(Configuration hadoop) {
            return PartEncoder.this;
        }
    }
}
