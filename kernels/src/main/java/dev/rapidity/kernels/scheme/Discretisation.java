package dev.rapidity.kernels.scheme;

import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Grid;
import dev.rapidity.kernels.boundary.Boundaries;
import dev.rapidity.kernels.boundary.Inputs;
import dev.rapidity.kernels.lanes.Backend;
import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Pipeline;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.mesh.Cells;
import dev.rapidity.kernels.mesh.Metrics;
import dev.rapidity.kernels.mesh.Stencil;
import dev.rapidity.kernels.physics.Gas;
import dev.rapidity.kernels.physics.Vec3;
import java.io.Serializable;
import java.util.List;

/** All that fixes the discrete equations. */
public record Discretisation(Gas gas, Columns columns, Boundaries boundaries, Scheme scheme) implements Serializable {

    public Grid grid() {
        return boundaries.grid();
    }

    Stencil stencil() {
        return new Stencil(scheme.name().reach, grid().dimensions());
    }

    public Cells cells() {
        return new Cells(boundaries, stencil());
    }

    Metrics metrics(Vec3 displacement, Vec3 velocity) {
        return Metrics.of(cells(), displacement, velocity);
    }

    /** J */
    Real volume(Inputs inputs, Metrics metrics) {
        return columns.moving() ? inputs.scalar(Columns.VOLUME) : metrics.geometricVolume();
    }

    Pipeline pipeline(Backend backend, List<Pass> outputs) {
        // Larger planes waste less on margins, smaller ones stay in the cache; in 3D several of each are held.
        return new Pipeline(backend, grid().dimensions() == 3 ? 4096 : 8192, outputs);
    }
}
