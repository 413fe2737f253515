package dev.rapidity.solver;

import dev.rapidity.cases.Case;
import dev.rapidity.cases.Seed;
import dev.rapidity.kernels.block.Block;
import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Corners;
import dev.rapidity.kernels.boundary.Boundaries;
import dev.rapidity.kernels.boundary.Inflow;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Puts the state at the start on a tile: the held one, else that of the run that it starts from, else the formulas'. */
final class FirstState {
    private FirstState() {}

    static void sample(Case subject, Block mesh, Block primitive) {
        Columns columns = subject.columns();
        Boundaries boundaries = subject.method().boundaries();
        double time = subject.timing().start();

        double[][] displacement = Blocks.arrays(mesh, columns.displacement());
        Consumer<Blocks.PointWork> atEachPlace = work -> Blocks.forEachPoint(subject.grid(), mesh.box(), (at, x) -> {
            for (int a = 0; a < 3; a++)
                x[a] = boundaries.place(a, x[a] + (a < displacement.length ? displacement[a][at] : 0), Corners.AT_REST);
            work.at(at, x);
        });

        Seed seed = subject.imports().seed();
        List<double[]> places = new ArrayList<>();
        if (seed != null) atEachPlace.accept((at, x) -> places.add(x.clone()));
        double[][] seeded = seed == null ? new double[0][] : seed.sample(subject.method(), places);

        double[][] arrays = Blocks.arrays(primitive, columns.primitive());
        Inflow initial = subject.initial().withoutCurl().sampler();
        Inflow hold =
                subject.hold().appliesNowhere() ? Inflow.NONE : subject.hold().sampler();
        int entries = columns.entries().size();
        double[] state = new double[Columns.MOST_ENTRIES];
        atEachPlace.accept((at, x) -> {
            boolean reached = seeded.length > 0 && !Double.isNaN(seeded[at][0]);
            if (hold.state(x[0], x[1], x[2], time, state)) {
                // The mesh's own curl is yet to be added at every point.
                if (!subject.initial().curled().isEmpty()) {
                    double[] curl = subject.initial().potential().curl(x, time);
                    for (int axis = 0; axis < 3; axis++) state[5 + axis] -= curl[axis];
                }
            } else {
                if (reached) subject.initial().tracersAt(x, time, state);
                else initial.state(x[0], x[1], x[2], time, state);
                for (int entry = 0; reached && entry < entries; entry++) {
                    if (!Double.isNaN(seeded[at][entry])) state[entry] = seeded[at][entry];
                }
            }
            for (int entry = 0, column = 0; entry < entries; entry++) {
                if (columns.has(entry)) arrays[column++][at] = state[entry];
            }
        });
    }
}
