package dev.rapidity.store;

import dev.rapidity.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumException;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.MessageType;

/** Reads some columns of a part point by point, holding one row group of them. */
final class PartDecoder implements Closeable {
    private static final PrimitiveConverter UNUSED = new PrimitiveConverter() {};

    private final Path file;
    private final ParquetFileReader parquet;
    private final List<ColumnDescriptor> columns;
    private final ColumnReader[] readers;
    private long leftInGroup;

    PartDecoder(Configuration hadoop, Path file, List<String> wanted) throws IOException {
        this.file = file;
        this.parquet = open(hadoop, file);
        MessageType stored = parquet.getFileMetaData().getSchema();
        this.columns = wanted.stream()
                .map(column -> stored.getColumnDescription(new String[] {column}))
                .toList();
        this.readers = new ColumnReader[wanted.size()];
        parquet.setRequestedSchema(new MessageType(
                stored.getName(), wanted.stream().map(stored::getType).toList()));
    }

    static SnapshotFooter footer(Configuration hadoop, Path file) throws IOException {
        try (ParquetFileReader parquet = open(hadoop, file)) {
            return SnapshotFooter.of(parquet.getFileMetaData().getKeyValueMetaData(), file);
        }
    }

    /** Before the first point is read. */
    void skip(long points) throws IOException {
        long left = points;
        for (BlockMetaData group : parquet.getRowGroups()) {
            if (group.getRowCount() > left) break;
            left -= group.getRowCount();
            parquet.skipNextRowGroup();
        }
        for (double[] unused = new double[readers.length]; left > 0; left--) next(unused);
    }

    void next(double[] values) throws IOException {
        if (leftInGroup == 0) {
            readGroup();
        }
        leftInGroup--;
        for (int c = 0; c < readers.length; c++) {
            values[c] = readers[c].getDouble();
            readers[c].consume();
        }
    }

    private void readGroup() throws IOException {
        PageReadStore group;
        try {
            group = parquet.readNextRowGroup();
        } catch (RuntimeException | ChecksumException e) {
            throw damaged(file, e);
        }
        if (group == null) {
            throw new BadInputException(file + " holds fewer points than its name says. Was it renamed?");
        }
        for (int c = 0; c < readers.length; c++) {
            readers[c] = new ColumnReaderImpl(columns.get(c), group.getPageReader(columns.get(c)), UNUSED, null);
        }
        leftInGroup = group.getRowCount();
    }

    private static ParquetFileReader open(Configuration hadoop, Path file) throws IOException {
        try {
            return ParquetFileReader.open(
                    HadoopInputFile.fromPath(file, hadoop),
                    HadoopReadOptions.builder(hadoop)
                            .usePageChecksumVerification()
                            .build());
        } catch (RuntimeException | ChecksumException e) {
            throw damaged(file, e);
        }
    }

    private static BadInputException damaged(Path file, Exception cause) {
        return new BadInputException(
                file + " is damaged or cut short. Copy it again, or use another snapshot. (" + cause.getMessage() + ")",
                cause);
    }

    @Override
    public void close() throws IOException {
        parquet.close();
    }
}
