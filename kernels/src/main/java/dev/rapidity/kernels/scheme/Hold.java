package dev.rapidity.kernels.scheme;

import dev.rapidity.kernels.block.Block;
import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Source;
import dev.rapidity.kernels.boundary.Inflow;
import dev.rapidity.kernels.boundary.Inputs;
import dev.rapidity.kernels.boundary.Positions;
import dev.rapidity.kernels.lanes.Backend;
import dev.rapidity.kernels.lanes.Box;
import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Pipeline;
import dev.rapidity.kernels.lanes.Plane;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.mesh.Cells;
import dev.rapidity.kernels.physics.Conserved;
import dev.rapidity.kernels.physics.Primitive;
import java.util.ArrayList;
import java.util.List;

/** Gives the points of a held region their state after a stage. Use it from one thread. */
final class Hold {
    private static final int BATCH = 256;

    private final Discretisation method;
    private final Inflow given;
    private final Inputs inputs;
    private final Positions positions;
    private final Pipeline conversion;
    private final int[] point = new int[3];
    private final int[] indices = new int[BATCH];
    private final double[] volumes = new double[BATCH];
    private final double[][] states = new double[BATCH][Columns.MOST_ENTRIES];
    private final Cells cells;
    private Block target = Block.EMPTY;
    private double mass;
    private double energy;

    Hold(Discretisation method, Inflow given) {
        this.method = method;
        this.given = given;
        Columns columns = method.columns();
        inputs = new Inputs(method.boundaries(), columns);
        positions = inputs.positions();
        cells = method.cells();
        int entries = columns.entries().size();
        List<Real> read = Pass.input(entries, plane -> {
                    for (int n = 0; n < plane.x1(); n++) {
                        for (int entry = 0; entry < entries; entry++)
                            plane.memory()[plane.at(entry, n, 0)] = states[n][entry];
                    }
                })
                .results();
        Conserved conserved = Primitive.of(read).conserved(method.gas());
        List<Real> values = new ArrayList<>(columns.present(conserved.list()));
        read.subList(Conserved.SIZE, entries).forEach(share -> values.add(share.mul(conserved.mass())));
        conversion = new Pipeline(
                Backend.SCALAR, 2 * BATCH, List.of(Pass.output(values, plane -> store(plane, values.size()))));
    }

    /** Returns what that adds by the end of the step. */
    Supply apply(PointSet held, Source source, Block target, RungeKutta stage, Step step) {
        this.target = target;
        mass = 0;
        energy = 0;
        inputs.open(source, step.stride(), stage.reached());
        double time = step.time() + stage.reached() * step.dt();
        int count = 0;
        for (Box one : held.points()) {
            for (int axis = 0; axis < 3; axis++) point[axis] = one.lower(axis);
            if (!target.box().contains(point[0], point[1], point[2])) continue;
            given.state(positions.of(point, 0), positions.of(point, 1), positions.of(point, 2), time, states[count]);
            indices[count] = target.box().index(point[0], point[1], point[2]);
            volumes[count] = method.columns().moving()
                    ? target.column(Columns.VOLUME)[indices[count]]
                    : cells.volume(point[0], point[1], point[2]);
            if (++count == BATCH) count = convert(count);
        }
        convert(count);
        inputs.close();
        this.target = Block.EMPTY;
        return new Supply(mass * stage.share, energy * stage.share);
    }

    /** Empties the batch. */
    private int convert(int count) {
        if (count > 0) conversion.run(new Box(0, count, 0, 1, 0, 1));
        return 0;
    }

    private void store(Plane plane, int fields) {
        Columns columns = method.columns();
        List<String> evolved = columns.evolved();
        List<String> entries = columns.entries();
        for (int field = 0; field < fields; field++) {
            double[] column = target.column(evolved.get(field));
            double added = 0;
            for (int n = 0; n < plane.x1(); n++) {
                double value = volumes[n] * plane.memory()[plane.at(field, n, 0)];
                added += value - column[indices[n]];
                column[indices[n]] = value;
            }
            if (field == 0) mass += added;
            if (evolved.get(field).equals(Columns.ENERGY)) energy += added;
        }
        for (int entry = 0; entry < entries.size(); entry++) {
            if (!columns.has(entry)) continue;
            double[] column = target.column(entries.get(entry));
            for (int n = 0; n < plane.x1(); n++) column[indices[n]] = states[n][entry];
        }
    }
}
