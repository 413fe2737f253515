package dev.rapidity.kernels.physics;

import static dev.rapidity.kernels.lanes.Real.ONE;
import static dev.rapidity.kernels.lanes.Real.ZERO;

import dev.rapidity.kernels.lanes.Real;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A matrix R with ρW R Rᵀ = ∂U/∂V at one state. The factor ρW leaves Rᵀ V free of units. It is given by its products,
 * which take far fewer operations than its entries would.
 */
public interface Waves {
    enum Kind {
        /** It moves with the flow. */
        CARRIED,
        /** It changes the velocity or the pressure. */
        PUSH,
        /** It changes the field. */
        FIELD
    }

    /** The eigenvectors of RHD. */
    static Waves hydrodynamic(Gas gas, Primitive state, Frame frame) {
        return new GasWaves(gas, state, frame);
    }

    /** A basis for RMHD that is close to its eigenvectors, with no degenerate case and no branch. */
    static Waves magnetic(Gas gas, Primitive state, Frame frame) {
        return new MagneticWaves(gas, state, frame);
    }

    /** The eigenvectors of RMHD, found numerically at each point. */
    static Waves exactMagnetic(Gas gas, Primitive state, Frame frame) {
        return new ExactWaves(gas, state, frame);
    }

    /** One for each column. */
    List<Kind> kinds();

    /** R c */
    Conserved combine(List<Real> c);

    /** Rᵀ δV */
    List<Real> project(Conserved dV);

    /** The same to first order, from a change of {@link PointState#logarithmic}. */
    List<Real> amplitudes(Conserved change);

    default List<Conserved> columns() {
        int size = kinds().size();
        return IntStream.range(0, size)
                .mapToObj(column -> combine(IntStream.range(0, size)
                        .mapToObj(n -> n == column ? ONE : ZERO)
                        .toList()))
                .toList();
    }
}
