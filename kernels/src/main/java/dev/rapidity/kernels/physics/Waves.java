package dev.rapidity.kernels.physics;

import static dev.rapidity.kernels.lanes.Real.ONE;
import static dev.rapidity.kernels.lanes.Real.ZERO;

import dev.rapidity.kernels.lanes.Real;
import java.util.ArrayList;
import java.util.List;

/**
 * The columns of a matrix R with ρW R Rᵀ = ∂U/∂V at one state. The factor ρW leaves Rᵀ V free of units.
 *
 * <p>Each column is the δU of a change (δs, δv, δp, δB), and these changes are orthogonal in the entropy norm
 *
 * <pre>
 * δV·δU = ρW δs²/(Γ(Γ − 1)) + βW [(δp + ΓpW² v·δv)²/(Γp) + δvᵀ M δv + δB²/W² + (v·δB)²]
 * M = (wW² + B²) I + (w − Γp) W⁴ v vᵀ − B Bᵀ
 * </pre>
 */
public final class Waves {
    public enum Kind {
        /** It moves with the flow. */
        CARRIED,
        /** It changes the velocity or the pressure. */
        PUSH,
        /** It changes the field. */
        FIELD
    }

    /**
     * A column of R.
     *
     * @param amplitude the row that gives its entry of Rᵀ δV from a small change of {@link PointState#logarithmic}
     */
    public record Wave(Conserved column, Conserved amplitude, Kind kind) {}

    private final IdealGas gas;
    private final Primitive state;
    private final Frame frame;
    private final Vec3 u;
    private final Real lorentz;

    /** θ = p/ρ */
    private final Real temperature;

    /** h = w/ρ */
    private final Real h;

    private final List<Wave> waves = new ArrayList<>();

    private Waves(IdealGas gas, Primitive state, Frame frame) {
        this.gas = gas;
        this.state = state;
        this.frame = frame;
        u = state.u();
        lorentz = state.lorentz();
        temperature = state.p().div(state.rho());
        h = gas.enthalpy(ONE, temperature);
        // The entropy wave changes ρ alone.
        Real scale = Real.of(Math.sqrt((gas.gamma() - 1) / gas.gamma()));
        waves.add(new Wave(matter(scale, ONE), new Conserved(ZERO, Vec3.ZERO, scale, Vec3.ZERO), Kind.CARRIED));
    }

    /** The eigenvectors of RHD. */
    public static List<Wave> hydrodynamic(IdealGas gas, Primitive state, Frame frame) {
        Waves waves = new Waves(gas, state, frame);
        SoundWaves sound = state.soundWaves(gas, frame.normal());
        Real perInertia = gas.enthalpy(state.rho(), state.p())
                .mul(sound.tangentialLorentzSquared())
                .inverse();
        waves.addShear(
                sound.tangentialLorentzSquared(), state.p().mul(perInertia).sqrt());
        waves.addSound(sound, perInertia);
        return waves.waves;
    }

    /** A basis for RMHD that is close to its eigenvectors, with no degenerate case and no branch. */
    public static List<Wave> magnetic(IdealGas gas, Primitive state, Frame frame) {
        Waves waves = new Waves(gas, state, frame);
        waves.addField();
        waves.addVelocityAndPressure();
        return waves.waves;
    }

    /** The eigenvectors of RMHD, found numerically at each point. They have no amplitudes. */
    public static List<Wave> exactMagnetic(IdealGas gas, Primitive state, Frame frame) {
        List<Conserved> basis =
                magnetic(gas, state, frame).stream().map(Wave::column).toList();
        List<Direction> directions = Direction.all(frame.axes());
        return Eigenvectors.of(
                        basis,
                        directions.stream().map(d -> d.conserved(gas, state)).toList(),
                        directions.stream()
                                .map(d -> d.flux(gas, state, frame.normal()))
                                .toList())
                .stream()
                .map(column -> new Wave(column, Conserved.ZERO, Kind.FIELD))
                .toList();
    }

    /** Without a change of s or B, the amplitude is δD δ ln p + β (δm − v δE)·δu. */
    private Wave gasWave(Conserved column, Kind kind) {
        Vec3 push = column.momentum()
                .sub(state.velocity().mul(column.energy()))
                .mul(state.rho().div(state.p()));
        return new Wave(column, new Conserved(column.mass(), push, ZERO, Vec3.ZERO), kind);
    }

    /** The δU of so much mass, with an energy for each unit of it, that moves with the flow. */
    private Conserved matter(Real mass, Real energy) {
        Real moving = mass.mul(energy);
        return new Conserved(mass, u.mul(moving), lorentz.mul(moving), Vec3.ZERO);
    }

    /** The δU of a push and its work. */
    private Conserved push(Vec3 momentum) {
        return new Conserved(ZERO, momentum, state.velocity().dot(momentum), Vec3.ZERO);
    }

    /** W e − (u·e) u/(W + 1): a unit vector, stretched by W across u. */
    private static Vec3 stretched(Vec3 e, Vec3 u, Real lorentz) {
        return e.mul(lorentz).sub(u.mul(u.dot(e).mul(lorentz.add(1).inverse())));
    }

