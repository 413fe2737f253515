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
import org.apache.hadoop.conf.Configuration;

/**
 * A snapshot as an HDF5 file with one contiguous dataset an array. jHDF's own writer wants whole arrays and a local
 * file, so here it encodes only the headers, and the points stream in behind them.
 */
final class Hdf5 {
    /** Where jHDF's superblock says that the root group is. */
    private static final int ROOT = 64;

    /** Each header has this much room, far more than it needs, so that all addresses are known beforehand. */
    private static final int SLOT = 512;

    private Hdf5() {}

    /** The slowest index first: k, j, i, and a vector's component. */
    static int[] shape(Domain grid, PointArray array) {
        int[] shape = {
            grid.points(2), grid.points(1), grid.points(0), array.components().size()
        };
        return Arrays.copyOf(shape, shape[3] == 1 ? 3 : 4);
    }

    static void write(Configuration hadoop, Snapshot snapshot, OutputStream out) throws IOException {
        ByteBuffer headers = ByteBuffer.allocate(
                SLOT * (2 + PointArray.all(snapshot.contents()).size()));
        List<Message> root = new ArrayList<>(List.of(GroupInfoMessage.createBasic(), LinkInfoMessage.createBasic()));
        root.add(AttributeMessage.create("time", new WritableAttributeImpl("time", null, snapshot.time())));
        int slot = 2 * SLOT;
        long end = headers.capacity();
        for (PointArray array : PointArray.all(snapshot.contents())) {
            root.add(LinkMessage.create(array.name(), slot));
            headers.position(slot).put(new ObjectHeaderV2(slot, dataset(snapshot.grid(), array, end)).toBuffer());
            slot += SLOT;
            end += array.bytes(snapshot.grid());
        }
        headers.position(0).put(new SuperblockV2V3().toBuffer(end));
        headers.position(ROOT).put(new ObjectHeaderV2(ROOT, root).toBuffer());
        out.write(headers.array());
        for (PointArray array : PointArray.all(snapshot.contents())) {
            array.write(hadoop, snapshot, out);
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
