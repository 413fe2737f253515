/**
 * Lane-wise arithmetic, written once and compiled to scalar or Vector API loops that give the same bits. Knows no
 * physics and no mesh, and uses only ASM.
 */
@NullMarked
package dev.rapidity.kernels.lanes;

import org.jspecify.annotations.NullMarked;
