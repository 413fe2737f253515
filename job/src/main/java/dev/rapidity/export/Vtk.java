package dev.rapidity.export;

import dev.rapidity.store.Domain;
import dev.rapidity.store.Snapshot;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.hadoop.conf.Configuration;

/** VTK's XML formats: a structured grid (.vts) with its arrays appended raw, and a collection over time (.pvd). */
final class Vtk {
    private Vtk() {}

    static void grid(Configuration hadoop, Snapshot snapshot, OutputStream out) throws IOException {
        Domain grid = snapshot.grid();
        String extent = "0 " + (grid.points(0) - 1) + " 0 " + (grid.points(1) - 1) + " 0 " + (grid.points(2) - 1);
        Xml.document(out, xml -> {
            xml.open(
                    "VTKFile",
                    "type",
                    "StructuredGrid",
                    "version",
                    "1.0",
                    "byte_order",
                    "LittleEndian",
                    "header_type",
                    "UInt64");
            xml.open("StructuredGrid", "WholeExtent", extent);
            xml.open("FieldData")
                    .open("DataArray", "type", "Float64", "Name", "TimeValue", "NumberOfTuples", 1, "format", "ascii")
                    .closeWith(snapshot.time())
                    .close();
            xml.open("Piece", "Extent", extent).open("Points");
            long offset = declare(xml, PointArray.POINTS, grid, 0);
            xml.close().open("PointData", "Scalars", "rho", "Vectors", "v");
            for (PointArray field : PointArray.fields(snapshot.contents())) {
                offset = declare(xml, field, grid, offset);
            }
            xml.close().close().close();
            xml.open("AppendedData", "encoding", "raw").flushAfter("_");
            for (PointArray array : PointArray.all(snapshot.contents())) {
                out.write(ByteBuffer.allocate(Long.BYTES)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putLong(array.bytes(grid))
                        .array());
                array.write(hadoop, snapshot, out);
            }
            xml.close().close();
        });
    }

    /** The files are named relative to the index, so that their folder can be moved. */
    static void index(Map<String, Snapshot> files, OutputStream out) throws IOException {
        Xml.document(out, xml -> {
            xml.open("VTKFile", "type", "Collection", "version", "1.0").open("Collection");
            for (Map.Entry<String, Snapshot> file : files.entrySet()) {
                xml.open("DataSet", "timestep", file.getValue().time(), "part", 0, "file", file.getKey())
                        .closeWith("");
            }
            xml.close().close();
        });
    }

    /** Returns where the next array starts: each is led by its length. */
    private static long declare(Xml xml, PointArray array, Domain grid, long offset) throws XMLStreamException {
        int components = array.components().size();
        xml.open(
                        "DataArray",
                        "type",
                        "Float64",
                        "Name",
                        array.name(),
                        "NumberOfComponents",
                        components,
                        "format",
                        "appended",
                        "offset",
                        offset)
                .closeWith("");
        return offset + Long.BYTES + array.bytes(grid);
    }
}
