package dev.rapidity.kernels.scheme;

import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Grid;
import dev.rapidity.kernels.boundary.Boundaries;
import dev.rapidity.kernels.boundary.Inputs;
import dev.rapidity.kernels.lanes.Backend;
import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Pipeline;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.mesh.Stencil;
import dev.rapidity.kernels.physics.Gas;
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

    /** J */
    Real volume(Inputs inputs) {
        return columns.moving() ? inputs.scalar(Columns.VOLUME) : Real.of(grid().cellVolume());
    }

    Pipeline pipeline(Backend backend, List<Pass> outputs) {
        // Larger planes waste less on margins, smaller ones stay in the cache; in 3D several of each are held.
        return new Pipeline(backend, grid().dimensions() == 3 ? 4096 : 8192, outputs);
    }
}
