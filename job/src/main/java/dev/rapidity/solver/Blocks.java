package dev.rapidity.solver;

import dev.rapidity.kernels.block.Block;
import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Grid;
import dev.rapidity.kernels.lanes.Box;
import dev.rapidity.partitioner.Neighbourhood;
import dev.rapidity.partitioner.NextTile;
import dev.rapidity.partitioner.Region;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Translates between the partitioner's tiles and the kernels' blocks. */
final class Blocks {
    interface PointWork {
        /** Of a point's index in its block's columns and its label, which the work may change. */
        void at(int index, double[] place);
    }

    private Blocks() {}

    static Box box(Region region) {
        return new Box(
                region.lower(0), region.upper(0), region.lower(1), region.upper(1), region.lower(2), region.upper(2));
    }

    static Block create(Region region, NextTile next, List<String> names) {
        Map<String, double[]> columns = new HashMap<>();
        names.forEach(name -> columns.put(name, next.create(name)));
        return new Block(box(region), columns);
    }

    static double[][] arrays(Block block, List<String> names) {
        return names.stream().map(block::column).toArray(double[][]::new);
    }

    static void forEachPoint(Grid grid, Box box, PointWork work) {
        double[] place = new double[3];
        int index = 0;
        for (int k = box.z0(); k < box.z1(); k++) {
            for (int j = box.y0(); j < box.y1(); j++) {
                for (int i = box.x0(); i < box.x1(); i++) {
                    place[0] = grid.label(0, i);
                    place[1] = grid.label(1, j);
                    place[2] = grid.label(2, k);
                    work.at(index++, place);
                }
            }
        }
    }

    /** Creates the displacement after the points have made a fraction of their move. */
    static Block displace(Columns columns, Neighbourhood before, NextTile next, double fraction) {
        Block moved = create(before.region(), next, columns.displacement());
        Box box = moved.box();
        // A row at a time, so that the move needs no array of its own.
        double[] move = new double[box.length(0)];
        int[] lower = before.region().lower();
        int[] upper = before.region().upper();
        for (int axis = 0; axis < columns.movingAxes(); axis++) {
            double[] displacement = moved.column(Columns.DISPLACEMENT.get(axis));
            before.readOwn(Columns.DISPLACEMENT.get(axis), displacement);
            for (int at = 0; at < displacement.length; at += move.length) {
                for (int across = 1; across < 3; across++) {
                    lower[across] = box.coordinate(at, across);
                    upper[across] = lower[across] + 1;
                }
                before.read(Columns.MOVE.get(axis), lower, upper, move, 0, 0, 0);
                for (int i = 0; i < move.length; i++) {
                    displacement[at + i] = Math.fma(move[i], fraction, displacement[at + i]);
                }
            }
        }
        return moved;
    }
}
