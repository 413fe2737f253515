/**
 * The finite difference scheme on one block: face fluxes, reconstruction, the guard and the Runge-Kutta stages.
 * May use every other package of the kernels.
 */
@NullMarked
package dev.rapidity.kernels.scheme;

import org.jspecify.annotations.NullMarked;
