/**
 * Where the points are: the uniform grid, the metrics of a displaced one, the monitor and the redistribution.
 * Knows no fluxes.
 */
@NullMarked
package dev.rapidity.kernels.mesh;

import org.jspecify.annotations.NullMarked;
