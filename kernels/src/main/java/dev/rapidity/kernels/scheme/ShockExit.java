package dev.rapidity.kernels.scheme;

import static dev.rapidity.kernels.lanes.Real.ZERO;
import static dev.rapidity.kernels.lanes.Real.ifPositive;

import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.boundary.Boundaries;
import dev.rapidity.kernels.boundary.BoundaryKind;
import dev.rapidity.kernels.boundary.Inflow;
import dev.rapidity.kernels.boundary.Inputs;
import dev.rapidity.kernels.boundary.Nozzle;
import dev.rapidity.kernels.boundary.Side;
import dev.rapidity.kernels.lanes.Parameter;
import dev.rapidity.kernels.lanes.Patch;
import dev.rapidity.kernels.lanes.Plane;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.physics.Conserved;
import dev.rapidity.kernels.physics.FourVector;
import dev.rapidity.kernels.physics.Gas;
import dev.rapidity.kernels.physics.Primitive;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lets a shock out through an open side. A ghost that copies a state from within the shock would send a strong wave
 * back, and hold the wrong state for good. So once the shock lies between the side and an anchor point some cells in,
 * those cells only shift their profile out at the shock's speed s. On a uniform mesh that is the flux of the jump
 * condition, F = F(anchor) + s (U − U(anchor)).
 */
final class ShockExit {
    /** The depth of the anchor: a shock's profile must fit before it. */
    private static final int ANCHOR = 6;

    /** A tile further than this from the side needs none of these cells, nor does its neighbours' guard. */
    static final int REACH = ANCHOR + 3;

    /** The relative fall of the pressure from which there is a shock to let out. */
    private static final double WEAKEST = 0.02;

    /** The part of that fall by which the pressure may still rise behind the anchor. */
    private static final double UNFINISHED = 0.02;

    /** The part of the anchor's flux of mass from which the shock has begun to leave. */
    private static final double LEAVING = 0.02;

    private static final int RHO = 0;
    private static final int P = 4;

    private final Line line;
    private final Side side;
    private final Inputs inputs;
    private final Nozzle nozzle;
    private final GivenState anchor = new GivenState();
    private final Parameter speed = new Parameter();
    private final Parameter share = new Parameter();

    /** 0 at the anchor, whose inner face stays as it is, and 1 beyond. */
    private final Parameter shifted = new Parameter();

    private final double[] behind = new double[Columns.MOST_ENTRIES];
    private final double[] ahead = new double[behind.length];
    private final double[][] pressures = new double[3][0];
    private final int[] lower = new int[3];
    private final int[] upper = new int[3];

    private ShockExit(Line line, Side side, Inputs inputs, Nozzle nozzle) {
        this.line = line;
        this.side = side;
        this.inputs = inputs;
        this.nozzle = nozzle;
    }

    static boolean isOn(Boundaries boundaries, Side side) {
        return boundaries.kind(side).isOpen() && side.points() > 2 * ANCHOR + 2;
    }

    /**
     * For both sides of a line's axis, patches of a stage's evolved columns.
     *
     * @param guarded positive where the guard insists on the safe flux
     */
    static Stream<Patch> patches(Line line, Instant now, Inflow inflow, Real guarded) {
        Boundaries boundaries = line.method.boundaries();
        return boundaries.sides(line.axis).stream()
                .filter(side -> isOn(boundaries, side) && (!boundaries.flowsIn(side) || inflow.hasRim()))
                .map(side ->
                        new ShockExit(line, side, now.inputs(), now.inputs().nozzle(inflow)))
                .map(exit -> new Patch(usual -> exit.patched(usual, now, guarded), exit::choose));
    }

    private List<Real> patched(List<Real> usual, Instant now, Real guarded) {
        FaceFlux gain = gain(now.faces().get(line.axis));
        Rates rates = new Rates();
        rates.add(gain.flux().add(now.state().source().mul(gain.normalField())));
        for (String tracer : line.method.columns().tracers())
            rates.add(Columns.mass(tracer), gain.flux().mass().mul(now.inputs().value(Columns.share(tracer))));
        Real factor =
                ifPositive(guarded, ZERO, now.values().gain().mul(now.metrics().area(line.axis)));
        List<String> evolved = line.method.columns().evolved();
        return IntStream.range(0, usual.size())
                .mapToObj(n -> usual.get(n).add(rates.of(evolved.get(n)).mul(factor)))
                .toList();
    }

    private FaceFlux gain(FaceFlux faces) {
        Gas gas = line.method.gas();
        int outer = side.upper() ? 0 : -1;
        int inner = -1 - outer;
        FourVector outward = normal(inner).mul(Real.of(side.outward()));
        Primitive state = anchor.along(line);
        Real rate = outward.space()
                .length()
                .mul(speed.real())
                .add(outward.t())
                .max(ZERO)
                .min(state.signalSpeed(gas, outward));
        Conserved carried = line.state(-side.outward())
                .conserved(gas)
                .sub(line.state(0).conserved(gas))
                .mul(rate.mul(side.outward()));
        FaceFlux entering = excess(faces, inner).zip(line.turnBack(new FaceFlux(carried, ZERO)), Real::add);
        // Behind a side that the flow leaves faster than any wave, the ghosts do no harm.

        Real weight = ifPositive(state.slowestSignal(gas, outward), ZERO, share.real())
                .mul(side.outward());
        return entering.zip(
                excess(faces, outer),
                (in, out) -> in.mul(shifted.real()).sub(out).mul(weight));
    }

