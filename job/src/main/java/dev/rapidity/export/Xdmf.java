package dev.rapidity.export;

import dev.rapidity.store.Domain;
import dev.rapidity.store.Snapshot;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;

/** The XDMF index that shows HDF5 files to ParaView and VisIt as a curved structured mesh over time, with a cell around each point. */
final class Xdmf {
    private Xdmf() {}

    /** The files are named relative to the index, so that their folder can be moved. */
    static void index(Map<String, Source> files, OutputStream out) throws IOException {
        Xml.document(out, xml -> {
            xml.open("Xdmf", "Version", "2.0").open("Domain");
            xml.open("Grid", "Name", "run", "GridType", "Collection", "CollectionType", "Temporal");
            for (Map.Entry<String, Source> file : files.entrySet()) {
                describe(xml, file.getKey(), file.getValue());
            }
            xml.close().close().close();
        });
    }

    private static void describe(Xml xml, String file, Source source) throws XMLStreamException {
        Snapshot snapshot = source.snapshot();
        Domain grid = snapshot.grid();
        xml.open("Grid", "Name", "mesh", "GridType", "Uniform");
        xml.open("Time", "Value", snapshot.time()).closeWith("");
        connect(xml, grid);
        refer(xml.open("Geometry", "GeometryType", "XYZ"), file, grid, Hdf5.CORNERS);
        for (PointArray field : source.fields(Nodes.OWN)) {
            String type = field.width() == 1 ? "Scalar" : "Vector";
            refer(
                    xml.open("Attribute", "Name", field.name(), "AttributeType", type, "Center", "Cell"),
                    file,
                    grid,
                    field);
        }
        xml.close();
    }

    /** ParaView's older reader finds no cells' values on a structured mesh with a flat axis, and has no such mesh in 1D. */
    private static void connect(Xml xml, Domain grid) throws XMLStreamException {
        int axes = grid.dimensions();
        if (axes > 1) {
            String corners = words(Arrays.stream(Hdf5.shape(grid, Hdf5.CORNERS), 3 - axes, 3));
            xml.open("Topology", "TopologyType", axes + "DSMesh", "Dimensions", corners)
                    .closeWith("");
        } else {
            int cells = grid.points(0);
            xml.open("Topology", "TopologyType", "Polyline", "NodesPerElement", 2, "NumberOfElements", cells)
                    .open("DataItem", "Dimensions", cells + " 2", "NumberType", "Int", "Format", "XML")
                    .closeWith(words(IntStream.range(0, cells).flatMap(cell -> IntStream.of(cell, cell + 1))))
                    .close();
        }
    }

    /** Fills the open element with the array's place in its file, and closes it. */
    private static void refer(Xml xml, String file, Domain grid, PointArray array) throws XMLStreamException {
        String shape = words(Arrays.stream(Hdf5.shape(grid, array)).skip(3L - grid.dimensions()));
        xml.open("DataItem", "Dimensions", shape, "NumberType", "Float", "Precision", 8, "Format", "HDF")
                .closeWith(file + ":/" + Hdf5.datasetName(array.name()))
                .close();
    }

    private static String words(IntStream numbers) {
        return numbers.mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }
}
