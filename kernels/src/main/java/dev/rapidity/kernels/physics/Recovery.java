package dev.rapidity.kernels.physics;

import static dev.rapidity.kernels.lanes.Real.ONE;
import static dev.rapidity.kernels.lanes.Real.ZERO;
import static dev.rapidity.kernels.lanes.Real.ifLess;
import static dev.rapidity.kernels.lanes.Real.ifPositive;
import static dev.rapidity.kernels.lanes.Real.mean;

import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Real;
import java.util.List;

/**
 * The state that has given conserved values. With x = wW² and s = m·B it solves
 *
 * <pre>
 * Z(x) = 1/W² = 1 − (m² + s²(2x + B²)/x²)/(x + B²)²
 * f(x) = x − p(D√Z, xZ) − (B²Z + s²/x²)/2 + B² − E = 0
 * </pre>
 *
 * by Newton's method within the bracket (0, ΓE), and bisects where a step leaves the bracket.
 *
 * @param refused 1 where no physical state has these values, and {@code state} means nothing; else 0
 */
public record Recovery(Primitive state, Real refused) {
    private static final int ITERATIONS = 80;

    /** After a step this small against xZ, the scale on which f bends, the error is below round-off. */
    private static final double SMALL_STEP = 1e-8;

    private static final double ROUND_OFF = 4 * Math.ulp(1.0);

    /** Starts from a positive guess of x. */
    public static Recovery of(Gas gas, Conserved conserved, Real guess) {
        Equation equation = Equation.of(gas, conserved);
        Real ceiling = equation.e.mul(gas.stiffest());
        Real possible = ifPositive(equation.d, ifPositive(ceiling, ONE, ZERO), ZERO);
        List<Real> end = Pass.repeat(List.of(possible, guess.min(ceiling), ZERO, ceiling), equation::step, ITERATIONS);

        Real x = end.get(1);
        Real z = equation.z(x);
        Real root = z.sqrt();
        Real rho = equation.d.mul(root);
        Real p = gas.pressure(rho, x.mul(z));
        // u = W (m + s B/x)/(x + B²)
        Vec3 u = conserved
                .momentum()
                .add(conserved.field().mul(equation.s.div(x)))
                .mul(x.add(equation.b2).mul(root).inverse());
        Real refused = ifPositive(p, ifPositive(rho, end.get(0), ONE), ONE).max(ONE.sub(possible));
        return new Recovery(new Primitive(rho, u, p, conserved.field()), refused);
    }

    private record Equation(Gas gas, Real d, Real e, Real m2, Real s, Real b2) {
        static Equation of(Gas gas, Conserved u) {
            Vec3 m = u.momentum();
            return Pass.store(f -> new Equation(
                    gas,
                    f.apply(u.mass()),
                    f.apply(u.energy()),
                    f.apply(m.squared()),
                    f.apply(m.dot(u.field())),
                    f.apply(u.field().squared())));
        }

        /** (v·B)² = s²/x² */
        Real q2(Real x) {
            return s.mul(x.inverse()).squared();
        }

        Real v2(Real x) {
            return m2.add(q2(x).mul(x.add(x).add(b2))).mul(x.add(b2).inverse().squared());
        }

        Real z(Real x) {
            return ONE.sub(v2(x));
        }

        /** Maps (unfinished, x, lower bound, upper bound) to the next. */
        List<Real> step(List<Real> now) {
            Real x = now.get(1);
            Real q2 = q2(x);
            Real v2 = v2(x);
            Real z = ONE.sub(v2);
            Real dz = v2.add(q2.mul(x.inverse())).mul(x.add(b2).inverse()).mul(2);
            Real rho = d.mul(z.sqrt());
            Real f = x.sub(gas.pressure(rho, x.mul(z)))
                    .sub(b2.mul(z).add(q2).mul(0.5))
                    .add(b2.sub(e));
            Real dp = gas.pressureChange(
                    rho, x.mul(z), rho.div(z).mul(dz).mul(0.5), x.mul(dz).add(z));
            Real df = ONE.sub(dp).sub(b2.mul(dz).mul(0.5)).add(q2.mul(x.inverse()));
            Real change = f.div(df);
            Real newton = x.sub(change);

            // Where Z ≤ 0, x is too small. Then f is NaN, and every comparison with it fails.
            Real lower = ifPositive(f, now.get(2), x);
            Real upper = ifPositive(f, x, now.get(3));
            Real middle = mean(lower, upper);
            Real bracketed = ifLess(lower, newton, ifLess(newton, upper, newton, middle), middle);
            Real moving = ifLess(change.abs(), x.mul(z).mul(SMALL_STEP), ZERO, ONE);
            Real unfinished = ifLess(f.abs(), e.mul(ROUND_OFF), ZERO, moving);
            return List.of(unfinished, ifPositive(unfinished, bracketed, newton), lower, upper);
        }
    }
}
