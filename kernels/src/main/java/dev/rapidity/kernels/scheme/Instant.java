package dev.rapidity.kernels.scheme;

import static dev.rapidity.kernels.lanes.Real.ZERO;

import dev.rapidity.kernels.boundary.Inputs;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.mesh.Metrics;
import dev.rapidity.kernels.physics.PointState;
import dev.rapidity.kernels.physics.Primitive;
import java.util.List;
import java.util.function.IntFunction;

/** The flow as a stage finds it, with the fluxes through each point's upper faces. */
record Instant(
        Discretisation method,
        Inputs inputs,
        StageValues values,
        Metrics metrics,
        PointState point,
        List<FaceFlux> faces) {
    Primitive state() {
        return point.state();
    }

    /** J */
    Real volume() {
        return method.volume(inputs, metrics);
    }

    /** What a point gains through all its faces, from what passes the upper one across each axis. */
    Real inward(IntFunction<Real> passing) {
        Real sum = ZERO;
        for (int axis = 0; axis < faces.size(); axis++) {
            Real flux = passing.apply(axis);
            sum = sum.add(flux.shift(axis, -1).sub(flux).mul(metrics.area(axis)));
        }
        return sum;
    }
}
