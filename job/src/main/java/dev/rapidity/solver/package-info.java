/** The time loop, written once as phases over tiles. It joins the kernels to an exchange, and touches no file. */
@NullMarked
package dev.rapidity.solver;

import org.jspecify.annotations.NullMarked;
