package dev.rapidity.kernels.scheme;

import static dev.rapidity.kernels.lanes.Real.ZERO;
import static dev.rapidity.kernels.lanes.Real.ifPositive;

import dev.rapidity.kernels.lanes.Real;
import java.util.List;
import java.util.stream.IntStream;

/** The jump of a quantity at a face, between its reconstructions from the left and from the right. */
final class Reconstruction {
    private static final double EPSILON = 1e-6;

    /** A difference below this part of the jump has no sign: by symmetry it is often round-off alone. */
    private static final double UNSIGNED = 1e-5;

    private Reconstruction() {}

    /** How many differences on each side of the face's own a scheme needs. */
    static int reach(Scheme.Name name) {
        return name == Scheme.Name.ES5 ? 2 : 1;
    }

    /**
     * The jump where it has the sign of the entropy variables' own, else zero: the switch that makes it entropy stable.
     *
     * @param differences between neighbouring points, with the face's own in the middle
     * @param plain how far, from 0 to 1, that difference takes the place of the reconstructed jump
     * @param exact the face's own difference of Rᵀ V
     */
    static Real stableJump(Scheme.Name name, Scheme.Weno weno, List<Real> differences, Real plain, Real exact) {
        return Real.apart(() -> {
            Real own = differences.get(differences.size() / 2);
            Real fine = switch (name) {
                case ES5 -> weno5(weno, differences);
                case ES3 -> weno3(weno, differences.get(0), own, differences.get(2));
                default -> own.sub(Real.mean(minmod(differences.get(0), own), minmod(own, differences.get(2))));
            };
            Real jump = fine.add(own.sub(fine).mul(plain));
            return ifPositive(jump.mul(exact.sub(jump.mul(UNSIGNED))), jump, ZERO);
        });
    }

    static Real minmod(Real a, Real b) {
        return a.min(b).max(ZERO).add(a.max(b).min(ZERO));
    }

    /** (ω (c − b) + ω′ (c − d))/2, where ω and ω′ weigh the outer stencils, ideally by 1/3. */
    private static Real weno3(Scheme.Weno weno, Real b, Real c, Real d) {
        Real inner = c.squared().add(EPSILON);
        Real left = outerWeight(weno, b.squared().add(EPSILON), inner).mul(c.sub(b));
        Real right = outerWeight(weno, d.squared().add(EPSILON), inner).mul(c.sub(d));
        return Real.mean(left, right);
    }

    private static Real outerWeight(Scheme.Weno weno, Real outer, Real inner) {
        Real tau = outer.sub(inner).abs();
        Real a0 = weno == Scheme.Weno.JS ? inner.squared() : inner.mul(outer.add(tau));
        Real a1 = weno == Scheme.Weno.JS ? outer.squared() : outer.mul(inner.add(tau));
        return a0.div(a0.add(a1.mul(2)));
    }

    /**
     * With the third differences T₁, T₂, T₃ of the six points, the jump is (2ω₀T₁ + ω₂T₂ + 2ω₀′T₃ + ω₂′T₂ − T₂)/6, where
     * ω weighs the stencils from the left, starting at the far side, and ω′ those from the right.
     */
    private static Real weno5(Scheme.Weno weno, List<Real> differences) {
        Real a = differences.get(0);
        Real b = differences.get(1);
        Real c = differences.get(2);
        Real d = differences.get(3);
        Real e = differences.get(4);
        List<Real> second = List.of(b.sub(a), c.sub(b), d.sub(c), e.sub(d));
        List<Real> third = IntStream.range(0, 3)
                .mapToObj(n -> second.get(n + 1).sub(second.get(n)))
                .toList();
        // 4 (β + ε) = 13/3 curvature² + 4ε + slope², of which both sides share the first part.
        List<Real> bent = second.stream()
                .map(s -> s.squared().mul(13. / 3).add(4 * EPSILON))
                .toList();
        Fraction left = weno5Side(
                weno,
                bent.get(0).add(second.get(0).add(b.mul(2)).squared()),
                bent.get(1).add(b.add(c).squared()),
                bent.get(2).add(second.get(2).sub(c.mul(2)).squared()),
                third.get(0),
                third.get(1));
        Fraction right = weno5Side(
                weno,
                bent.get(3).add(second.get(3).sub(d.mul(2)).squared()),
                bent.get(2).add(c.add(d).squared()),
                bent.get(1).add(second.get(1).add(c.mul(2)).squared()),
                third.get(2),
                third.get(1));
        Real sum = left.top.mul(right.bottom).add(right.top.mul(left.bottom)).div(left.bottom.mul(right.bottom));
        return sum.sub(third.get(1)).mul(1. / 6);
    }

    /** WENO-Z's step from the middle one of five points to its face with the fourth. */
    static Real towardsFace(List<Real> points, Real epsilon) {
        List<Real> d = IntStream.range(0, 4)
                .mapToObj(n -> points.get(n + 1).sub(points.get(n)))
                .toList();
        List<Real> second =
                IntStream.range(0, 3).mapToObj(n -> d.get(n + 1).sub(d.get(n))).toList();
        List<Real> bent =
                second.stream().map(s -> s.squared().mul(13. / 3).add(epsilon)).toList();
        Fraction outer = weno5Side(
                Scheme.Weno.Z,
                bent.get(0).add(second.get(0).add(d.get(1).mul(2)).squared()),
                bent.get(1).add(d.get(1).add(d.get(2)).squared()),
                bent.get(2).add(second.get(2).sub(d.get(2).mul(2)).squared()),
                second.get(1).sub(second.get(0)),
                second.get(2).sub(second.get(1)));
        return d.get(1).add(d.get(2).mul(2)).sub(outer.top.div(outer.bottom)).mul(1. / 6);
    }

    /** Over a common denominator, a face takes one division. */
    private record Fraction(Real top, Real bottom) {}

    /** 2ω₀ far + ω₂ near, from the smoothness of the three stencils, starting at the far side. */
    private static Fraction weno5Side(Scheme.Weno weno, Real beta0, Real beta1, Real beta2, Real far, Real near) {
        // Over the product of all three, each weight is that of the other two, times its own β + τ in WENO-Z.
        Real a0 = beta1.mul(beta2);
        Real a1 = beta0.mul(beta2);
        Real a2 = beta0.mul(beta1);
        if (weno == Scheme.Weno.JS) {
            a0 = a0.squared();
            a1 = a1.squared();
            a2 = a2.squared();
        } else {
            Real all = a0.mul(beta0);
            Real tau = beta0.sub(beta2).abs();
            a0 = all.add(tau.mul(a0));
            a1 = all.add(tau.mul(a1));
            a2 = all.add(tau.mul(a2));
        }
        // The ideal weights are 1 : 6 : 3.
        a2 = a2.mul(3);
        return new Fraction(a0.mul(2).mul(far).add(a2.mul(near)), a0.add(a2).add(a1.mul(6)));
    }
}
