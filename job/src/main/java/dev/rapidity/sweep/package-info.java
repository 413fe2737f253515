/** Many variations of one case: their plan, their runs side by side, and their statistics. Uses what a run uses, and sampling. */
@NullMarked
package dev.rapidity.sweep;

import org.jspecify.annotations.NullMarked;
