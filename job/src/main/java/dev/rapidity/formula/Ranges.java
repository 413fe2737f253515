package dev.rapidity.formula;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;

/**
 * Bounds on a program of x, y, z and t at one place, over a span of time: interval arithmetic. Unlike samples, they miss
 * no pulse however short. Use it from one thread.
 */
public final class Ranges {
    private static final int TIME = 3;
    private static final Set<Operator> STEPS = EnumSet.of(
            Operator.LESS,
            Operator.AT_MOST,
            Operator.GREATER,
            Operator.AT_LEAST,
            Operator.SIGN,
            Operator.FLOOR,
            Operator.CEIL,
            Operator.ROUND);

    private final Program program;
    private final double[] lower;
    private final double[] upper;
    private final boolean[] ofTime;
    private final boolean[] ofPlace;
    private boolean switches;

    public Ranges(Program program) {
        this.program = program;
        lower = program.registers();
        upper = program.registers();
        ofTime = program.dependence(input -> input == TIME);
        ofPlace = program.dependence(input -> input != TIME);
    }

    public boolean dependsOnTime() {
        return Arrays.stream(program.outputs).anyMatch(output -> ofTime[output]);
    }

    /** Whether a part that depends on t alone may jump within the span. */
    public boolean switches(double from, double to) {
        evaluate(new double[3], from, to);
        return switches;
    }

    public double lower(int output) {
        return lower[program.outputs[output]];
    }

    public double upper(int output) {
        return upper[program.outputs[output]];
    }

    public double width(int output) {
        return upper(output) - lower(output);
    }

    /** The inputs are the place, and after room for t any others. */
    public void evaluate(double[] inputs, double from, double to) {
        System.arraycopy(inputs, 0, lower, 0, inputs.length);
        System.arraycopy(inputs, 0, upper, 0, inputs.length);
        lower[TIME] = from;
        upper[TIME] = to;
        switches = false;
        for (int at = program.inputs; at < lower.length; at++) {
            Program.Node node = program.nodes[at - program.inputs];
            Operator operator = node.operator();
            lower[at] = node.apply(lower);
            upper[at] = lower[at];
            Curve table = node.table();
            if (table != null && ofTime[at]) {
                include(at, node.apply(upper));
                for (double row :
                        table.between(lower[node.a()], upper[node.a()]).toArray()) include(at, row);
            }
            if (operator == null || !ofTime[at]) continue;
            corners(at, operator, node);
            boolean wraps = turningPoints(at, operator, node);
            switches |= !ofPlace[at] && (wraps || (STEPS.contains(operator) && lower[at] < upper[at]));
        }
    }

    /** Most operators are monotonic in each argument on either side of zero. */
    private void corners(int at, Operator operator, Program.Node node) {
        for (int a = 0; a < candidates(node.a()); a++) {
            for (int b = 0; b < (operator.arity > 1 ? candidates(node.b()) : 1); b++) {
                for (int c = 0; c < (operator.arity > 2 ? candidates(node.c()) : 1); c++) {
                    include(
                            at,
                            operator.apply(
                                    candidate(node.a(), a),
                                    candidate(node.b(), b),
                                    candidate(node.c(), c),
                                    lower[node.d()]));
                }
            }
        }
    }

    private int candidates(int at) {
        return lower[at] == upper[at] ? 1 : lower[at] < 0 && upper[at] > 0 ? 3 : 2;
    }

    private double candidate(int at, int which) {
        return which == 0 ? lower[at] : which == 1 ? upper[at] : 0;
    }

    /** Adds the extremes within the span of those that are not monotonic. Returns whether a modulus wraps. */
    private boolean turningPoints(int at, Operator operator, Program.Node node) {
        double from = lower[node.a()];
        double to = upper[node.a()];
        if (operator == Operator.SIN || operator == Operator.COS || operator == Operator.TAN) {
            double first = Math.ceil(from / (Math.PI / 2));
            for (int n = 0; n < 4 && (first + n) * (Math.PI / 2) <= to; n++) {
                include(at, operator.apply((first + n) * (Math.PI / 2), 0, 0, 0));
            }
        } else if (operator == Operator.NOISE && from < to) {
            include(at, -1);
            include(at, 1);
        } else if (operator == Operator.MOD && Math.floor(from / upper[node.b()]) != Math.floor(to / lower[node.b()])) {
            include(at, 0);
            include(at, upper[node.b()]);
            return true;
        }
        return false;
    }

    /** A NaN belongs to a branch that is not taken, or is refused when the formula is evaluated. */
    private void include(int at, double value) {
        if (value < lower[at] || Double.isNaN(lower[at])) lower[at] = value;
        if (value > upper[at] || Double.isNaN(upper[at])) upper[at] = value;
    }
}
