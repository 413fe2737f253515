package dev.rapidity.kernels.mesh;

import dev.rapidity.kernels.block.Corners;
import dev.rapidity.kernels.block.Grid;
import dev.rapidity.kernels.lanes.Parameter;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.physics.Vec3;
import java.util.List;
import java.util.stream.Stream;

/** Turns displaced labels into coordinates, with the box's corners at one time. */
public final class Chart {
    private final Grid grid;
    private final List<Parameter> lower =
            Stream.generate(Parameter::new).limit(3).toList();
    private final List<Parameter> span =
            Stream.generate(Parameter::new).limit(3).toList();

    public Chart(Grid grid) {
        this.grid = grid;
        set(Corners.AT_REST);
    }

    public void set(Corners box) {
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            lower.get(axis).set(box.lower(grid, axis));
            span.get(axis).set(box.span(grid, axis));
        }
    }

    /** The way from a point's place at rest. */
    public Vec3 way(Vec3 displacement) {
        return Vec3.of(axis -> way(axis, displacement.get(axis)));
    }

    public Real way(int axis, Real displacement) {
        Grid.Axis own = grid.axis(axis);
        if (own.isPlain() || displacement.isZero()) return displacement;
        Real share = Profile.along(grid, axis, index -> (index + 0.5) / own.points())
                .real()
                .add(displacement.mul(1 / (own.upper() - own.lower())));
        return own.spacing()
                .at(share, lower.get(axis).real(), span.get(axis).real())
                .sub(Profile.along(grid, axis, index -> grid.coordinate(axis, index))
                        .real());
    }
}
