package dev.rapidity.cases;

import dev.rapidity.BadInputException;
import dev.rapidity.formula.Program;
import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.kernels.block.Grid;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * The vector potential of the initial field, as formulas of the place and t.
 *
 * @param steps along each of the case's axes, the least over which a derivative is taken
 */
public record Potential(Geometry geometry, Program program, List<Double> steps, List<String> written)
        implements Serializable {
    static final List<Key> KEYS = List.of(Key.INITIAL_AX, Key.INITIAL_AY, Key.INITIAL_AZ);

    /** Of a cell, and of the coordinate itself: a difference over either keeps some nine digits. */
    private static final double OF_A_CELL = 1e-4;

    private static final double OF_THE_COORDINATE = 1e-7;

    static Potential of(Values values) {
        Grid grid = values.grid();
        List<Double> steps = IntStream.range(0, grid.dimensions())
                .mapToObj(axis -> OF_A_CELL
                        * IntStream.range(1, grid.points(axis))
                                .mapToDouble(n -> grid.coordinate(axis, n) - grid.coordinate(axis, n - 1))
                                .min()
                                .orElseThrow())
                .toList();
        return new Potential(
                values.geometry,
                compile(values),
                steps,
                KEYS.stream().map(values::entry).map(Values::shown).toList());
    }

    private static Program compile(Values values) {
        return StateFormulas.scope(values, "initial")
                .compile(KEYS.stream()
                        .map(key -> values.formula(key.dotted(values.geometry)))
                        .toList());
    }

    /** The mesh would not see a change along an axis that it lacks, and that part of the field would be lost. */
    static void refuseAbsentAxes(Values values) {
        Program program = compile(values);
        for (int n = 0; n < KEYS.size(); n++) {
            for (int axis = values.axes.size(); axis < 3; axis++) {
                if (!program.reads(n, axis)) continue;
                values.fault(
                        KEYS.get(n),
                        "It depends on " + values.geometry.axes().get(axis)
                                + ", an axis that the case lacks. Give that part of the field as initial."
                                + String.join(", ", values.geometry.components("b")) + ".");
            }
        }
    }

    boolean vanishes(int component) {
        return program.constant(component).orElse(1) == 0;
    }

    boolean vanishes() {
        return IntStream.range(0, 3).allMatch(this::vanishes);
    }

    /** Fills A from a place, for the mesh's own curl. Nothing, if there is no potential. Use it from one thread. */
    public Optional<BiConsumer<double[], double[]>> at(double time) {
        double[] registers = program.registers();
        return vanishes() ? Optional.empty() : Optional.of((place, into) -> evaluate(place, time, registers, into));
    }

    /** The true curl at a place: h_l h_m B_k = ∂_l (h_m A_m) − ∂_m (h_l A_l). */
    public double[] curl(double[] place, double time) {
        double[] curl = new double[3];
        double[] registers = program.registers();
        double[] a = new double[3];
        for (int l = 0; l < steps.size(); l++) {
            double step = Math.max(steps.get(l), OF_THE_COORDINATE * Math.abs(place[l]));
            for (int side = -1; side <= 1; side += 2) {
                double[] near = place.clone();
                near[l] += side * step;
                evaluate(near, time, registers, a);
                for (int turn = 1; turn <= 2; turn++) {
                    int m = (l + turn) % 3;
                    double sign = side * (3 - 2 * turn) * geometry.handedness();
                    curl[3 - l - m] +=
                            sign * a[m] * geometry.scale(m, near) / (2 * step * geometry.area(3 - l - m, place));
                }
            }
        }
        return curl;
    }

    /** Beyond the axis lies a true place with other coordinates, where the formulas hold. */
    private void evaluate(double[] place, double time, double[] registers, double[] into) {
        boolean beyond =
                (geometry.isCurved() && place[0] < 0) || (geometry.isColatitude(1) && StrictMath.sin(place[1]) < 0);
        double[] at = beyond ? geometry.place(geometry.cartesian(place)) : place;
        program.evaluateAt(at[0], at[1], at[2], time, registers, into);
        for (int n = 0; n < 3; n++) {
            if (Double.isFinite(into[n])) continue;
            throw new BadInputException(written.get(n) + ": It is " + into[n] + StateFormulas.at(geometry, registers)
                    + ". A potential must be finite in the box, and three cells beyond it.");
        }
        if (beyond) System.arraycopy(geometry.local(place, geometry.cartesian(at, into)), 0, into, 0, 3);
    }
}
