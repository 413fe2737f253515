package dev.rapidity.cases;

import static dev.rapidity.kernels.lanes.Real.ONE;
import static dev.rapidity.kernels.lanes.Real.ZERO;
import static dev.rapidity.kernels.lanes.Real.ifLess;
import static dev.rapidity.kernels.lanes.Real.ifPositive;

import dev.rapidity.formula.Curve;
import dev.rapidity.formula.Operator;
import dev.rapidity.formula.Program;
import dev.rapidity.kernels.block.Factor;
import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Real;
import java.util.List;

/** A user's formula in the kernels' vector arithmetic. What that lacks is evaluated point by point. Here a NaN makes a comparison fail. */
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
            case EXP -> exp(a);
            case TANH -> ONE.sub(exp(a.mul(2)).add(1).inverse().mul(2));
            case POWER -> power(a, b);
            case LESS -> ifLess(a, b, ONE, ZERO);
            case GREATER -> ifLess(b, a, ONE, ZERO);
            case AT_MOST -> ifLess(b, a, ZERO, ONE);
            case AT_LEAST -> ifLess(a, b, ZERO, ONE);
            case AND -> ifPositive(a.abs(), ifPositive(b.abs(), ONE, ZERO), ZERO);
            case OR -> ifPositive(a.abs(), ONE, ifPositive(b.abs(), ONE, ZERO));
            case NOT -> ifPositive(a.abs(), ZERO, ONE);
            case IF -> ifPositive(a.abs(), arguments.get(1), b);
            case SIGN -> ifPositive(a, ONE, ifLess(a, ZERO, ONE.neg(), a));
            case CLAMP -> a.max(arguments.get(1)).min(b);
            case SIN -> cosine(a.sub(Math.PI / 2));
            case COS -> cosine(a);
            default -> pointByPoint(operator, arguments);
        };
    }

    @Override
    public Real lookUp(Curve table, Real argument) {
        return Pass.call(List.of(argument), 1, (in, out) -> out[0] = table.at(in[0]))
                .get(0);
    }

    private static Real exp(Real a) {
        return ifLess(a, Real.of(-700), ZERO, a.min(Real.of(710)).exp());
    }

    /** Adding and taking away 1.5 × 2⁵² rounds to the nearest whole turn. */
    private static Real cosine(Real angle) {
        Real turns = angle.mul(1 / (2 * Math.PI)).add(0x1.8p52).sub(0x1.8p52);
        return Factor.SINE.value(angle.sub(turns.mul(2 * Math.PI)).add(Math.PI / 2));
    }

    private static Real power(Real base, Real exponent) {
        if (!exponent.isConstant()) return pointByPoint(Operator.POWER, List.of(base, exponent));
        double n = exponent.constant();
        if (n < 0) return power(base, exponent.neg()).inverse();
        if (n == 0 || n == 0.5) return n == 0 ? ONE : base.sqrt();
        if (2 * n % 1 != 0 || n > 64)
            return n % 1 == 0
                    ? pointByPoint(Operator.POWER, List.of(base, exponent))
                    : ifPositive(base, exp(base.ln().mul(n)), base.sqrt());
        return n % 2 == 0
                ? power(base, Real.of(n / 2)).squared()
                : power(base, Real.of(n - 1)).mul(base);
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
