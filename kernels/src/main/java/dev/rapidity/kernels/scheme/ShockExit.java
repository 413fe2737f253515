package dev.rapidity.kernels.scheme;

import static dev.rapidity.kernels.lanes.Real.ZERO;
import static dev.rapidity.kernels.lanes.Real.ifPositive;

import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.boundary.Boundaries;
import dev.rapidity.kernels.boundary.Inputs;
import dev.rapidity.kernels.boundary.Side;
import dev.rapidity.kernels.lanes.Box;
import dev.rapidity.kernels.lanes.Parameter;
import dev.rapidity.kernels.lanes.Patch;
import dev.rapidity.kernels.lanes.Plane;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.physics.FourVector;
import dev.rapidity.kernels.physics.IdealGas;
import dev.rapidity.kernels.physics.Primitive;

/**
 * Lets a shock out through an open side. A ghost that copies a state from within the shock would send a strong wave
 * back, and hold the wrong state for good. So once the shock lies between the side and an anchor point some cells in,
 * the faces there take the flux of its jump condition, F = F(anchor) + s (U − U(anchor)). That carries the anchor's
 * state out at the shock's speed s, and nothing back.
 */
final class ShockExit {
    /** The depth of the anchor: a shock's profile must fit before it. */
    private static final int ANCHOR = 6;

    /** A tile further than this from the side needs none of these faces, nor does its neighbours' guard. */
    static final int REACH = ANCHOR + 2;

    /** The relative fall of the pressure from which there is a shock to let out. */
    private static final double WEAKEST = 0.02;

    /** The part of that fall by which the pressure may still rise behind the anchor. */
    private static final double UNFINISHED = 0.02;

    private static final int RHO = 0;
    private static final int P = 4;

    interface Exempt {
        boolean at(int i, int j, int k);
    }

    private final Line line;
    private final Side side;
    private final Inputs inputs;
    private final Exempt exempt;
    private final GivenState anchor = new GivenState();
    private final Parameter speed = new Parameter();
    private final Parameter share = new Parameter();
    private final double[] behind = new double[Columns.PRIMITIVE.size()];
    private final double[] ahead = new double[behind.length];
    private final double[][] pressures = new double[3][0];

    ShockExit(Line line, Side side, Inputs inputs, Exempt exempt) {
        this.line = line;
        this.side = side;
        this.inputs = inputs;
        this.exempt = exempt;
    }

    static boolean isOn(Boundaries boundaries, Side side) {
        return boundaries.kind(side).isOpen() && side.points() > 2 * ANCHOR + 2;
    }

    Patch patch() {
        return new Patch(usual -> flux(FaceFlux.of(usual)).list(), this::choose);
    }

    /** Behind a side that the flow leaves faster than any wave, the ghosts do no harm. */
    private FaceFlux flux(FaceFlux usual) {
        IdealGas gas = line.method.gas();
        FourVector n = line.faceNormal();
        FourVector outward = n.mul(Real.of(side.outward()));
        Primitive state = anchor.along(line);
        Primitive inner = line.state(side.offset(0));
        Real rate = outward.space()
                .length()
                .mul(speed.real())
                .add(outward.t())
                .max(ZERO)
                .min(state.signalSpeed(gas, n));

        FaceFlux carried =
                new FaceFlux(inner.conserved(gas).sub(state.conserved(gas)).mul(rate.mul(side.outward())), ZERO);
        Real weight = ifPositive(state.slowestSignal(gas, outward), ZERO, share.real());
        return usual.towards(FaceFlux.of(gas, state, n).zip(carried, Real::add), weight);
    }

    private void choose(Plane plane, Plane.PointAction apply) {
        Box box = line.method.boundaries().withoutGhosts(plane.box().along(side.axis(), 0, 1));
        int from = Math.max(plane.box().lower(side.axis()), Math.min(side.face(0), side.face(ANCHOR - 1)));
        int to = Math.min(plane.box().upper(side.axis()), Math.max(side.face(0), side.face(ANCHOR - 1)) + 1);
        if (from >= to || box.size() <= 0) return;
        double[] last = pressure(0, box, 0);
        double[] anchored = pressure(1, box, ANCHOR);
        double[] deeper = pressure(2, box, ANCHOR + 1);
        for (int n = 0; n < box.size(); n++) {
            double fall = anchored[n] - last[n];
            if (fall <= WEAKEST * last[n]) continue;
            share.set(Math.min(
                    1, Math.min(fall / (WEAKEST * last[n]) - 1, 2 - (deeper[n] - anchored[n]) / (UNFINISHED * fall))));
            Box point = Box.point(box.coordinate(n, 0), box.coordinate(n, 1), box.coordinate(n, 2));
            if (share.get() <= 0 || !findsShock(point) || exempt.at(point.x0(), point.y0(), point.z0())) continue;
            for (int face = from; face < to; face++) {
                apply.at(side.axis() == 0 ? face : point.x0(), side.axis() == 1 ? face : point.y0());
            }
        }
    }

    private double[] pressure(int slot, Box box, int depth) {
        if (pressures[slot].length < box.size()) pressures[slot] = new double[box.size()];
        read(P, box, depth, pressures[slot], 0);
        return pressures[slot];
    }

    /** Sets the anchor's state and the speed, if the jump is a compression that moves out. */
    private boolean findsShock(Box point) {
        for (int entry = 0; entry < behind.length; entry++) {
            if (!line.method.columns().has(entry)) continue;
            read(entry, point, ANCHOR, behind, entry);
            read(entry, point, 0, ahead, entry);
        }
        double massBehind = behind[RHO] * lorentz(behind);
        double massAhead = ahead[RHO] * lorentz(ahead);
        double outBehind = behind[RHO] * behind[1 + side.axis()] * side.outward();
        double outAhead = ahead[RHO] * ahead[1 + side.axis()] * side.outward();
        speed.set((outBehind - outAhead) / (massBehind - massAhead));
        anchor.set(behind);
        return outBehind / massBehind > outAhead / massAhead && speed.get() > 0;
    }

    private static double lorentz(double[] state) {
        return Math.sqrt(1 + state[1] * state[1] + state[2] * state[2] + state[3] * state[3]);
    }

    private void read(int entry, Box box, int depth, double[] into, int at) {
        Box layer = box.along(side.axis(), side.index(depth), side.index(depth) + 1);
        inputs.source().read(Columns.PRIMITIVE.get(entry), layer.lower(), layer.upper(), into, at, layer.length(0), 0);
    }
}
