package dev.rapidity.export;

import dev.rapidity.store.Domain;
import dev.rapidity.store.Snapshot;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

/** VTK's XML formats: a structured grid (.vts) with its arrays appended raw, and a collection over time (.pvd). */
final class Vtk {
    private Vtk() {}

    static void grid(Source source, OutputStream out) throws IOException {
        Snapshot snapshot = source.snapshot();
        Domain grid = snapshot.grid();
        PointArray places = PointArray.places("points", Nodes.TO_THE_FACES);
        List<PointArray> fields = source.fields(places.nodes());
        String extent = IntStream.range(0, 3)
                .mapToObj(a -> "0 " + (places.nodes().count(grid, a) - 1))
                .collect(Collectors.joining(" "));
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
            long offset = declare(xml, places, grid, 0);
            xml.close().open("PointData", "Scalars", "rho", "Vectors", "v");
            for (PointArray field : fields) {
                offset = declare(xml, field, grid, offset);
            }
            xml.close().close().close();
            xml.open("AppendedData", "encoding", "raw").flushAfter("_");
            for (PointArray array :
                    Stream.concat(Stream.of(places), fields.stream()).toList()) {
                out.write(ByteBuffer.allocate(Long.BYTES)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putLong(array.bytes(grid))
                        .array());
                array.write(source.hadoop(), snapshot, out);
            }
            xml.close().close();
        });
    }

    /** The files are named relative to the index, so that their folder can be moved. */
    static void index(Map<String, Source> files, OutputStream out) throws IOException {
        Xml.document(out, xml -> {
            xml.open("VTKFile", "type", "Collection", "version", "1.0").open("Collection");
            for (Map.Entry<String, Source> file : files.entrySet()) {
                xml.open("DataSet", "timestep", file.getValue().snapshot().time(), "part", 0, "file", file.getKey())
                        .closeWith("");
            }
            xml.close().close();
        });
    }

    /** Returns where the next array starts: each is led by its length. */
    private static long declare(Xml xml, PointArray array, Domain grid, long offset) throws XMLStreamException {
        int components = array.width();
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
