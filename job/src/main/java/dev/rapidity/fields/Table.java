package dev.rapidity.fields;

import java.util.List;

/** The result of a reduction, with its numbers as [column][row]. */
public record Table(List<String> names, List<double[]> columns) {
    public int rows() {
        return columns.get(0).length;
    }

    public double[] row(int n) {
        return columns.stream().mapToDouble(column -> column[n]).toArray();
    }
}
