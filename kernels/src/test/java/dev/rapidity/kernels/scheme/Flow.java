package dev.rapidity.kernels.scheme;

import dev.rapidity.kernels.block.Block;
import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.kernels.block.Grid;
import dev.rapidity.kernels.block.Source;
import dev.rapidity.kernels.boundary.Boundaries;
import dev.rapidity.kernels.boundary.BoundaryKind;
import dev.rapidity.kernels.lanes.Box;
import dev.rapidity.kernels.physics.IdealGas;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;

/** A whole mesh on the unit box in one block, for tests and benchmarks of the kernels. */
public final class Flow implements Source {
    public static final double GAMMA = 5. / 3;

    public final Discretisation method;
    public final Box box;
    public final Map<String, double[]> columns = new HashMap<>();

    public Flow(Discretisation method) {
        this.method = method;
        box = method.grid().box();
        columns.putAll(block(method.columns().state()).columns());
        columns.putAll(block(method.columns().move()).columns());
    }

    public static Scheme scheme(Scheme.Name name, boolean guard) {
        return new Scheme(name, Scheme.Weno.JS, Scheme.Dissipation.FASTEST, Scheme.Fields.FAST, guard);
    }

    public static Flow of(Scheme scheme, boolean magnetic, boolean moving, BoundaryKind faces, int... points) {
        return of(scheme, new Columns(magnetic, false, moving ? points.length : 0, List.of(), false), faces, points);
    }

    public static Flow of(Scheme scheme, Columns columns, BoundaryKind faces, int... points) {
        Grid grid = new Grid(
                Geometry.CARTESIAN,
                Arrays.stream(points).mapToObj(n -> new Grid.Axis(0, 1, n)).toList());
        Boundaries boundaries =
                new Boundaries(grid, Collections.nCopies(2 * points.length, faces), BoundaryKind.OUTFLOW);
        return new Flow(new Discretisation(new IdealGas(GAMMA), columns, boundaries, scheme));
    }

    /** Displaces each point at random, and gives it a random move, by up to a fraction of a cell. */
    public Flow shaken(double cells, long seed) {
        Random random = new Random(seed);
        for (int axis = 0; axis < method.columns().movingAxes(); axis++) {
            double size = cells * method.grid().spacing(axis);
            Arrays.setAll(columns.get(Columns.DISPLACEMENT.get(axis)), n -> random.nextDouble(-size, size));
            Arrays.setAll(columns.get(Columns.MOVE.get(axis)), n -> random.nextDouble(-size, size));
        }
        return this;
    }

    /** Sets (ρ, u, p, B) as a function of the uniform position, and the conserved values that go with it. */
    public Flow filled(Function<double[], double[]> state) {
        for (int at = 0; at < box.size(); at++) {
            double[] x = new double[3];
            for (int axis = 0; axis < 3; axis++) x[axis] = method.grid().coordinate(axis, box.coordinate(at, axis));
            double[] values = state.apply(x);
            for (int n = 0; n < 8; n++) {
                if (method.columns().has(n)) columns.get(Columns.PRIMITIVE.get(n))[at] = values[n];
            }
        }
        new Start(method, Optional.empty()).run(this, new Block(box, columns));
        return this;
    }

    /** Independent random states, which differ from a moving magnetised gas by up to a factor e^roughness. */
    public Flow rough(double roughness, long seed) {
        Random random = new Random(seed);
        return filled(x -> {
            double[] state = {1, 0.3, -0.2, 0.1, 0.5, 0.4, 0.6, -0.5};
            for (int n = 0; n < 8; n++) {
                double noise = random.nextDouble(-roughness, roughness);
                state[n] = n == 0 || n == 4 ? state[n] * Math.exp(noise) : state[n] + noise;
            }
            return state;
        });
    }

    public Block block(List<String> names) {
        Map<String, double[]> fresh = new HashMap<>();
        names.forEach(name -> fresh.put(name, new double[box.size()]));
        return new Block(box, fresh);
    }

    /** The eight entries of a list of columns at one point, with zero for those that the flow lacks. */
    public double[] entries(List<String> names, int at) {
        return names.stream()
                .mapToDouble(name -> columns.containsKey(name) ? columns.get(name)[at] : 0)
                .toArray();
    }

    public double total(String column) {
        return Arrays.stream(columns.get(column)).sum();
    }

    public GuardReport step(Stage stage, double dt) {
        Stage.remembered(method.columns()).forEach(name -> columns.put(Stage.atStart(name), columns.get(name)));
        GuardReport report = GuardReport.NOTHING;
        for (RungeKutta which : RungeKutta.values()) {
            Block next = block(method.columns().state());
            next.columns().keySet().removeAll(method.columns().displacement());
            report = report.merge(stage.run(this, next, which, new Step(0, dt, 1)));
            columns.putAll(next.columns());
        }
        for (int axis = 0; axis < method.columns().movingAxes(); axis++) {
            double[] d = columns.get(Columns.DISPLACEMENT.get(axis));
            double[] move = columns.get(Columns.MOVE.get(axis));
            Arrays.setAll(d, n -> d[n] + move[n]);
        }
        return report;
    }

    @Override
    public void read(String name, int[] lower, int[] upper, double[] into, int at, int rowStride, int planeStride) {
        double[] column = columns.get(name);
        for (int k = lower[2]; k < upper[2]; k++) {
            for (int j = lower[1]; j < upper[1]; j++) {
                int row = at + (k - lower[2]) * planeStride + (j - lower[1]) * rowStride - lower[0];
                for (int i = lower[0], count; i < upper[0]; i += count) {
                    count = Math.min(upper[0] - i, box.x1() - wrapped(0, i));
                    System.arraycopy(
                            column, box.index(wrapped(0, i), wrapped(1, j), wrapped(2, k)), into, row + i, count);
                }
            }
        }
    }

    private int wrapped(int axis, int index) {
        if (index >= 0 && index < box.upper(axis)) return index;
        if (!method.boundaries().isPeriodic(axis)) throw new AssertionError("a read beyond a wall");
        return Math.floorMod(index, box.upper(axis));
    }
}
