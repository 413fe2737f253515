/**
 * Pictures of runs. {@link dev.rapidity.plot.Plot} is the entry for notebooks and for the command. Uses the store,
 * sampling and Java 2D, and no Spark.
 */
@NullMarked
package dev.rapidity.plot;

import org.jspecify.annotations.NullMarked;
