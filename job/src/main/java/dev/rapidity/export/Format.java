package dev.rapidity.export;

import dev.rapidity.BadInputException;
import dev.rapidity.files.WholeFile;
import dev.rapidity.store.Snapshot;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** The formats that snapshots can be exported in. None holds more than a few layers of the mesh in memory. */
public enum Format {
    CSV,
    VTK,
    XDMF;

    /**
     * Writes CSV to the file {@code to}. The others write a file a snapshot and an index: into the folder {@code to},
     * or beside it, if it is named like an index. Returns the file to open.
     */
    public Path export(Configuration hadoop, List<Snapshot> snapshots, Path to, String... fields) throws IOException {
        List<Source> sources = new ArrayList<>();
        for (Snapshot snapshot : snapshots) sources.add(Source.of(hadoop, snapshot, List.of(fields)));
        if (this == CSV) {
            WholeFile.write(hadoop, to, out -> Csv.write(sources, out));
            return to;
        }
        String name = to.getName().toLowerCase(Locale.ROOT);
        if (this == VTK && name.endsWith(".vts") && snapshots.size() == 1) {
            WholeFile.write(hadoop, to, out -> writeData(sources.get(0), out));
            return to;
        }
        boolean namesIndex = this == VTK ? name.endsWith(".pvd") : name.endsWith(".xdmf") || name.endsWith(".xmf");
        Path index = namesIndex ? to : new Path(folder(hadoop, to), this == VTK ? "run.pvd" : "run.xdmf");
        // An XDMF reader takes a colon for the end of a file's name, and drops spaces at its start.
        String stem = index.getName().replaceFirst("\\.[^.]*$", "").replaceAll("[:\\p{Cntrl}]|^\\s", "_");
        Map<String, Source> files = new LinkedHashMap<>();
        for (Source source : sources) {
            String file = String.format(
                    Locale.ROOT, "%s-%04d.%s", stem, source.snapshot().number(), this == VTK ? "vts" : "h5");
            WholeFile.write(hadoop, new Path(index.getParent(), file), out -> writeData(source, out));
            files.put(file, source);
        }
        WholeFile.write(hadoop, index, this == VTK ? out -> Vtk.index(files, out) : out -> Xdmf.index(files, out));
        return index;
    }

    private void writeData(Source source, OutputStream out) throws IOException {
        if (this == VTK) {
            Vtk.grid(source, out);
        } else {
            Hdf5.write(source, out);
        }
    }

    private Path folder(Configuration hadoop, Path to) throws IOException {
        FileSystem files = to.getFileSystem(hadoop);
        if (files.exists(to) ? files.getFileStatus(to).isFile() : to.getName().matches("(?i).*\\.(vts|vtk|h5|hdf5)")) {
            throw new BadInputException("This export is several files, and " + to + " names one. Give a folder, or the"
                    + " name of the index, ending in " + (this == VTK ? ".pvd." : ".xdmf."));
        }
        return to;
    }
}
