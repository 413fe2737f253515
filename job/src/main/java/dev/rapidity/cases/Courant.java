package dev.rapidity.cases;

import dev.rapidity.kernels.scheme.Measure;
import dev.rapidity.kernels.scheme.Measures;
import java.io.Serializable;
import java.util.DoubleSummaryStatistics;

/**
 * The rule for the step's length.
 *
 * @param given the user's number, which bounds the sum of each axis's fastest rate; else 0
 */
public record Courant(double given) implements Serializable {
    /** Without one, the cells that a point's signals may cross along all axes together, and along any one. */
    private static final double TOGETHER = 1;

    private static final double ALONE = 0.6;

    /** The longest stable step. The thinnest cells along two axes seldom lie in one place, which only our own rule uses. */
    public double step(Measures measures) {
        DoubleSummaryStatistics rates =
                Measure.RATES.stream().mapToDouble(measures::get).summaryStatistics();
        double awakened = measures.get(Measure.AWAKENED_RATE);
        return given > 0
                ? given / Math.max(rates.getSum(), awakened)
                : Math.min(TOGETHER / measures.get(Measure.SIGNAL_RATE), ALONE / Math.max(rates.getMax(), awakened));
    }

    /** The cells that a signal may cross in any direction. */
    public double cells() {
        return given > 0 ? given : ALONE;
    }
}
