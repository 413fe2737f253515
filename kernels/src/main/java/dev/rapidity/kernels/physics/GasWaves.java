package dev.rapidity.kernels.physics;

import static dev.rapidity.kernels.lanes.Real.ZERO;

import dev.rapidity.kernels.lanes.Real;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The eigenvectors of RHD: the entropy wave, then
 *
 * <pre>
 * shear  δU = σ [u_t (1, 2hu, 2hW) + h (0, a, 0)]    σ² = p/(w W_t²), and a is a tangent, stretched across the tangential flow
 * sound  δU = s± [(1, hu, hW) ± h z (0, W n, u_n)]   s±² = (S + L W_t² ± v_n root)/(2Γ w W_t²), and z = S/root
 * </pre>
 */
final class GasWaves implements Waves {
    /** σ u_t and σ h a */
    private record Shear(Real mass, Vec3 slip) {}

    private final Matter matter;
    private final Real beta;
    private final List<Shear> shears = new ArrayList<>();
    private final Real backward;
    private final Real forward;

    /** h z (0, W n, u_n), and what a change of u adds to its amplitude. */
    private final Conserved kick;

    private final Vec3 kickRow;

    GasWaves(Gas gas, Primitive state, Frame frame) {
        matter = Matter.of(gas, state);
        beta = state.rho().div(state.p());
        Vec3 u = state.u();
        SoundWaves sound = state.soundWaves(gas, frame.normal());
        Real wt2 = sound.tangentialLorentzSquared();
        Real perInertia = gas.enthalpy(state.rho(), state.p()).mul(wt2).inverse();

        Real scale = state.p().mul(perInertia).sqrt();
        Vec3 ut = frame.tangents().stream()
                .map(tangent -> tangent.mul(u.dot(tangent)))
                .reduce(Vec3.ZERO, Vec3::add);
        for (Vec3 tangent : frame.tangents()) {
            Vec3 along = frame.tangents().size() == 1 ? tangent : Matter.stretched(tangent, ut, wt2.sqrt());
            shears.add(new Shear(u.dot(tangent).mul(scale), along.mul(matter.h().mul(scale))));
        }

        Real un = u.dot(frame.normal());
        Real hz = matter.h().mul(sound.stiffness()).div(sound.root());
        kick = new Conserved(ZERO, frame.normal().mul(hz.mul(matter.lorentz())), hz.mul(un), Vec3.ZERO);
        kickRow = kick.momentum()
                .sub(u.mul(kick.energy().mul(state.inverseLorentz())))
                .mul(beta);
        Real doppler = un.mul(sound.root()).mul(state.inverseLorentz());
        Real share = perInertia.mul(Real.of(0.5).div(gas.index(state.rho(), state.p())));
        backward = sound.inertia().sub(doppler).mul(share).sqrt();
        forward = sound.inertia().add(doppler).mul(share).sqrt();
    }

    @Override
    public List<Kind> kinds() {
        return Stream.concat(
                        Collections.nCopies(1 + shears.size(), Kind.CARRIED).stream(), Stream.of(Kind.PUSH, Kind.PUSH))
                .toList();
    }

    @Override
    public Conserved combine(List<Real> c) {
        Real entropy = c.get(0).mul(matter.entropyScale());
        Real sheared = ZERO;
        Vec3 slip = Vec3.ZERO;
        for (int n = 0; n < shears.size(); n++) {
            sheared = sheared.add(shears.get(n).mass.mul(c.get(1 + n)));
            slip = slip.add(shears.get(n).slip.mul(c.get(1 + n)));
        }
        Real back = backward.mul(c.get(c.size() - 2));
        Real forth = forward.mul(c.get(c.size() - 1));
        Real compressed = back.add(forth).add(sheared);
        return matter.change(
                        compressed.add(entropy),
                        matter.h().mul(compressed.add(sheared)).add(entropy.mul(matter.entropyEnergy())))
                .add(new Conserved(ZERO, slip, ZERO, Vec3.ZERO))
                .add(kick.mul(forth.sub(back)));
    }

    @Override
    public List<Real> project(Conserved dV) {
        Real moving = matter.h().mul(matter.moving(dV));
        Real pressure = dV.mass().add(moving);
        return waves(
                matter.projectEntropy(dV),
                shear -> shear.mass.mul(pressure.add(moving)).add(shear.slip.dot(dV.momentum())),
                pressure,
                kick.dot(dV));
    }

    @Override
    public List<Real> amplitudes(Conserved change) {
        return waves(
                change.energy().mul(matter.entropyScale()),
                shear -> shear.mass.mul(change.mass()).add(shear.slip.mul(beta).dot(change.momentum())),
                change.mass(),
                kickRow.dot(change.momentum()));
    }

    private List<Real> waves(Real entropy, Function<Shear, Real> shear, Real pressure, Real kicked) {
        List<Real> waves = new ArrayList<>(List.of(entropy));
        shears.forEach(one -> waves.add(shear.apply(one)));
        waves.add(pressure.sub(kicked).mul(backward));
        waves.add(pressure.add(kicked).mul(forward));
        return waves;
    }
}
