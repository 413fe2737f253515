package dev.rapidity.kernels.lanes;

import java.util.List;
import java.util.function.UnaryOperator;

/** Evaluates formulas on rows of numbers. */
public final class Table {
    private Table() {}

    public static double[][] evaluate(Backend backend, double[][] rows, UnaryOperator<List<Real>> formulas) {
        Pass input = Pass.input(rows[0].length, plane -> {
            for (int i = plane.x0(); i < plane.x1(); i++) {
                for (int n = 0; n < rows[i].length; n++) plane.memory()[plane.at(n, i, 0)] = rows[i][n];
            }
        });
        List<Real> values = formulas.apply(input.results());
        double[][] results = new double[rows.length][values.size()];
        Pass output = Pass.output(values, plane -> {
            for (int i = plane.x0(); i < plane.x1(); i++) {
                for (int n = 0; n < values.size(); n++) results[i][n] = plane.memory()[plane.at(n, i, 0)];
            }
        });
        new Pipeline(backend, 256, List.of(output)).run(new Box(0, rows.length, 0, 1, 0, 1));
        return results;
    }

    public static double[] evaluate(double[] row, UnaryOperator<List<Real>> formulas) {
        return evaluate(Backend.SCALAR, new double[][] {row}, formulas)[0];
    }
}
