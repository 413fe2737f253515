package dev.rapidity.kernels.scheme;

import static dev.rapidity.kernels.lanes.Real.ZERO;

import dev.rapidity.kernels.boundary.Inflow;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.physics.Primitive;
import dev.rapidity.kernels.physics.Vec3;
import java.util.Collections;
import java.util.List;

/**
 * What a case's own formulas do to the flow, and take from it. Use it from one thread.
 *
 * @param hold the state of a region within the box
 * @param held gives one value, not 0 in that region. It reads no state.
 * @param source gives the force and the heat
 * @param drives whether there is a held region or a source
 */
public record Forcing(Inflow inflow, Inflow hold, Formulas held, Formulas source, List<Probe> probes, boolean drives) {
    public static final Forcing NONE = new Forcing(Inflow.NONE, Inflow.NONE, zeros(1), zeros(4), List.of(), false);

    public interface Formulas {
        List<Real> at(Vec3 place, Real time, Primitive state, List<Real> tracers);
    }

    /** The greatest value of a formula, or its integral. */
    public record Probe(Measure measure, Formulas formula) {}

    private static Formulas zeros(int count) {
        return (place, time, state, tracers) -> Collections.nCopies(count, ZERO);
    }
}
