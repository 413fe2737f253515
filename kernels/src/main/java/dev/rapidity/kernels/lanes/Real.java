package dev.rapidity.kernels.lanes;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A real number at every point of a block, as a formula that a {@link Pipeline} evaluates.
 *
 * <p>Constants fold, and zero and one vanish from sums and products. So one general formula costs nothing for a field,
 * a dimension or a mesh velocity that a case does not have.
 */
public final class Real {
    private static final AtomicLong WRITTEN = new AtomicLong();

    public static final Real ZERO = of(0);
    public static final Real ONE = of(1);

    final Op op;
    final List<Real> args;

    /** Operations run in the order in which they were written. */
    final long order = WRITTEN.incrementAndGet();

    private final @Nullable Object detail;

    private Real(Op op, List<Real> args, @Nullable Object detail) {
        this.op = op;
        this.args = args;
        this.detail = detail;
    }

    private static Real apply(Op op, Real... args) {
        return new Real(op, List.of(args), null);
    }

    static Real leaf(Op op, Object detail) {
        return new Real(op, List.of(), detail);
    }

    public static Real of(double constant) {
        return leaf(Op.CONSTANT, constant);
    }

    /** The number, {@link Parameter} or {@link Load} of a leaf; the first order within an {@code APART}. */
    Object detail() {
        return Objects.requireNonNull(detail);
    }

    /** Whether this is known to be the same number everywhere. */
    public boolean isConstant() {
        return op == Op.CONSTANT;
    }

    /** The number that a formula of constants has folded to. */
    public double constant() {
        return (Double) detail();
    }

    /** Whether this is known to be that number everywhere. */
    public boolean is(double constant) {
        return isConstant() && constant() == constant;
    }

    /** Whether this is known to be zero everywhere. */
    public boolean isZero() {
        return is(0);
    }

    public Real add(Real b) {
        if (isConstant() && b.isConstant()) return of(constant() + b.constant());
        if (isZero()) return b;
        if (b.isZero()) return this;
        if (b.op == Op.NEG) return sub(b.args.get(0));
        if (op == Op.NEG) return b.sub(args.get(0));
        if (b.op == Op.MUL) return apply(Op.FMA, b.args.get(0), b.args.get(1), this);
        if (op == Op.MUL) return apply(Op.FMA, args.get(0), args.get(1), b);
        return apply(Op.ADD, this, b);
    }

    public Real sub(Real b) {
        if (isZero()) return b.neg();
        if (b.isConstant() || b.op == Op.NEG || b.isMultiple()) return add(b.neg());
        if (op == Op.MUL && b.op == Op.MUL && args.containsAll(b.args) && b.args.containsAll(args)) return ZERO;
        return apply(Op.SUB, this, b);
    }

    public Real mul(Real b) {
        if (isConstant()) return b.isConstant() ? of(constant() * b.constant()) : b.mul(this);
        if (b.isZero()) return ZERO;
        if (b.is(1)) return this;
        if (b.is(-1)) return neg();
        if (op == Op.NEG) return args.get(0).mul(b).neg();
        if (b.op == Op.NEG) return mul(b.args.get(0)).neg();
        if (b.isConstant() && isMultiple()) return args.get(0).mul(args.get(1).mul(b));
        return apply(Op.MUL, this, b);
    }

    private boolean isMultiple() {
        return op == Op.MUL && args.get(1).isConstant();
    }

    public Real div(Real b) {
        if (b.isConstant()) return mul(1 / b.constant());
        if (op == Op.MUL && args.get(0).equals(b)) return args.get(1);
        return isZero() ? ZERO : apply(Op.DIV, this, b);
    }

    public Real neg() {
        if (isConstant()) return of(0 - constant());
        if (isMultiple()) return args.get(0).mul(args.get(1).neg());
        return op == Op.NEG ? args.get(0) : apply(Op.NEG, this);
    }

    public Real add(double b) {
        return add(of(b));
    }

    public Real sub(double b) {
        return sub(of(b));
    }

    public Real mul(double b) {
        return mul(of(b));
    }

    public Real inverse() {
        return ONE.div(this);
    }

    public Real squared() {
        return mul(this);
    }

