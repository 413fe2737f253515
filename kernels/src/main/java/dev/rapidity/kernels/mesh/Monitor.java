package dev.rapidity.kernels.mesh;

import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.physics.Primitive;
import java.io.Serializable;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Draws the points to where ω = √(1 + α |∇σ|/max |∇σ| + α₂ |Δσ|/max |Δσ|) is large.
 *
 * @param quantity σ, of the state and the tracers
 * @param iterations the Jacobi sweeps of a step, or 0 for a few accelerated ones
 */
public record Monitor(
        BiFunction<Primitive, List<Real>, Real> quantity,
        double alpha,
        double alpha2,
        int filterPasses,
        int iterations) {

    /**
     * The maxima over a mesh.
     *
     * @param noise by how much σ changes with a state's last digits
     */
    public record Scales(double gradient, double laplacian, double noise) implements Serializable {
        public static final Scales FLAT = new Scales(0, 0, 0);

        public Scales merge(Scales b) {
            return new Scales(
                    Math.max(gradient, b.gradient), Math.max(laplacian, b.laplacian), Math.max(noise, b.noise));
        }

        /** 1/max, or 0 where σ is flat: dividing would turn round-off into motion. */
        double inverse(double max) {
            return max > noise ? 1 / max : 0;
        }
    }
}
