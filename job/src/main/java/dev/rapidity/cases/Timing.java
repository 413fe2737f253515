package dev.rapidity.cases;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * How long a run and its steps are, and when it writes.
 *
 * @param outputs the snapshots' times after the start, ascending; the last is the end
 */
public record Timing(
        double start,
        double end,
        Courant courant,
        long maxSteps,
        double maxDt,
        List<Double> outputs,
        double checkpointSeconds,
        long checkpointSteps)
        implements Serializable {
    static final int MOST_OUTPUTS = 10_000;

    /** Times that are closer than this fraction are one, as 3 × (1/3) and 1. */
    private static final double SAME = 1e-12;

    static void check(Values values) {
        if (values.isGiven(Key.OUTPUT_EVERY) && values.isGiven(Key.OUTPUT_TIMES)) {
            values.fault(Key.OUTPUT_TIMES, "Give output.every or output.times, not both.");
        }
        double end = values.optional(Key.TIME_END, Double.class).orElse(0.0);
        if (values.isGiven(Key.TIME_END) && isBefore(end, values.start))
            values.fault(Key.TIME_END, "It lies before the start, t = " + values.start + ".");
        if ((end - values.start)
                        / values.optional(Key.OUTPUT_EVERY, Double.class).orElse(Double.MAX_VALUE)
                > MOST_OUTPUTS * (1 + SAME)) {
            values.fault(
                    Key.OUTPUT_EVERY,
                    "Up to the end this asks for more snapshots than the limit of " + MOST_OUTPUTS + ".");
        }
    }

    static Timing of(Values values) {
        double end = values.get(Key.TIME_END, Double.class);
        // In decimal, so that the third of every 0.1 is 0.3.
        Stream<Double> asked = values.optional(Key.OUTPUT_EVERY, Double.class)
                .map(BigDecimal::valueOf)
                .map(every -> Stream.iterate(
                                BigDecimal.valueOf(values.start)
                                        .divideToIntegralValue(every)
                                        .multiply(every),
                                every::add)
                        .map(BigDecimal::doubleValue))
                .orElse(values.list(Key.OUTPUT_TIMES, Double.class).stream().sorted());
        List<Double> outputs = Stream.concat(asked.takeWhile(time -> isBefore(time, end)), Stream.of(end))
                .filter(time -> isBefore(values.start, time))
                .toList();
        return new Timing(
                values.start,
                end,
                new Courant(values.optional(Key.TIME_CFL, Double.class).orElse(0.0)),
                values.optional(Key.TIME_MAX_STEPS, Long.class).orElse(Long.MAX_VALUE),
                values.optional(Key.TIME_MAX_DT, Double.class).orElse(Double.MAX_VALUE),
                outputs,
                values.get(Key.OUTPUT_CHECKPOINT_SECONDS, Double.class),
                values.optional(Key.OUTPUT_CHECKPOINT_STEPS, Long.class).orElse(Long.MAX_VALUE));
    }

    public static boolean isBefore(double time, double later) {
        return time < later * (1 - SAME);
    }

    /** The time of the next snapshot. */
    public double outputAfter(double time) {
        int found = Collections.binarySearch(outputs, time);
        int next = found < 0 ? -found - 1 : found;
        while (next < outputs.size() && !isBefore(time, outputs.get(next))) next++;
        return next < outputs.size() ? outputs.get(next) : end;
    }
}
