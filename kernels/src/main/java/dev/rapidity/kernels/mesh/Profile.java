package dev.rapidity.kernels.mesh;

import dev.rapidity.kernels.block.Grid;
import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Plane;
import dev.rapidity.kernels.lanes.Real;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A product of one function of the index along each axis. */
final class Profile {
    /** The ghosts that a table holds at each end. */
    private static final int MARGIN = 16;

    private static final double[] NONE = {};

    private final double constant;
    private final double[][] tables;

    private Profile(double constant, double[]... tables) {
        this.constant = constant;
        this.tables = tables;
    }

    static Profile of(double constant) {
        return new Profile(constant, NONE, NONE, NONE);
    }

    static Profile along(Grid grid, int axis, IntToDoubleFunction function) {
        if (axis >= grid.dimensions()) return of(function.applyAsDouble(0));
        double[][] tables = {NONE, NONE, NONE};
        tables[axis] = IntStream.range(-MARGIN, grid.points(axis) + MARGIN)
                .mapToDouble(function)
                .toArray();
        return new Profile(1, tables);
    }

    /** Of profiles along different axes. */
    static Profile product(IntFunction<Profile> alongAxis) {
        List<Profile> factors = IntStream.range(0, 3).mapToObj(alongAxis).toList();
        return new Profile(
                factors.get(0).constant * factors.get(1).constant * factors.get(2).constant,
                factors.get(0).tables[0],
                factors.get(1).tables[1],
                factors.get(2).tables[2]);
    }

    double at(int i, int j, int k) {
        return constant * entry(1, j) * entry(2, k) * entry(0, i);
    }

    private double entry(int axis, int index) {
        return tables[axis].length == 0 ? 1 : tables[axis][index + MARGIN];
    }

    Real real() {
        if (constant == 0 || Arrays.stream(tables).allMatch(table -> table.length == 0)) return Real.of(constant);
        return Pass.input(1, this::fill).results().get(0);
    }

    private void fill(Plane plane) {
        double[] memory = plane.memory();
        double[] row = tables[0];
        int width = plane.x1() - plane.x0();
        int first = plane.x0() + MARGIN;
        for (int j = plane.y0(); j < plane.y1(); j++) {
            double factor = constant * entry(1, j) * entry(2, plane.z());
            int at = plane.at(0, plane.x0(), j);
            if (row.length == 0) {
                Arrays.fill(memory, at, at + width, factor);
                continue;
            }
            System.arraycopy(row, first, memory, at, width);
            for (int n = at; n < at + width && factor != 1; n++) memory[n] *= factor;
        }
    }
}
