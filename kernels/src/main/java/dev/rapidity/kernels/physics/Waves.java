package dev.rapidity.kernels.physics;

import static dev.rapidity.kernels.lanes.Real.ZERO;

import dev.rapidity.kernels.lanes.Real;
import java.util.ArrayList;
import java.util.List;

/**
 * The columns of a matrix R with ρW R Rᵀ = ∂U/∂V at one state. The factor ρW leaves Rᵀ V free of units.
 *
 * <p>Each column is the δU of a direction, and the directions are orthogonal in the entropy norm
 *
 * <pre>
 * δV·δU = ρW δs²/(Γ(Γ − 1)) + βW [(δp + ΓpW² v·δv)²/(Γp) + δvᵀ M δv + δB²/W² + (v·δB)²]
 * M = (wW² + B²) I + (w − Γp) W⁴ v vᵀ − B Bᵀ
 * </pre>
 */
public final class Waves {
    /** A column of R, and whether its wave moves with the flow. */
    public record Wave(Conserved column, boolean carried) {}

    private final IdealGas gas;
    private final Primitive state;
    private final Frame frame;
    private final Vec3 v;
    private final Real lorentz;
    private final Real modulus;

    /** 1/(ρW) */
    private final Real perMass;

    /** 1/√(βW ρW) */
    private final Real k;

    private final List<Direction> directions = new ArrayList<>();
    private final List<Wave> waves = new ArrayList<>();

    private Waves(IdealGas gas, Primitive state, Frame frame) {
        this.gas = gas;
        this.state = state;
        this.frame = frame;
        lorentz = state.lorentz();
        v = state.velocity();
        modulus = gas.bulkModulus(state.p());
        perMass = state.rho().mul(lorentz).inverse();
        k = state.p().sqrt().mul(perMass);
        add(new Direction(perMass.mul(Math.sqrt(gas.gamma() * (gas.gamma() - 1))), Vec3.ZERO, ZERO, Vec3.ZERO), true);
    }

    /** The eigenvectors of RHD. */
    public static List<Wave> hydrodynamic(IdealGas gas, Primitive state, Frame frame) {
        Waves waves = new Waves(gas, state, frame);
        waves.addShear();
        waves.addSound(-1);
        waves.addSound(1);
        return waves.waves;
    }

    /** A basis for RMHD that is close to its eigenvectors, with no degenerate case and no branch. */
    public static List<Wave> magnetic(IdealGas gas, Primitive state, Frame frame) {
        return new Waves(gas, state, frame).addMagnetic().waves;
    }

    /** The eigenvectors of RMHD, found numerically at each point. */
    public static List<Wave> exactMagnetic(IdealGas gas, Primitive state, Frame frame) {
        Waves basis = new Waves(gas, state, frame).addMagnetic();
        List<Conserved> columns = basis.waves.stream().map(Wave::column).toList();
        List<Conserved> fluxes = basis.directions.stream()
                .map(direction -> direction.flux(gas, state, frame.normal()))
                .toList();
        return Eigenvectors.of(columns, fluxes).stream()
                .map(column -> new Wave(column, false))
                .toList();
    }

    private void add(Direction direction, boolean carried) {
        directions.add(direction);
        waves.add(new Wave(direction.conserved(gas, state), carried));
    }

    /** aᵀ M b */
    private Real kineticProduct(Vec3 a, Vec3 b) {
        Vec3 field = state.field();
        Real isotropic = state.inertia(gas).add(field.squared());
        Real boosted = gas.enthalpy(state.rho(), state.p())
                .sub(modulus)
                .mul(state.lorentzSquared().squared());
        return isotropic
                .mul(a.dot(b))
                .add(boosted.mul(v.dot(a)).mul(v.dot(b)))
                .sub(field.dot(a).mul(field.dot(b)));
    }

    /** ΓpW² v·δv */
    private Real compression(Vec3 dv) {
        return modulus.mul(state.lorentzSquared()).mul(v.dot(dv));
    }

    /** δv = k (e_a − u_a u_t/(W_t (W_t + 1)))/(W √w), with u_t the tangential part of u and W_t² = 1 + u_t². */
    private void addShear() {
        Vec3 ut = frame.tangents().stream()
                .map(tangent -> tangent.mul(state.u().dot(tangent)))
                .reduce(Vec3.ZERO, Vec3::add);
        Real wt2 = ut.squared().add(1);
        Vec3 boost = ut.mul(wt2.add(wt2.sqrt()).inverse());
        Real scale = k.div(state.inertia(gas).sqrt());
        for (Vec3 tangent : frame.tangents()) {
            Vec3 dv = tangent.sub(boost.mul(state.u().dot(tangent))).mul(scale);
            add(new Direction(ZERO, dv, ZERO, Vec3.ZERO), true);
        }
    }

    /** δv ∝ e_n − λ v and δp ∝ wW² (λ − v_n). */
    private void addSound(int sign) {
        SoundWaves sound = state.soundWaves(gas, frame.normal());
        Real relative = sound.relativeSpeed(sign);
        Vec3 dv = frame.normal().sub(v.mul(sound.vn().add(relative)));
        Real dp = state.inertia(gas).mul(relative);
        Real norm = dp.add(compression(dv))
                .squared()
                .mul(state.p().inverse())
                .mul(1 / gas.gamma())
                .add(kineticProduct(dv, dv));
        Real scale = k.div(norm.sqrt());
        add(new Direction(ZERO, dv.mul(scale), dp.mul(scale), Vec3.ZERO), false);
    }

    private Waves addMagnetic() {
        // Field: δB = k (W e_a − u_a u/(W + 1))
        Vec3 boost = state.u().mul(lorentz.add(1).inverse());
        for (Vec3 axis : frame.axes()) {
            Vec3 dField = axis.mul(lorentz).sub(boost.mul(state.u().dot(axis))).mul(k);
            add(new Direction(ZERO, Vec3.ZERO, ZERO, dField), false);
        }
        // Velocity: the tangents, then the normal, made orthonormal in M.
        List<Vec3> done = new ArrayList<>();
        for (Vec3 axis : frame.axes()) {
            Vec3 rest = axis;
            for (Vec3 earlier : done) rest = rest.sub(earlier.mul(kineticProduct(axis, earlier)));
            done.add(rest.mul(kineticProduct(rest, rest).sqrt().inverse()));
        }
        for (Vec3 tangent : done.subList(0, done.size() - 1)) {
            Vec3 dv = tangent.mul(k);
            add(new Direction(ZERO, dv, compression(dv).neg(), Vec3.ZERO), false);
        }
        // The sum and difference of the normal velocity and the pressure δp = k √(Γp), over √2.
        Real half = k.mul(Math.sqrt(0.5));
        Vec3 dv = done.get(done.size() - 1).mul(half);
        Real dp = modulus.sqrt().mul(half);
        add(new Direction(ZERO, dv, dp.sub(compression(dv)), Vec3.ZERO), false);
        add(new Direction(ZERO, dv, dp.add(compression(dv)).neg(), Vec3.ZERO), false);
        return this;
    }
}
