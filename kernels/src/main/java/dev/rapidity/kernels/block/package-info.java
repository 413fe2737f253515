/**
 * The values that the kernels take and give: the uniform grid, the names of a point's columns, and boxes of them.
 * Uses only {@code lanes}.
 */
@NullMarked
package dev.rapidity.kernels.block;

import org.jspecify.annotations.NullMarked;
