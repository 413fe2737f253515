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

    /**
     * The state with a given entropy and all conserved values but E, from a state near it. Newton's method goes on
     * W² Z(DhW) = 1, and on the entropy in ln θ.
     */
    public static Recovery onAdiabat(Gas gas, Conserved conserved, Real negativeEntropy, Primitive near) {
        Equation equation = Equation.of(gas, conserved);
        Real goal = Pass.store(negativeEntropy);
        List<Real> end = Pass.repeat(
                List.of(
                        ifPositive(equation.d, ONE, ZERO),
                        near.lorentz(),
                        near.p().div(near.rho())),
                now -> equation.adiabaticStep(now.get(1), now.get(2), goal),
                ITERATIONS);
        Real lorentz = end.get(1);
        Real rho = equation.d.div(lorentz);
        Real p = rho.mul(end.get(2));
        Real x = gas.enthalpy(rho, p).mul(lorentz.squared());
        Vec3 u = conserved
                .momentum()
                .add(conserved.field().mul(equation.s.div(x)))
                .mul(lorentz.div(x.add(equation.b2)));
        return new Recovery(
                new Primitive(rho, u, p, conserved.field()), ifPositive(p, ifPositive(rho, end.get(0), ONE), ONE));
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

        /** dZ/dx */
        Real slope(Real x) {
            return v2(x).add(q2(x).mul(x.inverse())).mul(x.add(b2).inverse()).mul(2);
        }

        /** The next (unfinished, W, θ). */
        List<Real> adiabaticStep(Real lorentz, Real temperature, Real goal) {
            Real beta = temperature.inverse();
            Real index = gas.index(ONE, temperature);
            Real warming = gas.negativeEntropy(d.div(lorentz).ln(), beta.ln(), beta)
                    .sub(goal)
                    .mul(index.sub(1))
                    .min(ONE)
                    .max(ONE.neg());
            Real warmer = temperature.mul(warming.add(2).div(warming.neg().add(2)));
            Real h = gas.enthalpy(ONE, warmer);
            Real x = d.mul(h).mul(lorentz);
            Real slope = z(x).mul(2).add(slope(x).mul(d).mul(lorentz).mul(h.sub(index.mul(warmer))));
            Real change = z(x).sub(lorentz.inverse().squared())
                    .div(slope.max(lorentz.inverse().squared()))
                    .min(Real.of(0.5))
                    .max(ONE.neg());
            Real unfinished = ifLess(
                    warming.abs().add(change.abs()),
                    lorentz.squared().mul(1e-14).add(1e-11),
                    ZERO,
                    ONE);
            return List.of(unfinished, lorentz.sub(lorentz.mul(change)).max(ONE), warmer);
        }

        /** Maps (unfinished, x, lower bound, upper bound) to the next. */
        List<Real> step(List<Real> now) {
            Real x = now.get(1);
            Real q2 = q2(x);
            Real v2 = v2(x);
            Real z = ONE.sub(v2);
            Real dz = slope(x);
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
