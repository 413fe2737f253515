package dev.rapidity.kernels.physics;

import dev.rapidity.kernels.lanes.Real;

/** The first-order flux of Lax and Friedrichs, with the faster signal of the two points. */
public final class SafeFlux {
    private SafeFlux() {}

    public static Conserved of(IdealGas gas, Primitive left, Primitive right, FourVector n) {
        Real speed = left.signalSpeed(gas, n).max(right.signalSpeed(gas, n));
        Conserved rightward = left.flux(gas, n).add(left.conserved(gas).mul(speed));
        Conserved leftward = right.flux(gas, n).sub(right.conserved(gas).mul(speed));
        return rightward.zip(leftward, Real::mean);
    }
}
