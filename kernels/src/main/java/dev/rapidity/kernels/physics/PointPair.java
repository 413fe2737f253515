package dev.rapidity.kernels.physics;

import static dev.rapidity.kernels.lanes.Real.ifLess;

import dev.rapidity.kernels.lanes.Real;
import java.util.function.Function;

/** Two points, their means and the flux between them. {a} is the mean, and {a}ln = Δa/Δln a the logarithmic mean. */
public record PointPair(PointState left, PointState right) {
    /** Below this square of Δln a, the series of the logarithmic mean is exact to round-off. */
    private static final Real CLOSE = Real.of(0.0064);

    /** {ρ}ln, or for a small d = Δln ρ the series of {ρ} tanh(d/2)/(d/2). */
    private Real rho() {
        Real d = right.lnRho().sub(left.lnRho());
        Real quotient = right.rho().sub(left.rho()).div(d);
        Real series = d.squared().polynomial(1. / 2, -1. / 24, 1. / 240, -17. / 40320, 31. / 725760);
        return ifLess(d.squared(), CLOSE, left.rho().add(right.rho()).mul(series), quotient);
    }

    private Real temperature() {
        return perLogarithmicMean(PointState::beta, PointState::lnBeta);
    }

    /** 1/{a}ln, or for a small d = Δln a the series of (d/2) coth(d/2)/{a}. */
    private Real perLogarithmicMean(Function<PointState, Real> a, Function<PointState, Real> ln) {
        Real d = ln.apply(right).sub(ln.apply(left));
        Real quotient = d.div(a.apply(right).sub(a.apply(left)));
        Real series = d.squared().polynomial(2, 1. / 6, -1. / 360, 1. / 15120, -1. / 604800);
        return ifLess(
                d.squared(), CLOSE, a.apply(left).add(a.apply(right)).inverse().mul(series), quotient);
    }

    private Real perBetas() {
        return left.beta().add(right.beta()).inverse();
    }

    public Vec3 meanField() {
        return Vec3.mean(left.state().field(), right.state().field());
    }

    /** The state at which a face's waves are taken. */
    public Primitive faceState() {
        Real rho = rho();
        return new Primitive(rho, Vec3.mean(left.state().u(), right.state().u()), rho.mul(temperature()), meanField());
    }

    /**
     * The flux through a face with the normal n. It is symmetric and consistent, and conserves entropy in the sense of
     * Duan and Tang's definition 3.1.
     */
    public Conserved entropyConservativeFlux(Gas gas, FourVector n) {
        Real rho = rho();
        Real energy = rho.mul(gas.meanEnergy(
                temperature(),
                Real.mean(left.beta(), right.beta()),
                Real.mean(left.auxiliary(), right.auxiliary()),
                perLogarithmicMean(PointState::auxiliary, PointState::lnAuxiliary)));
        Real gasPressure = left.rho().add(right.rho()).mul(perBetas());

        FourVector bl = left.b();
        FourVector br = right.b();
        Real bb = bl.dot(br);
        Real halfBnLeft = bl.across(n).mul(-0.5);
        Real halfBnRight = br.across(n).mul(-0.5);
        // −(bⁿ_l ⟨u_l, b_r⟩ + bⁿ_r ⟨u_r, b_l⟩)/2
        Real work =
                halfBnLeft.mul(left.u().dot(br)).add(halfBnRight.mul(right.u().dot(bl)));

        // w̃ = ({uⁿ}(ρ(1 + e) + p + bb) + work) / −⟨{u}, {u}⟩
        FourVector u = FourVector.mean(left.u(), right.u());
        Real un = u.across(n);
        Real norm = u.t().squared().sub(u.space().squared());
        Real w = un.mul(energy.add(gasPressure).add(bb)).add(work).div(norm);

        // T = w̃ {u} + (p + bb/2)(−n_t, n) − (bⁿ_l b_r + bⁿ_r b_l)/2
        Real pressure = gasPressure.add(bb.mul(0.5));
        FourVector stress = u.mul(w)
                .add(new FourVector(n.t().neg(), n.space()).mul(pressure))
                .add(br.mul(halfBnLeft))
                .add(bl.mul(halfBnRight));
        return new Conserved(
                rho.mul(un), stress.space(), stress.t(), Vec3.mean(induction(left, n), induction(right, n)));
    }

    /** uⁿ b − bⁿ u */
    private static Vec3 induction(PointState point, FourVector n) {
        FourVector u = point.u();
        FourVector b = point.b();
        return b.space().mul(u.across(n)).sub(u.space().mul(b.across(n)));
    }
}
