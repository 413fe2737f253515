/** What a run's snapshots hold, under the names that users see. Uses only the kernels' geometry and gas. */
@NullMarked
package dev.rapidity.contents;

import org.jspecify.annotations.NullMarked;
