package dev.rapidity.solver;

import dev.rapidity.kernels.boundary.Side;
import dev.rapidity.kernels.scheme.Measure;
import dev.rapidity.kernels.scheme.Measures;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The mass that has come in through each outflow side. A stream that was there from the start is the user's own, and
 * does not count.
 *
 * @param streams what entered each side in unit time at the start
 */
public record Intake(List<Double> streams, List<Double> masses) implements Serializable {
    public static final Intake UNKNOWN = new Intake(List.of(), List.of());

    public double mass(Side side) {
        return masses.isEmpty() ? 0 : masses.get(side.number());
    }

    Intake after(double dt, Measures before) {
        List<Double> rates = Measure.ENTERING.stream().map(before::get).toList();
        List<Double> first = streams.isEmpty()
                ? rates.stream().map(rate -> Math.max(0, rate)).toList()
                : streams;
        return new Intake(
                first,
                IntStream.range(0, rates.size())
                        .mapToObj(n -> (masses.isEmpty() ? 0 : masses.get(n)) + dt * (rates.get(n) - first.get(n)))
                        .map(mass -> Math.max(0, mass))
                        .toList());
    }
}
