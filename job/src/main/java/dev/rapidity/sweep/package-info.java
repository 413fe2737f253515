/** Many variations of one case: their plan, their runs side by side, and their statistics. */
@NullMarked
package dev.rapidity.sweep;

import org.jspecify.annotations.NullMarked;
