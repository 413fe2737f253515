package dev.rapidity.kernels.physics;

import dev.rapidity.kernels.lanes.Real;

/** First-order fluxes that keep the states physical. */
public final class SafeFlux {
    private SafeFlux() {}

    /** That of Lax and Friedrichs, with the faster signal of the two points. */
    public static Conserved of(Gas gas, Primitive left, Primitive right, FourVector n) {
        Real speed = left.signalSpeed(gas, n).max(right.signalSpeed(gas, n));
        Conserved rightward = left.flux(gas, n).add(left.conserved(gas).mul(speed));
        Conserved leftward = right.flux(gas, n).sub(right.conserved(gas).mul(speed));
        return rightward.zip(leftward, Real::mean);
    }

    /** That of Harten, Lax and van Leer, which damps only between the slowest and the fastest signal. */
    public static Conserved upwind(Gas gas, Primitive left, Primitive right, FourVector n) {
        FourVector back = n.map(Real::neg);
        Real leftward =
                left.slowestSignal(gas, n).min(right.slowestSignal(gas, n)).min(Real.ZERO);
        Real rightward = left.slowestSignal(gas, back)
                .min(right.slowestSignal(gas, back))
                .min(Real.ZERO)
                .neg();
        Conserved fromLeft =
                left.flux(gas, n).sub(left.conserved(gas).mul(leftward)).mul(rightward);
        Conserved fromRight =
                right.flux(gas, n).sub(right.conserved(gas).mul(rightward)).mul(leftward);
        return fromLeft.sub(fromRight).mul(rightward.sub(leftward).inverse());
    }
}
