package dev.rapidity.plot;

import dev.rapidity.store.Domain;
import java.io.Serializable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** The values that an axis or a colour bar covers. */
record Span(double lower, double upper) implements Serializable {
    /** Of the finite values; empty if there are none. */
    static Span of(double[] values) {
        DoubleSummaryStatistics finite =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        return new Span(finite.getMin(), finite.getMax());
    }

    static Span of(Domain.Axis axis) {
        return new Span(axis.lower(), axis.upper());
    }

    boolean isEmpty() {
        return lower > upper;
    }

    double length() {
        return upper - lower;
    }

    double reach() {
        return Math.max(Math.abs(lower), Math.abs(upper));
    }

    double fraction(double value) {
        return (value - lower) / length();
    }

    Span union(Span other) {
        return new Span(Math.min(lower, other.lower), Math.max(upper, other.upper));
    }

    Span padded(double fraction) {
        return new Span(lower - fraction * length(), upper + fraction * length());
    }

    /** Whether the ends differ by round-off at most. */
    boolean isFlat() {
        return length() <= 1e-11 * reach();
    }

    /** Gives a constant some room, so that its round-off is not drawn as structure. */
    Span opened() {
        double room = reach() == 0 ? 1 : 0.05 * reach();
        return isFlat() ? new Span(lower - room, upper + room) : this;
    }
}
