/**
 * The equations at a point or a pair of points: states, fluxes, waves and primitive recovery. Knows no mesh, and
 * uses only the arithmetic of {@code lanes}.
 */
@NullMarked
package dev.rapidity.kernels.physics;

import org.jspecify.annotations.NullMarked;
