/** What notebooks and users' programs call. With {@link dev.rapidity.plot.Plot} and the two exceptions, it is the public API. */
@NullMarked
package dev.rapidity.analysis;

import org.jspecify.annotations.NullMarked;
