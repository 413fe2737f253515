package dev.rapidity.cases;

import dev.rapidity.BadInputException;
import dev.rapidity.formula.Formula;
import dev.rapidity.formula.Program;
import dev.rapidity.kernels.block.Corners;
import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.kernels.block.Grid;
import dev.rapidity.kernels.mesh.Monitor;
import dev.rapidity.kernels.mesh.Motion;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How the points move.
 *
 * @param monitor of {@link StateVariables}
 * @param position the prescribed x, y and z, of the uniform ones and of t
 * @param written the monitor, then those three, as the user wrote them
 */
public record Mesh(
        Motion motion,
        Geometry geometry,
        Program monitor,
        double alpha,
        double alpha2,
        int filterPasses,
        int iterations,
        Program position,
        List<String> written)
        implements Serializable {

    /** The prescribed mesh. */
    public interface Track {
        /** Fills the displacement of a label at a time, when the box has these corners. */
        void displacement(double[] label, double t, Corners box, double[] into);
    }

    static Mesh of(Values values) {
        List<Formula> position = IntStream.range(0, 3)
                .mapToObj(axis -> values.optional(Key.of("mesh", "", axis), Formula.class)
                        .orElse(Formula.parse(values.geometry.axes().get(axis))))
                .toList();
        return new Mesh(
                values.get(Key.MESH_MOTION, Motion.class),
                values.geometry,
                values.scope(StateVariables.names(values))
                        .compile(List.of(values.get(Key.MESH_MONITOR, Formula.class))),
                values.get(Key.MESH_ALPHA, Double.class),
                values.get(Key.MESH_ALPHA2, Double.class),
                values.get(Key.MESH_FILTER_PASSES, Long.class).intValue(),
                values.optional(Key.MESH_ITERATIONS, Long.class).orElse(0L).intValue(),
                values.scope(values.spacetime()).compile(position),
                Stream.of(Key.MESH_MONITOR, Key.MESH_X, Key.MESH_Y, Key.MESH_Z)
                        .map(key -> Values.shown(values.entry(key)))
                        .toList());
    }

    /** The monitor as a formula of the kernels. */
    public Monitor adaptation() {
        return new Monitor(
                (state, tracers) -> monitor.evaluate(new LaneAlgebra(), StateVariables.of(state, tracers))
                        .get(0),
                alpha,
                alpha2,
                filterPasses,
                iterations);
    }

    /** Use it from one thread. */
    public Track track(Grid grid) {
        double[] registers = position.registers();
        return (label, t, box, into) -> {
            position.evaluateAt(
                    grid.coordinate(0, label[0], box),
                    grid.coordinate(1, label[1], box),
                    grid.coordinate(2, label[2], box),
                    t,
                    registers,
                    into);
            for (int axis = 0; axis < 3; axis++) {
                into[axis] = into[axis] == registers[axis] ? 0 : grid.label(axis, into[axis], box) - label[axis];
                if (!Double.isFinite(into[axis])) {
                    throw new BadInputException(written.get(1 + axis) + ": It is not a finite number"
                            + StateFormulas.at(geometry, registers) + ".");
                }
            }
        };
    }
}
