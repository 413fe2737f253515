package dev.rapidity.kernels.physics;

import dev.rapidity.kernels.lanes.Real;
import java.util.List;
import java.util.function.UnaryOperator;

/** A state (ρ, u, p, B), where u = W v keeps its digits near the speed of light, and what follows from it. */
public record Primitive(Real rho, Vec3 u, Real p, Vec3 field) {
    public static Primitive of(List<Real> values) {
        return new Primitive(values.get(0), Vec3.of(values, 1), values.get(4), Vec3.of(values, 5));
    }

    public List<Real> list() {
        return List.of(rho, u.x(), u.y(), u.z(), p, field.x(), field.y(), field.z());
    }

    public Primitive map(UnaryOperator<Real> f) {
        return of(list().stream().map(f).toList());
    }

    public Primitive mapVectors(UnaryOperator<Vec3> f) {
        return new Primitive(rho, f.apply(u), p, f.apply(field));
    }

    public Real lorentzSquared() {
        return u.squared().add(1);
    }

    public Real lorentz() {
        return lorentzSquared().sqrt();
    }

    public Real inverseLorentz() {
        return lorentz().inverse();
    }

    public Vec3 velocity() {
        return u.mul(inverseLorentz());
    }

    /** b = (u·B, (B + (u·B) u)/W) */
    public FourVector comovingField() {
        Real b0 = u.dot(field);
        return new FourVector(b0, field.add(u.mul(b0)).mul(inverseLorentz()));
    }

    /** b² = (B² + (u·B)²)/W² */
    public Real comovingFieldSquared() {
        return field.squared().add(u.dot(field).squared()).mul(inverseLorentz().squared());
    }

    private Real totalPressure() {
        return p.add(comovingFieldSquared().mul(0.5));
    }

    /** x = w W², the unknown of the recovery. */
    public Real inertia(Gas gas) {
        return gas.enthalpy(rho, p).mul(lorentzSquared());
    }

    /** D = ρW, m = (x + B²) v − (v·B) B, E = x + B² − p − b²/2 */
    public Conserved conserved(Gas gas) {
        Real total = inertia(gas).add(field.squared());
        Vec3 v = velocity();
        return new Conserved(
                rho.mul(lorentz()), v.mul(total).sub(field.mul(v.dot(field))), total.sub(totalPressure()), field);
    }

    /** n_t U + n·F */
    public Conserved flux(Gas gas, FourVector normal) {
        Conserved state = conserved(gas);
        Vec3 n = normal.space();
        Vec3 v = velocity();
        Real carried = v.dot(n).add(normal.t());
        Real bn = field.dot(n);
        Vec3 stress = n.mul(totalPressure()).sub(source().momentum().mul(bn));
        return new Conserved(
                state.mass().mul(carried),
                state.momentum().mul(carried).add(stress),
                state.momentum().dot(n).add(state.energy().mul(normal.t())),
                field.mul(carried).sub(v.mul(bn)));
    }

    /** Φ′ = (0, B/W² + (v·B) v, v·B, v), the factor of −div B in the Godunov-Powell source. */
    public Conserved source() {
        FourVector b = comovingField().mul(inverseLorentz());
        return new Conserved(Real.ZERO, b.space(), b.t(), velocity());
    }

    SoundWaves soundWaves(Gas gas, Vec3 unitNormal) {
        Real modulus = p.mul(gas.index(rho, p));
        return new SoundWaves(
                this,
                unitNormal,
                modulus.add(comovingFieldSquared()),
                gas.enthalpy(rho, p).sub(modulus));
    }

    /** λ̂ = max |n_t + |n| λ±| */
    public Real signalSpeed(Gas gas, FourVector normal) {

        return soundWaves(gas, normal.space().direction())
                .fastest(normal.t(), normal.space().extent());
    }

    /** The lesser of n_t + |n| λ±. */
    public Real slowestSignal(Gas gas, FourVector normal) {

        return soundWaves(gas, normal.space().direction())
                .slowest(normal.t(), normal.space().extent());
    }

    public Primitive shift(int axis, int points) {
        return map(real -> real.shift(axis, points));
    }

    /** The δU of a small change of the field at a fixed ρ, v and p. It makes no entropy. */
    public Conserved fieldChange(Vec3 change) {
        Vec3 v = velocity();
        Real q = v.dot(field);
        Real alongField = field.dot(change);
        Real alongFlow = v.dot(change);
        Vec3 momentum = v.mul(alongField.mul(2)).sub(field.mul(alongFlow).add(change.mul(q)));
        return new Conserved(
                Real.ZERO, momentum, alongField.mul(v.squared().add(1)).sub(q.mul(alongFlow)), change);
    }
}