    /** δv is a tangent, stretched across the tangential flow u_t. The scale is √(p/(w W_t²)). */
    private void addShear(Real wt2, Real scale) {
        Vec3 ut = frame.tangents().stream()
                .map(tangent -> tangent.mul(u.dot(tangent)))
                .reduce(Vec3.ZERO, Vec3::add);
        for (Vec3 tangent : frame.tangents()) {
            Vec3 along = frame.tangents().size() == 1 ? tangent : stretched(tangent, ut, wt2.sqrt());
            Conserved slip = new Conserved(ZERO, along.mul(h.mul(scale)), ZERO, Vec3.ZERO);
            waves.add(gasWave(matter(u.dot(tangent).mul(scale), h.mul(2)).add(slip), Kind.CARRIED));
        }
    }

    /**
     * δU = s± [(1, hu, hW) ± h z (0, W n, u_n)], where z = S/root is the sound's speed for an observer with v_n = 0, and
     * s±² = (S + L W_t² ± v_n root)/(2Γ w W_t²).
     */
    private void addSound(SoundWaves sound, Real perInertia) {
        Real un = u.dot(frame.normal());
        Real hz = h.mul(sound.stiffness()).div(sound.root());
        Conserved kick = new Conserved(ZERO, frame.normal().mul(hz.mul(lorentz)), hz.mul(un), Vec3.ZERO);
        Real doppler = un.mul(sound.root()).div(lorentz);
        for (int sign = -1; sign <= 1; sign += 2) {
            Real scale = sound.inertia()
                    .add(doppler.mul(sign))
                    .mul(perInertia.mul(0.5 / gas.gamma()))
                    .sqrt();
            waves.add(gasWave(matter(ONE, h).add(kick.mul(Real.of(sign))).mul(scale), Kind.PUSH));
        }
    }

    /** δB is an axis, stretched across u, times √p/(ρW). Then v·δB = that factor times v's part along the axis. */
    private void addField() {
        Vec3 v = state.velocity();
        Vec3 field = state.field();
        Real scale = state.p().sqrt().mul(state.rho().inverse()).mul(state.inverseLorentz());
        Real q = v.dot(field);
        for (Vec3 axis : frame.axes()) {
            Vec3 change = stretched(axis, u, lorentz).mul(scale);
            Real alongField = field.dot(change);
            Real alongFlow = v.dot(axis).mul(scale);
            Vec3 momentum = v.mul(alongField.mul(2)).sub(field.mul(alongFlow).add(change.mul(q)));
            Real energy = alongField.mul(v.squared().add(1)).sub(q.mul(alongFlow));
            Vec3 row = axis.add(u.mul(u.dot(axis).mul(lorentz.add(1).inverse())))
                    .mul(scale.mul(state.rho().div(state.p())));
            waves.add(new Wave(
                    new Conserved(ZERO, momentum, energy, change),
                    new Conserved(ZERO, Vec3.ZERO, ZERO, row),
                    Kind.FIELD));
        }
    }

    /** The tangential pushes, then the sum and the difference of the normal one and the pressure, over √2. */
    private void addVelocityAndPressure() {
        List<Vec3> pushes = pushes();
        for (Vec3 momentum : pushes.subList(0, pushes.size() - 1)) waves.add(gasWave(push(momentum), Kind.PUSH));
        // δp alone: δU = [(1, hu, hW) + Γθ (0, u, v·u)]/√Γ
        Conserved pressure = matter(ONE, h).add(push(u.mul(gas.bulkModulus(temperature))));
        Conserved half = pressure.mul(Real.of(Math.sqrt(0.5 / gas.gamma())));
        Conserved normal = push(pushes.get(pushes.size() - 1).mul(Real.of(Math.sqrt(0.5))));
        waves.add(gasWave(half.add(normal), Kind.PUSH));
        waves.add(gasWave(half.sub(normal), Kind.PUSH));
    }

    /** The δm = M δv of velocities that are orthonormal in M: the columns of its Cholesky factor in the frame. */
    private List<Vec3> pushes() {
        List<Vec3> axes = frame.axes();
        Real[][] factor = new Real[axes.size()][axes.size()];
        List<Vec3> pushes = new ArrayList<>();
        for (int column = 0; column < axes.size(); column++) {
            Vec3 momentum = Vec3.ZERO;
            for (int row = column; row < axes.size(); row++) {
                Real rest = kineticProduct(axes.get(row), axes.get(column));
                for (int n = 0; n < column; n++) rest = rest.sub(factor[row][n].mul(factor[column][n]));
                factor[row][column] = row == column ? rest.sqrt() : rest.mul(factor[column][column].inverse());
                momentum = momentum.add(axes.get(row).mul(factor[row][column]));
            }
            pushes.add(momentum);
        }
        return pushes;
    }

    /** aᵀ M b p/(ρW)², for two of the frame's axes. */
    private Real kineticProduct(Vec3 a, Vec3 b) {
        Vec3 field = state.field();
        Real magnetic = temperature
                .mul(state.rho().inverse())
                .mul(state.inverseLorentz().squared());
        Real boosted = temperature.mul(h.sub(gas.bulkModulus(temperature)));
        Real isotropic = a.equals(b) ? temperature.mul(h).add(magnetic.mul(field.squared())) : ZERO;
        return isotropic
                .add(boosted.mul(u.dot(a)).mul(u.dot(b)))
                .sub(magnetic.mul(field.dot(a)).mul(field.dot(b)));
    }
}