    public Real sqrt() {
        return isConstant() ? of(Math.sqrt(constant())) : apply(Op.SQRT, this);
    }

    public Real abs() {
        return isConstant() ? of(Math.abs(constant())) : apply(Op.ABS, this);
    }

    public Real min(Real b) {
        return ifLess(b, this, b, this);
    }

    public Real max(Real b) {
        return ifLess(this, b, b, this);
    }

    /** {@link #min} where either is known not to be negative. It compares the bits, which is several times faster. */
    public Real least(Real b) {
        return isConstant() && b.isConstant() ? min(b) : apply(Op.LEAST, this, b);
    }

    /** Likewise {@link #max}. */
    public Real greatest(Real b) {
        return isConstant() && b.isConstant() ? max(b) : apply(Op.GREATEST, this, b);
    }

    /** {@code a < b ? then : otherwise}. A NaN on either side gives {@code otherwise}. */
    public static Real ifLess(Real a, Real b, Real then, Real otherwise) {
        if (a.isConstant() && b.isConstant()) return a.constant() < b.constant() ? then : otherwise;
        if (then.isZero() && otherwise.isZero()) return ZERO;
        return apply(Op.IF_LESS, a, b, then, otherwise);
    }

    public static Real ifPositive(Real a, Real then, Real otherwise) {
        return ifLess(ZERO, a, then, otherwise);
    }

    public static Real mean(Real a, Real b) {
        return a.add(b).mul(0.5);
    }

    /** c0 + c1 x + c2 x² + ... */
    public Real polynomial(double... coefficients) {
        Real sum = ZERO;
        for (int n = coefficients.length - 1; n >= 0; n--) {
            sum = sum.mul(this).add(coefficients[n]);
        }
        return sum;
    }

    /** The logarithm of a positive number. The Vector API's own changes its last bits when the JIT compiles it. */
    public Real ln() {
        if (isConstant()) return of(StrictMath.log(constant()));
        return apart(() -> {
            Real mantissa = apply(Op.MANTISSA, this);
            Real high = ifLess(of(Math.sqrt(2)), mantissa, ONE, ZERO);
            Real m = mantissa.mul(high.mul(-0.5).add(1));
            // ln m = 2 artanh f, and |f| < 0.172
            Real f = m.sub(1).div(m.add(1));
            Real series = f.squared()
                    .polynomial(2, 2. / 3, 2. / 5, 2. / 7, 2. / 9, 2. / 11, 2. / 13, 2. / 15, 2. / 17, 2. / 19);
            return f.mul(series).add(apply(Op.EXPONENT, this).add(high).mul(StrictMath.log(2)));
        });
    }

    /** To thirteen digits, for arguments within ±700. */
    public Real exp() {
        if (isConstant()) return of(StrictMath.exp(constant()));
        // e^y − 1 for y = x/2048, doubled eleven times.

        Real y = mul(1. / 2048);
        Real excess = y.mul(y.polynomial(IntStream.rangeClosed(1, 13)
                .mapToDouble(n -> 1.0 / LongStream.rangeClosed(1, n).reduce(1, (a, b) -> a * b))
                .toArray()));
        for (int n = 0; n < 4; n++) excess = excess.mul(excess.add(2));
        Real power = excess.add(1);
        for (int n = 4; n < 11; n++) power = power.squared();
        return power;
    }

    /** The same value, as an operation that comes after all those written so far. */
    Real copy() {
        return apply(Op.MUL, this, ONE);
    }

    /** The value {@code points} further along an axis. Shift what is stored: anything else is computed again. */
    public Real shift(int axis, int points) {
        if (points == 0) return this;
        if (op == Op.LOAD) return leaf(op, ((Load) detail()).shift(axis, points));
        if (args.isEmpty()) return this;
        return new Real(op, args.stream().map(arg -> arg.shift(axis, points)).toList(), detail);
    }

    /** Gives a formula loops of its own, so that all its uses share one compiled code and the JIT warms up sooner. */
    public static Real apart(Supplier<Real> formula) {
        long first = WRITTEN.get() + 1;
        Real value = formula.get();
        return value.args.isEmpty() ? value : new Real(Op.APART, List.of(value), first);
    }
}
