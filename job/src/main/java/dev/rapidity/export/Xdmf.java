package dev.rapidity.export;

import dev.rapidity.store.Domain;
import dev.rapidity.store.Snapshot;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;

/** The XDMF index that shows HDF5 files to ParaView and VisIt as a curved structured mesh over time. */
final class Xdmf {
    private Xdmf() {}

    /** The files are named relative to the index, so that their folder can be moved. */
    static void index(Map<String, Snapshot> files, OutputStream out) throws IOException {
        Xml.document(out, xml -> {
            xml.open("Xdmf", "Version", "2.0").open("Domain");
            xml.open("Grid", "Name", "run", "GridType", "Collection", "CollectionType", "Temporal");
            for (Map.Entry<String, Snapshot> file : files.entrySet()) {
                describe(xml, file.getKey(), file.getValue());
            }
            xml.close().close().close();
        });
    }

    private static void describe(Xml xml, String file, Snapshot snapshot) throws XMLStreamException {
        Domain grid = snapshot.grid();
        xml.open("Grid", "Name", "mesh", "GridType", "Uniform");
        xml.open("Time", "Value", snapshot.time()).closeWith("");
        String points = grid.points(2) + " " + grid.points(1) + " " + grid.points(0);
        xml.open("Topology", "TopologyType", "3DSMesh", "Dimensions", points).closeWith("");
        refer(xml.open("Geometry", "GeometryType", "XYZ"), file, grid, PointArray.POINTS);
        for (PointArray field : PointArray.fields(snapshot.contents())) {
            String type = field.components().size() == 1 ? "Scalar" : "Vector";
            refer(
                    xml.open("Attribute", "Name", field.name(), "AttributeType", type, "Center", "Node"),
                    file,
                    grid,
                    field);
        }
        xml.close();
    }

    /** Fills the open element with the array's place in its file, and closes it. */
    private static void refer(Xml xml, String file, Domain grid, PointArray array) throws XMLStreamException {
        String shape = Arrays.stream(Hdf5.shape(grid, array))
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(" "));
        xml.open("DataItem", "Dimensions", shape, "NumberType", "Float", "Precision", 8, "Format", "HDF")
                .closeWith(file + ":/" + array.name())
                .close();
    }
}
