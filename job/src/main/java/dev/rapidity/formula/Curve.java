package dev.rapidity.formula;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table as a function: linear between its rows, or linear in their logarithms. The ends hold beyond them. */
public final class Curve implements Serializable {
    private final double[] x;
    private final double[] y;
    private final boolean logarithmic;
    private final int hash;

    /** x rises. */
    public Curve(double[] x, double[] y, boolean logarithmic) {
        this.x = x;
        this.y = y;
        this.logarithmic = logarithmic;
        hash = Objects.hash(Arrays.hashCode(x), Arrays.hashCode(y), logarithmic);
    }

    public double at(double place) {
        if (Double.isNaN(place)) return place;
        int next = firstAbove(place);
        if (next == 0 || next == x.length || place == x[next - 1]) return y[Math.max(0, next - 1)];
        if (!logarithmic)
            return y[next - 1] + (y[next] - y[next - 1]) * ((place - x[next - 1]) / (x[next] - x[next - 1]));
        return y[next - 1]
                * StrictMath.pow(
                        y[next] / y[next - 1],
                        StrictMath.log(place / x[next - 1]) / StrictMath.log(x[next] / x[next - 1]));
    }

    /** The values of the rows between two places. */
    DoubleStream between(double from, double to) {
        return Arrays.stream(y, firstAbove(from), Math.max(firstAbove(from), firstAbove(to)));
    }

    private int firstAbove(double place) {
        int found = Arrays.binarySearch(x, place + 0.0);
        return found < 0 ? -found - 1 : found + 1;
    }

    /** With the columns x and y, in digits that read back to the same bits. */
    public String csv() {
        return IntStream.range(0, x.length)
                .mapToObj(n -> x[n] + "," + y[n] + "\n")
                .collect(Collectors.joining("", "x,y\n", ""));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Curve curve
                && hash == curve.hash
                && logarithmic == curve.logarithmic
                && Arrays.equals(x, curve.x)
                && Arrays.equals(y, curve.y);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