    /** The point's own flux through one of its faces, less the usual one. */
    private FaceFlux excess(FaceFlux faces, int face) {
        return line.turnBack(FaceFlux.of(line.method.gas(), line.state(0), normal(face)))
                .zip(faces, (own, usual) -> own.sub(usual.shift(line.axis, face)));
    }

    private FourVector normal(int face) {
        return line.faceNormal().map(n -> n.shift(line.axis, face));
    }

    private void choose(Plane plane, Plane.PointAction apply) {
        int from = Math.max(plane.lower(side.axis()), Math.min(side.index(0), side.index(ANCHOR)));
        int to = Math.min(plane.upper(side.axis()), Math.max(side.index(0), side.index(ANCHOR)) + 1);
        int count = from < to ? selectLayer(plane) : 0;
        if (count <= 0) return;
        int x0 = lower[0];
        int y0 = lower[1];
        int width = side.axis() == 0 ? 1 : upper[0] - x0;
        double[] last = pressure(0, count, 0);
        double[] anchored = pressure(1, count, ANCHOR);
        double[] deeper = pressure(2, count, ANCHOR + 1);
        for (int n = 0; n < count; n++) {
            double fall = anchored[n] - last[n];
            if (fall <= WEAKEST * last[n]) continue;
            double begun = fall / (WEAKEST * last[n]) - 1;
            share.set(Math.min(1, Math.min(begun, 2 - (deeper[n] - anchored[n]) / (UNFINISHED * fall))));
            int i = x0 + n % width;
            int j = y0 + n / width;
            if (share.get() <= 0 || !findsShock(i, j)) continue;
            if (line.method.boundaries().flowsIn(side) && nozzle.share(side, i, j, plane.z(), ahead) > 0) continue;
            for (int index = from; index < to; index++) {
                shifted.set(index == side.index(ANCHOR) ? 0 : 1);
                apply.at(side.axis() == 0 ? index : i, side.axis() == 1 ? index : j);
            }
        }
    }

    /** Selects a plane's points along the side, without the ghosts, and counts them. */
    private int selectLayer(Plane plane) {
        Boundaries boundaries = line.method.boundaries();
        int count = 1;
        for (int axis = 0; axis < 3; axis++) {
            lower[axis] = boundaries.isPeriodic(axis) ? plane.lower(axis) : Math.max(0, plane.lower(axis));
            upper[axis] = boundaries.isPeriodic(axis)
                    ? plane.upper(axis)
                    : Math.min(boundaries.grid().points(axis), plane.upper(axis));
            if (axis != side.axis()) count *= Math.max(0, upper[axis] - lower[axis]);
        }
        return count;
    }

    private double[] pressure(int slot, int count, int depth) {
        if (pressures[slot].length < count) pressures[slot] = new double[count];
        read(P, depth, pressures[slot], 0);
        return pressures[slot];
    }

    /** Sets the anchor's state and the speed, if the jump is a compression that moves out. */
    private boolean findsShock(int i, int j) {
        lower[0] = i;
        upper[0] = i + 1;
        lower[1] = j;
        upper[1] = j + 1;
        for (int entry = 0; entry < Columns.PRIMITIVE.size(); entry++) {
            if (!line.method.columns().has(entry)) continue;
            read(entry, ANCHOR, behind, entry);
            read(entry, 0, ahead, entry);
        }
        double massBehind = behind[RHO] * lorentz(behind);
        double massAhead = ahead[RHO] * lorentz(ahead);
        double outBehind = behind[RHO] * behind[1 + side.axis()] * side.outward();
        double outAhead = ahead[RHO] * ahead[1 + side.axis()] * side.outward();
        speed.set((outBehind - outAhead) / (massBehind - massAhead));
        anchor.set(behind);
        // On a skewed mesh the shift keeps the mass only nearly, so a diode waits until far more than that is leaving.

        boolean allowed =
                line.method.boundaries().kind(side) != BoundaryKind.DIODE || outAhead > LEAVING * Math.abs(outBehind);
        return allowed && outBehind / massBehind > outAhead / massAhead && speed.get() > 0;
    }

    private static double lorentz(double[] state) {
        return Math.sqrt(1 + state[1] * state[1] + state[2] * state[2] + state[3] * state[3]);
    }

    /** Reads the selected points at a depth. */
    private void read(int entry, int depth, double[] into, int at) {
        lower[side.axis()] = side.index(depth);
        upper[side.axis()] = side.index(depth) + 1;
        inputs.source().read(Columns.PRIMITIVE.get(entry), lower, upper, into, at, upper[0] - lower[0], 0);
    }
}
