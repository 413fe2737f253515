package dev.rapidity.cases;

import dev.rapidity.BadInputException;
import dev.rapidity.formula.Formula;
import dev.rapidity.formula.Program;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.mesh.Monitor;
import dev.rapidity.kernels.mesh.Motion;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * How the points move.
 *
 * @param monitor of {@link #STATE}
 * @param position the prescribed x, y and z, of the uniform ones and of t
 * @param written the monitor, then those three, as the user wrote them
 */
public record Mesh(
        Motion motion,
        Program monitor,
        double alpha,
        double alpha2,
        int filterPasses,
        int iterations,
        Program position,
        List<String> written)
        implements Serializable {
    static final List<String> STATE =
            List.of("rho", "ux", "uy", "uz", "p", "bx", "by", "bz", "vx", "vy", "vz", "lorentz");

    /** The prescribed mesh. */
    public interface Track {
        /** Fills the displacement at time t of the point whose uniform place is (x, y, z). */
        void displacement(double x, double y, double z, double t, double[] into);
    }

    static Mesh of(Values values) {
        List<Formula> position = Values.AXES.stream()
                .map(axis ->
                        values.optional(Key.of("mesh", axis), Formula.class).orElse(Formula.parse(axis)))
                .toList();
        return new Mesh(
                values.get(Key.MESH_MOTION, Motion.class),
                values.scope(STATE).compile(List.of(values.get(Key.MESH_MONITOR, Formula.class))),
                values.get(Key.MESH_ALPHA, Double.class),
                values.get(Key.MESH_ALPHA2, Double.class),
                values.get(Key.MESH_FILTER_PASSES, Long.class).intValue(),
                values.get(Key.MESH_ITERATIONS, Long.class).intValue(),
                values.scope(Values.SPACETIME).compile(position),
                Stream.of(Key.MESH_MONITOR, Key.MESH_X, Key.MESH_Y, Key.MESH_Z)
                        .map(key -> Values.shown(values.entry(key)))
                        .toList());
    }

    /** The monitor as a formula of the kernels. */
    public Monitor adaptation() {
        return new Monitor(
                state -> {
                    List<Real> inputs = new ArrayList<>(state.list());
                    inputs.addAll(state.velocity().list());
                    inputs.add(state.lorentz());
                    return monitor.evaluate(new LaneAlgebra(), inputs).get(0);
                },
                alpha,
                alpha2,
                filterPasses,
                iterations);
    }

    /** Use it from one thread. */
    public Track track() {
        double[] registers = position.registers();
        return (x, y, z, t, into) -> {
            position.evaluateAt(x, y, z, t, registers, into);
            for (int axis = 0; axis < 3; axis++) {
                into[axis] -= registers[axis];
                if (!Double.isFinite(into[axis])) {
                    throw new BadInputException(
                            written.get(1 + axis) + ": It is not a finite number" + StateFormulas.at(registers) + ".");
                }
            }
        };
    }
}
