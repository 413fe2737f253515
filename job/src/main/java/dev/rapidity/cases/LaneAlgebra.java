package dev.rapidity.cases;

import dev.rapidity.formula.Operator;
import dev.rapidity.formula.Program;
import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Real;
import java.util.List;

/** A user's formula in the kernels' vector arithmetic. What that lacks is evaluated point by point. */
final class LaneAlgebra implements Program.Algebra<Real> {
    @Override
    public Real constant(double value) {
        return Real.of(value);
    }

    @Override
    public Real apply(Operator operator, List<Real> arguments) {
        Real a = arguments.get(0);
        Real b = arguments.get(arguments.size() - 1);
        return switch (operator) {
            case ADD -> a.add(b);
            case SUBTRACT -> a.sub(b);
            case MULTIPLY -> a.mul(b);
            case DIVIDE -> a.div(b);
            case NEGATE -> a.neg();
            case SQRT -> a.sqrt();
            case ABS -> a.abs();
            case MIN -> a.min(b);
            case MAX -> a.max(b);
            case LN, LOG -> ln(a);
            case LOG10 -> ln(a).mul(1 / StrictMath.log(10));
            case POWER -> b.is(2) ? a.squared() : pointByPoint(operator, arguments);
            default -> pointByPoint(operator, arguments);
        };
    }

    private static Real ln(Real a) {
        return Real.ifPositive(a, a.ln(), Real.of(Double.NaN));
    }

    private static Real pointByPoint(Operator operator, List<Real> arguments) {
        int last = arguments.size() - 1;
        return Pass.call(
                        arguments,
                        1,
                        (in, out) ->
                                out[0] = operator.apply(in[0], in[Math.min(1, last)], in[Math.min(2, last)], in[last]))
                .get(0);
    }
}
