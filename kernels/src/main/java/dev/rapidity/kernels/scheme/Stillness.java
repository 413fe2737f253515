package dev.rapidity.kernels.scheme;

import static dev.rapidity.kernels.lanes.Real.ONE;
import static dev.rapidity.kernels.lanes.Real.ZERO;
import static dev.rapidity.kernels.lanes.Real.ifLess;

import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.physics.Conserved;
import dev.rapidity.kernels.physics.Primitive;
import java.util.List;

/**
 * A change within round-off is no change: such a point keeps its values and its state, bit for bit. So a stage leaves a
 * uniform gas exactly as it is, and the far tails of a wave end. {@link Activity} relies on both.
 */
final class Stillness {
    /** 64 units in the last place. */
    private static final double ROUND_OFF = 0x1p-46;

    /** In a gas that is colder than E over this, far less than E's round-off counts. */
    private static final double COLDEST = 1e8;

    private Stillness() {}

    /** A moving mesh, a source or a held region would change a uniform gas too. */
    static boolean appliesTo(Discretisation method, Forcing forcing) {
        return !method.columns().moving() && !forcing.drives();
    }

    /** 1 where the flow keeps its values, else +0. */
    static Real at(Instant now, List<Real> next) {
        Columns columns = now.method().columns();
        List<String> evolved = columns.evolved();
        Conserved before = Conserved.of(columns.all(n -> now.inputs().scalar(evolved.get(n)), ZERO));
        Conserved change = Conserved.of(columns.all(next::get, ZERO)).sub(before);
        Real psi = columns.cleaning()
                ? next.get(evolved.indexOf(Columns.PSI))
                        .sub(now.inputs().scalar(Columns.PSI))
                        .mul(now.volume())
                : ZERO;
        Primitive state = now.state();
        Real energy = before.energy()
                .least(state.p().mul(COLDEST).add(state.field().squared()).mul(now.volume()));
        Real size = change.momentum()
                .squared()
                .add(change.energy().squared())
                .add(change.field()
                        .squared()
                        .add(psi.squared())
                        .mul(energy)
                        .mul(now.volume().inverse()));
        Real allowed = energy.mul(ROUND_OFF).squared();
        return ifLess(size, allowed, ifLess(change.mass().abs(), before.mass().mul(ROUND_OFF), ONE, ZERO), ZERO);
    }

    /** Likewise for a tracer, within a flow that does. */
    static Real ofTracer(Real still, Real change, Real scale) {
        return ifLess(scale.mul(ROUND_OFF), change.abs(), ZERO, still);
    }
}
