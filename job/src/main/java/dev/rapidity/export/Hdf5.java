package dev.rapidity.export;

import dev.rapidity.store.Domain;
import dev.rapidity.store.Snapshot;
import io.jhdf.ObjectHeader.ObjectHeaderV2;
import io.jhdf.Superblock.SuperblockV2V3;
import io.jhdf.api.WritableAttributeImpl;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.message.AttributeMessage;
import io.jhdf.object.message.DataLayoutMessage.ContiguousDataLayoutMessage;
import io.jhdf.object.message.DataSpace;
import io.jhdf.object.message.DataSpaceMessage;
import io.jhdf.object.message.DataTypeMessage;
import io.jhdf.object.message.FillValueMessage;
import io.jhdf.object.message.GroupInfoMessage;
import io.jhdf.object.message.LinkInfoMessage;
import io.jhdf.object.message.LinkMessage;
import io.jhdf.object.message.Message;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A snapshot as an HDF5 file with one contiguous dataset an array. jHDF's own writer wants whole arrays and a local
 * file, so here it encodes only the headers, and the points stream in behind them.
 */
final class Hdf5 {
    /** Where jHDF's superblock says that the root group is. */
    private static final int ROOT = 64;

    /** Each header has this much room, far more than it needs, so that all addresses are known beforehand. */
    private static final int SLOT = 512;

    static final PointArray CORNERS = PointArray.places("corners", Nodes.CORNERS);

    private Hdf5() {}

    /** The slowest index first: k, j, i, and a vector's component. */
    static int[] shape(Domain grid, PointArray array) {
        int[] shape = {
            array.nodes().count(grid, 2),
            array.nodes().count(grid, 1),
            array.nodes().count(grid, 0),
            array.width()
        };
        return Arrays.copyOf(shape, shape[3] == 1 ? 3 : 4);
    }

    /** A slash would name a group, and in XDMF a colon another file. */
    static String datasetName(String name) {
        return name.replace("/", "_over_").replaceAll("[^\\p{L}\\d_*^+()-]+", "_");
    }

    static void write(Source source, OutputStream out) throws IOException {
        Snapshot snapshot = source.snapshot();
        List<PointArray> arrays = Stream.concat(
                        Stream.of(PointArray.places("points", Nodes.OWN), CORNERS), source.fields(Nodes.OWN).stream())
                .toList();
        int first = 2 * SLOT
                + arrays.stream()
                                .mapToInt(array ->
                                        64 + 4 * datasetName(array.name()).length())
                                .sum()
                        / SLOT
                        * SLOT;
        ByteBuffer headers = ByteBuffer.allocate(first + SLOT * arrays.size());
        List<Message> root = new ArrayList<>(List.of(GroupInfoMessage.createBasic(), LinkInfoMessage.createBasic()));
        root.add(AttributeMessage.create("time", new WritableAttributeImpl("time", null, snapshot.time())));
        int slot = first;
        long end = headers.capacity();
        for (PointArray array : arrays) {
            root.add(LinkMessage.create(datasetName(array.name()), slot));
            headers.position(slot).put(new ObjectHeaderV2(slot, dataset(snapshot.grid(), array, end)).toBuffer());
            slot += SLOT;
            end += array.bytes(snapshot.grid());
        }
        headers.position(0).put(new SuperblockV2V3().toBuffer(end));
        headers.position(ROOT).put(new ObjectHeaderV2(ROOT, root).toBuffer());
        out.write(headers.array());
        for (PointArray array : arrays) {
            array.write(source.hadoop(), snapshot, out);
        }
    }

    private static List<Message> dataset(Domain grid, PointArray array, long address) {
        int[] shape = shape(grid, array);
        // jHDF takes a shape from an array. In this one all rows are the same row.
        Object outline = new double[shape[shape.length - 1]];
        for (int axis = shape.length - 2; axis >= 0; axis--) {
            Object[] outer = (Object[]) Array.newInstance(outline.getClass(), shape[axis]);
            Arrays.fill(outer, outline);
            outline = outer;
        }
        return List.of(
                DataTypeMessage.create(DataType.fromObject(new double[1])),
                DataSpaceMessage.create(DataSpace.fromObject(outline)),
                FillValueMessage.NO_FILL,
                ContiguousDataLayoutMessage.create(address, array.bytes(grid)));
    }
}
