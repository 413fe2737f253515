package dev.rapidity.plot;

import dev.rapidity.files.WholeFile;
import dev.rapidity.sampling.Field;
import dev.rapidity.sampling.Sheet;
import dev.rapidity.sampling.SheetReader;
import dev.rapidity.sampling.Slice;
import dev.rapidity.store.Snapshot;
import dev.rapidity.store.Snapshots;
import java.io.IOException;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/** A run's final.png: the density, beside the mesh if that moves; in 3D on the middle slice; in 1D, the density at the mesh's points. */
public final class FinalPicture {
    public static final String FILE = "final.png";

    /** A coarse mesh gets a smaller picture: drawing would else be much of the cost of a sweep's member. */
    private static final int PIXELS_A_POINT = 4;

    private static final int LEAST_SIZE = 260;
    private static final int MOST_SIZE = 540;

    /** A density whose extremes differ by a larger factor is drawn by its logarithm. */
    private static final double WIDE_RANGE = 30;

    private FinalPicture() {}

    public static void write(Configuration hadoop, Path run, boolean meshMoves) throws IOException {
        Snapshot last = new Snapshots(hadoop, run).last();
        Request request = new Request(hadoop, run);
        Drawing image = last.grid().dimensions() == 1 ? line(request, last) : planes(request, last, meshMoves);
        WholeFile.write(hadoop, new Path(run, FILE), out -> Still.PNG.write(image, out));
    }

    /** Whether pictures get their text, for which Java needs a font on the machine. */
    public static boolean hasFonts() {
        return Figure.hasFonts();
    }

    private static Drawing line(Request request, Snapshot last) throws IOException {
        request.mesh = true;
        return Graphs.cuts(request, List.of(last)).paint();
    }

    private static Drawing planes(Request request, Snapshot last, boolean meshMoves) throws IOException {
        Slice slice = Slice.middle(last.grid());
        Sheet density = SheetReader.read(request.hadoop(), last, slice, Field.RHO);
        Span span = Span.of(density.values());
        request.log = span.upper() > WIDE_RANGE * span.lower();
        Sheet sheet = density.map(request::shown);
        Scale bar = new Scale(
                request.shown(Field.RHO.symbol()), Span.of(sheet.values()).opened());
        int points = Math.max(sheet.grid().points(0), sheet.grid().points(1));
        int size = Math.max(LEAST_SIZE, Math.min(MOST_SIZE, PIXELS_A_POINT * points));
        Drawing map = new MapFigure(sheet, List.of(), meshMoves ? size : size * 4 / 3, List.of(bar))
                .colours(List.of(new MapFigure.Shading(sheet, ColourMap.SEQUENTIAL, bar)))
                .finish(Maps.title(request.names().get(0), last, slice));
        return meshMoves
                ? map.joined(
                        new MapFigure(sheet, List.of(), size, List.of())
                                .mesh(Maps.MESH_ALONE)
                                .finish("mesh"),
                        MapFigure.span(sheet, 0).length()
                                > 2 * MapFigure.span(sheet, 1).length())
                : map;
    }
}
