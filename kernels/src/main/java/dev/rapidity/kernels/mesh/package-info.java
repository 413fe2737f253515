/**
 * Where the points are: the metrics of a displaced grid, the monitor and the redistribution. Knows no fluxes.
 */
@NullMarked
package dev.rapidity.kernels.mesh;

import org.jspecify.annotations.NullMarked;
