package dev.rapidity.store;

import dev.rapidity.BadInputException;
import dev.rapidity.contents.Column;
import dev.rapidity.contents.Contents;
import java.io.IOException;
import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/** A whole snapshot in its files. It holds none of the points: {@link #scan} streams them. */
public final class Snapshot implements Serializable {
    private final Path folder;
    private final int number;
    private final SnapshotFooter footer;
    private final List<SnapshotPart> parts;

    /** Takes the points of a scan. The array is used again for the next point. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int i, int j, int k, double[] values) throws IOException;
    }

    Snapshot(Path folder, int number, SnapshotFooter footer, List<SnapshotPart> parts) {
        this.folder = folder;
        this.number = number;
        this.footer = footer;
        this.parts =
                parts.stream().sorted(Comparator.comparingInt(SnapshotPart::i)).toList();
    }

    public Path folder() {
        return folder;
    }

    /** The directory of its run. */
    public Path run() {
        return folder.getParent().getParent();
    }

    public int number() {
        return number;
    }

    public double time() {
        return footer.time();
    }

    public Domain grid() {
        return footer.grid();
    }

    public Contents contents() {
        return footer.contents();
    }

    /**
     * Visits every point in the mesh's order, i fastest, whatever the tiling was, with the values of these distinct
     * columns. Only the parts that meet the current plane are open.
     */
    public void scan(Configuration hadoop, List<Column> columns, Visitor visitor) throws IOException {
        scan(hadoop, columns, 0, grid().layers(), visitor);
    }

    /** Likewise those from one layer across the last axis to before another. */
    public void scan(Configuration hadoop, List<Column> columns, int from, int to, Visitor visitor) throws IOException {
        int[] lower = new int[3];
        int[] upper = {grid().points(0), grid().points(1), grid().points(2)};
        lower[grid().dimensions() - 1] = from;
        upper[grid().dimensions() - 1] = to;
        Map<SnapshotPart, PartDecoder> open = new HashMap<>();
        double[] values = new double[columns.size()];
        try {
            for (int k = lower[2]; k < upper[2]; k++) {
                List<SnapshotPart> plane = meetingPlane(k);
                for (int j = lower[1]; j < upper[1]; j++) {
                    for (SnapshotPart part : meetingRow(plane, j)) {
                        int first = Math.max(part.i(), lower[0]);
                        int end = Math.min(part.i() + part.ni(), upper[0]);
                        if (first >= end) continue;
                        PartDecoder decoder = open.get(part);
                        if (decoder == null) {
                            decoder = new PartDecoder(
                                    hadoop,
                                    new Path(folder, part.fileName()),
                                    contents().labels(columns));
                            open.put(part, decoder);
                            decoder.skip(
                                    ((k - part.k()) * (long) part.nj() + j - part.j()) * part.ni() + first - part.i());
                        }
                        for (int i = first; i < end; i++) {
                            decoder.next(values);
                            visitor.visit(i, j, k, values);
                        }
                        if (j == part.j() + part.nj() - 1 && k == part.k() + part.nk() - 1) {
                            open.remove(part);
                            decoder.close();
                        }
                    }
                }
            }
        } finally {
            for (PartDecoder decoder : open.values()) {
                decoder.close();
            }
        }
    }

    private List<SnapshotPart> meetingPlane(int k) {
        return parts.stream().filter(p -> p.k() <= k && k < p.k() + p.nk()).toList();
    }

    private List<SnapshotPart> meetingRow(List<SnapshotPart> plane, int j) {
        List<SnapshotPart> row =
                plane.stream().filter(p -> p.j() <= j && j < p.j() + p.nj()).toList();
        int end = 0;
        for (SnapshotPart part : row) {
            end = part.i() == end ? end + part.ni() : -1;
        }
        if (end != grid().points(0)) {
            throw new BadInputException("The files in " + folder + " overlap or leave gaps. Were two runs mixed?");
        }
        return row;
    }

    /** Tells it from the snapshots of other runs, and stays with a copy. */
    public String tag() {
        return parts.stream().map(SnapshotPart::tag).sorted().findFirst().orElseThrow();
    }
}
