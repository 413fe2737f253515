package dev.rapidity.solver;

import dev.rapidity.cases.Case;
import dev.rapidity.cases.Mesh;
import dev.rapidity.kernels.block.Block;
import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Corners;
import dev.rapidity.kernels.lanes.Box;
import dev.rapidity.partitioner.Neighbourhood;
import java.util.Arrays;

/** Puts a tile's points where the formulas of a prescribed mesh have them. */
final class PrescribedMesh {
    private PrescribedMesh() {}

    /** Fills a block's displacement with that at the start. */
    static void place(Case subject, Block mesh) {
        double[][] displacement = Blocks.arrays(mesh, subject.columns().displacement());
        for (double[] column : displacement) Arrays.fill(column, 0);
        towards(subject, mesh.box(), subject.timing().start(), displacement);
    }

    /** Fills a block's move with the way from where the points are to where they will be at a time. */
    static void move(Case subject, Neighbourhood before, Block move, double time) {
        double[][] columns = Blocks.arrays(move, subject.columns().move());
        for (int axis = 0; axis < columns.length; axis++) before.readOwn(Columns.DISPLACEMENT.get(axis), columns[axis]);
        towards(subject, move.box(), time, columns);
    }

    /** columns = the displacement at a time − columns */
    private static void towards(Case subject, Box box, double time, double[][] columns) {
        Mesh.Track track = subject.mesh().track(subject.grid());
        Corners corners = subject.box().at(time);
        double[] displacement = new double[3];
        Blocks.forEachPoint(subject.grid(), box, (at, x) -> {
            track.displacement(x, time, corners, displacement);
            for (int a = 0; a < columns.length; a++) columns[a][at] = displacement[a] - columns[a][at];
        });
    }
}
