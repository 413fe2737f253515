package dev.rapidity.kernels.physics;

import static dev.rapidity.kernels.lanes.Real.ONE;
import static dev.rapidity.kernels.lanes.Real.ZERO;

import dev.rapidity.kernels.lanes.Real;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * A basis for RMHD: the entropy wave, a change of the field along each axis, the tangential pushes, and the sum and the
 * difference of the pressure and the normal push, over √2. These changes are orthogonal in the entropy norm
 *
 * <pre>
 * δV·δU = ρW δs²/h′ + βW [(δp + ΓpW² v·δv)²/(Γp) + δvᵀ M δv + δB²/W² + (v·δB)²]
 * M = (wW² + B²) I + (w − Γp) W⁴ v vᵀ − B Bᵀ
 * </pre>
 */
final class MagneticWaves implements Waves {
    private static final double HALF_ROOT = Math.sqrt(0.5);

    private final Primitive state;
    private final Matter matter;
    private final List<Vec3> axes;
    private final Vec3 v;
    private final Real beta;

    /** Γθ. A change of p alone has δU = [(1, hu, hW) + Γθ (0, u, v·u)]/√Γ. */
    private final Real modulus;

    private final Real pressureScale;

    /** √p/(ρW), times which δB is an axis, stretched across u. */
    private final Real fieldScale;

    /** The δm = M δv of velocities that are orthonormal in M: the columns of its Cholesky factor in the frame. */
    private final List<Vec3> pushes = new ArrayList<>();

    MagneticWaves(Gas gas, Primitive state, Frame frame) {
        this.state = state;
        matter = Matter.of(gas, state);
        axes = frame.axes();
        v = state.velocity();
        beta = state.rho().div(state.p());
        Real index = gas.index(ONE, matter.temperature());
        modulus = matter.temperature().mul(index);
        pressureScale = Real.of(0.5).div(index).sqrt();
        fieldScale = state.p().sqrt().mul(state.rho().inverse()).mul(state.inverseLorentz());
        Real[][] factor = new Real[axes.size()][axes.size()];
        for (int column = 0; column < axes.size(); column++) {
            Vec3 momentum = Vec3.ZERO;
            for (int row = column; row < axes.size(); row++) {
                Real rest = kineticProduct(axes.get(row), axes.get(column));
                for (int n = 0; n < column; n++) rest = rest.sub(factor[row][n].mul(factor[column][n]));
                factor[row][column] = row == column ? rest.sqrt() : rest.mul(factor[column][column].inverse());
                momentum = momentum.add(axes.get(row).mul(factor[row][column]));
            }
            pushes.add(column == axes.size() - 1 ? momentum.mul(Real.of(HALF_ROOT)) : momentum);
        }
    }

    /** aᵀ M b p/(ρW)², for two of the frame's axes. */
    private Real kineticProduct(Vec3 a, Vec3 b) {
        Vec3 field = state.field();
        Real temperature = matter.temperature();
        Real magnetic = temperature
                .mul(state.rho().inverse())
                .mul(state.inverseLorentz().squared());
        Real boosted = temperature.mul(matter.h().sub(modulus));
        Real isotropic = a.equals(b) ? temperature.mul(matter.h()).add(magnetic.mul(field.squared())) : ZERO;
        return isotropic
                .add(boosted.mul(state.u().dot(a)).mul(state.u().dot(b)))
                .sub(magnetic.mul(field.dot(a)).mul(field.dot(b)));
    }

    @Override
    public List<Kind> kinds() {
        return Stream.of(
                        List.of(Kind.CARRIED),
                        Collections.nCopies(axes.size(), Kind.FIELD),
                        Collections.nCopies(axes.size() + 1, Kind.PUSH))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Conserved combine(List<Real> c) {
        int count = axes.size();
        Real entropy = c.get(0).mul(matter.entropyScale());
        Real pressure = c.get(2 * count).add(c.get(2 * count + 1)).mul(pressureScale);
        Vec3 turned = Vec3.ZERO;
        Vec3 push = state.u().mul(modulus.mul(pressure));
        for (int n = 0; n < count; n++) {
            Real pushed = c.get(1 + count + n);
            turned = turned.add(axes.get(n).mul(c.get(1 + n)));
            push = push.add(pushes.get(n).mul(n < count - 1 ? pushed : pushed.sub(c.get(2 * count + 1))));
        }
        return matter.change(
                        entropy.add(pressure),
                        entropy.mul(matter.entropyEnergy()).add(matter.h().mul(pressure)))
                .add(new Conserved(ZERO, push, v.dot(push), Vec3.ZERO))
                .add(state.fieldChange(Matter.stretched(turned.mul(fieldScale), state.u(), matter.lorentz())));
    }

    @Override
    public List<Real> project(Conserved dV) {
        Vec3 field = state.field();
        Vec3 push = dV.momentum().add(v.mul(dV.energy()));
        // The transpose of Primitive.fieldChange.

        Vec3 turn = dV.field()
                .add(field.mul(v.dot(push).add(v.dot(dV.momentum())).add(dV.energy())))
                .sub(v.mul(field.dot(push)))
                .sub(dV.momentum().mul(v.dot(field)));
        Vec3 stretched = Matter.stretched(turn, state.u(), matter.lorentz()).mul(fieldScale);
        return waves(
                matter.projectEntropy(dV), stretched, dV.mass().add(matter.h().mul(matter.moving(dV))), push);
    }

    @Override
    public List<Real> amplitudes(Conserved change) {
        Vec3 u = state.u();
        Vec3 turn = change.field()
                .add(u.mul(u.dot(change.field()).mul(matter.lorentz().add(1).inverse())))
                .mul(fieldScale.mul(beta));
        Vec3 push = change.momentum().sub(v.mul(v.dot(change.momentum()))).mul(beta);
        return waves(change.energy().mul(matter.entropyScale()), turn, change.mass(), push);
    }

    private List<Real> waves(Real entropy, Vec3 turn, Real compression, Vec3 push) {
        List<Real> waves = new ArrayList<>(List.of(entropy));
        axes.forEach(axis -> waves.add(axis.dot(turn)));
        pushes.subList(0, axes.size() - 1).forEach(momentum -> waves.add(momentum.dot(push)));
        Real pressure = compression.add(modulus.mul(state.u().dot(push))).mul(pressureScale);
        Real normal = pushes.get(axes.size() - 1).dot(push);
        waves.add(pressure.add(normal));
        waves.add(pressure.sub(normal));
        return waves;
    }
}
