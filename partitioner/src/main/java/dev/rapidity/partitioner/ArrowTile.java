package dev.rapidity.partitioner;

import com.google.flatbuffers.FlatBufferBuilder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.Channels;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.arrow.flatbuf.Buffer;
import org.apache.arrow.flatbuf.FieldNode;
import org.apache.arrow.flatbuf.MessageHeader;
import org.apache.arrow.flatbuf.RecordBatch;
import org.apache.arrow.vector.ipc.ReadChannel;
import org.apache.arrow.vector.ipc.WriteChannel;
import org.apache.arrow.vector.ipc.message.IpcOption;
import org.apache.arrow.vector.ipc.message.MessageMetadataResult;
import org.apache.arrow.vector.ipc.message.MessageSerializer;
import org.apache.arrow.vector.types.FloatingPointPrecision;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;

/**
 * A tile as an Arrow IPC stream: one batch of float64 columns, with the region in the schema's metadata. Arrow encodes
 * the headers. The columns go by their offsets, on the heap, where Spark can count them and nothing leaks.
 */
public final class ArrowTile {
    private static final String REGION = "rapidity.region";
    private static final byte[] END = {-1, -1, -1, -1, 0, 0, 0, 0};
    private static final int CHUNK = 1 << 13;

    private record Header(Region region, List<String> names) {}

    private ArrowTile() {}

    static byte[] bytes(Tile tile) {
        byte[] header = header(tile);
        int size = tile.region().size();
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(header.length + bodyBytes(tile) + END.length));
        DoubleBuffer body = bytes.put(header).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
        for (String name : tile.names()) body.put(tile.values(name).view().limit(size));
        return bytes.put(bytes.capacity() - END.length, END).array();
    }

    /** The tile whose columns are these bytes, with no copy. */
    static Tile view(byte[] bytes) {
        ByteArrayInputStream in = new ByteArrayInputStream(bytes);
        try {
            Header header = readHeader(in);
            Map<String, Values> columns = new LinkedHashMap<>();
            int offset = bytes.length - in.available();
            for (String name : header.names()) {
                columns.put(name, new Values(bytes, offset));
                offset += header.region().size() * Double.BYTES;
            }
            return new Tile(header.region(), columns);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void write(Tile tile, OutputStream out) throws IOException {
        out.write(header(tile));
        ByteBuffer chunk = ByteBuffer.allocate(CHUNK * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (String name : tile.names()) {
            DoubleBuffer values = tile.values(name).view();
            for (int from = 0, size = tile.region().size(); from < size; from += CHUNK) {
                int count = Math.min(CHUNK, size - from);
                chunk.asDoubleBuffer().put(0, values, from, count);
                out.write(chunk.array(), 0, count * Double.BYTES);
            }
        }
        out.write(END);
    }

    /** Reads a stored tile to its end, and copies what lies within a region into that region's columns. */
    public static void read(InputStream in, Region region, Map<String, double[]> columns) throws IOException {
        Header header = readHeader(in);
        if (!header.names().containsAll(columns.keySet())) {
            throw new IOException("It has the columns " + header.names() + ", not " + columns.keySet());
        }
        Region stored = header.region();
        Region common = stored.within(region);
        byte[] row = new byte[stored.length(0) * Double.BYTES];
        DoubleBuffer values = new Values(row, 0).view();
        int skipped = common.lower(0) - stored.lower(0);
        for (String name : header.names()) {
            double[] column = columns.get(name);
            for (int k = stored.lower(2); k < stored.upper(2); k++) {
                for (int j = stored.lower(1); j < stored.upper(1); j++) {
                    if (in.readNBytes(row, 0, row.length) < row.length) throw new EOFException("It is cut short");
                    if (column != null && holds(common, 1, j) && holds(common, 2, k)) {
                        values.get(skipped, column, region.index(common.lower(0), j, k), common.length(0));
                    }
                }
            }
        }
        if (!Arrays.equals(in.readNBytes(END.length + 1), END)) throw new IOException("It does not end as it should");
    }

    private static boolean holds(Region region, int axis, int index) {
        return region.length(0) > 0 && region.lower(axis) <= index && index < region.upper(axis);
    }

    static long bodyBytes(Tile tile) {
        return (long) tile.names().size() * tile.region().size() * Double.BYTES;
    }

    private static byte[] header(Tile tile) {
        List<Field> fields = tile.names().stream()
                .map(name -> Field.notNullable(name, new ArrowType.FloatingPoint(FloatingPointPrecision.DOUBLE)))
                .toList();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (WriteChannel channel = new WriteChannel(Channels.newChannel(bytes))) {
            MessageSerializer.serialize(
                    channel, new Schema(fields, Map.of(REGION, tile.region().toString())));
            ByteBuffer batch = batch(tile);
            MessageSerializer.writeMessageBuffer(channel, batch.remaining(), batch, IpcOption.DEFAULT);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Each column has an empty buffer of nulls and one of values. Flatbuffers are built back to front. */
    private static ByteBuffer batch(Tile tile) {
        int count = tile.names().size();
        long size = tile.region().size();
        FlatBufferBuilder builder = new FlatBufferBuilder();
        RecordBatch.startNodesVector(builder, count);
        for (int n = 0; n < count; n++) FieldNode.createFieldNode(builder, size, 0);
        int nodes = builder.endVector();
        RecordBatch.startBuffersVector(builder, 2 * count);
        for (int n = count - 1; n >= 0; n--) {
            Buffer.createBuffer(builder, n * size * Double.BYTES, size * Double.BYTES);
            Buffer.createBuffer(builder, n * size * Double.BYTES, 0);
        }
        int buffers = builder.endVector();
        RecordBatch.startRecordBatch(builder);
        RecordBatch.addLength(builder, size);
        RecordBatch.addNodes(builder, nodes);
        RecordBatch.addBuffers(builder, buffers);
        int batch = RecordBatch.endRecordBatch(builder);
        return MessageSerializer.serializeMessage(
                builder, MessageHeader.RecordBatch, batch, bodyBytes(tile), IpcOption.DEFAULT);
    }

    /** Leaves the stream at the first value. */
    private static Header readHeader(InputStream in) throws IOException {
        ReadChannel channel = new ReadChannel(Channels.newChannel(in));
        Schema schema = MessageSerializer.deserializeSchema(channel);
        MessageMetadataResult batch = MessageSerializer.readMessage(channel);
        String region = schema.getCustomMetadata().get(REGION);
        if (batch == null || region == null) throw new IOException("It is no tile");
        return new Header(
                Region.parse(region),
                schema.getFields().stream().map(Field::getName).toList());
    }
}
