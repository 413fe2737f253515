package dev.rapidity.formula;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** What formulas can do. {@link StrictMath} gives the same bits on every machine. */
public enum Operator {
    ADD(2),
    SUBTRACT(2),
    MULTIPLY(2),
    DIVIDE(2),
    POWER(2),
    NEGATE(1),
    LESS(2),
    AT_MOST(2),
    GREATER(2),
    AT_LEAST(2),
    EQUAL(2),
    UNEQUAL(2),
    AND(2),
    OR(2),
    NOT(1),
    // The functions, by their names in lower case.
    IF(3),
    SQRT(1),
    EXP(1),
    LN(1),
    LOG(1),
    LOG10(1),
    SIN(1),
    COS(1),
    TAN(1),
    ASIN(1),
    ACOS(1),
    ATAN(1),
    ATAN2(2),
    SINH(1),
    COSH(1),
    TANH(1),
    ABS(1),
    SIGN(1),
    MIN(2),
    MAX(2),
    FLOOR(1),
    CEIL(1),
    ROUND(1),
    MOD(2),
    CLAMP(3),
    /** Of the seed, to which the parser adds x, y and z. */
    NOISE(4);

    final int arity;

    Operator(int arity) {
        this.arity = arity;
    }

    public static Map<String, Operator> functions() {
        Map<String, Operator> functions = new LinkedHashMap<>();
        EnumSet.range(IF, NOISE)
                .forEach(function -> functions.put(function.name().toLowerCase(Locale.ROOT), function));
        return functions;
    }

    /** Arguments beyond the arity are not looked at. A NaN passes through a condition, so that it is not lost. */
    public double apply(double a, double b, double c, double d) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POWER -> b == 2 ? a * a : StrictMath.pow(a, b);
            case NEGATE -> -a;
            case LESS -> truth(a < b, a, b);
            case AT_MOST -> truth(a <= b, a, b);
            case GREATER -> truth(a > b, a, b);
            case AT_LEAST -> truth(a >= b, a, b);
            case EQUAL -> truth(a == b, a, b);
            case UNEQUAL -> truth(a != b, a, b);
            case AND -> a == 0 ? 0 : truth(b != 0, a, b);
            case OR -> Math.abs(a) > 0 ? 1 : truth(b != 0, a, b);
            case NOT -> truth(a == 0, a, a);
            case IF -> Double.isNaN(a) ? a : a != 0 ? b : c;
            case SQRT -> Math.sqrt(a);
            case EXP -> StrictMath.exp(a);
            case LN, LOG -> StrictMath.log(a);
            case LOG10 -> StrictMath.log10(a);
            case SIN -> StrictMath.sin(a);
            case COS -> StrictMath.cos(a);
            case TAN -> StrictMath.tan(a);
            case ASIN -> StrictMath.asin(a);
            case ACOS -> StrictMath.acos(a);
            case ATAN -> StrictMath.atan(a);
            case ATAN2 -> StrictMath.atan2(a, b);
            case SINH -> StrictMath.sinh(a);
            case COSH -> StrictMath.cosh(a);
            case TANH -> StrictMath.tanh(a);
            case ABS -> Math.abs(a);
            case SIGN -> Math.signum(a);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case FLOOR -> Math.floor(a);
            case CEIL -> Math.ceil(a);
            case ROUND -> Math.abs(a % 1) == 0.5 ? a + Math.copySign(0.5, a) : Math.rint(a);
            case MOD -> modulo(a, b);
            case CLAMP -> Math.min(Math.max(a, b), c);
            case NOISE -> Double.isNaN(a) ? a : (stir(stir(stir(stir(0, a), b), c), d) >> 10) * 0x1p-53;
        };
    }

    private static double truth(boolean holds, double a, double b) {
        return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds ? 1 : 0;
    }

    /** With the sign of the modulus, and smaller than it even after rounding. */
    private static double modulo(double a, double modulus) {
        double rest = a % modulus;
        if (rest * Math.signum(modulus) < 0) rest += modulus;
        return rest == modulus ? 0 : rest + 0.0;
    }

    private static long stir(long state, double value) {
        return Bits.mix(state + Double.doubleToLongBits(value + 0.0));
    }
}
