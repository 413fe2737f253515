/**
 * The values beyond the faces of the domain. Knows no fluxes and no tiles.
 */
@NullMarked
package dev.rapidity.kernels.boundary;

import org.jspecify.annotations.NullMarked;
