package dev.rapidity.kernels.scheme;

import static dev.rapidity.kernels.lanes.Real.ONE;
import static dev.rapidity.kernels.lanes.Real.ifLess;

import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.physics.Conserved;
import dev.rapidity.kernels.physics.FourVector;
import dev.rapidity.kernels.physics.Gas;
import dev.rapidity.kernels.physics.Primitive;
import dev.rapidity.kernels.physics.SafeFlux;
import dev.rapidity.kernels.physics.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;

/**
 * What passes a point's upper face.
 *
 * @param normalField n·B, whose divergence drives Powell's term
 */
record FaceFlux(Conserved flux, Real normalField) {
    static FaceFlux of(List<Real> values) {
        return new FaceFlux(Conserved.of(values), values.get(Conserved.SIZE));
    }

    static FaceFlux of(Gas gas, Primitive state, FourVector n) {
        return new FaceFlux(state.flux(gas, n), state.field().dot(n.space()));
    }

    static FaceFlux safe(Gas gas, Primitive left, Primitive right, FourVector n) {
        return new FaceFlux(
                SafeFlux.of(gas, left, right, n),
                Vec3.mean(left.field(), right.field()).dot(n.space()));
    }

    List<Real> list() {
        List<Real> values = new ArrayList<>(flux.list());
        values.add(normalField);
        return values;
    }

    FaceFlux zip(FaceFlux b, BinaryOperator<Real> f) {
        return new FaceFlux(flux.zip(b.flux, f), f.apply(normalField, b.normalField));
    }

    /** A share of the way to another flux. At a share of 1 this one has no part, even if it is not finite. */
    FaceFlux towards(FaceFlux other, Real share) {
        return zip(other, (a, b) -> ifLess(share, ONE, a.add(b.sub(a).mul(share)), b));
    }
}
