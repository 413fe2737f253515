/**
 * Values between the points of a moving mesh: at given places, along cuts, on slices and on the uniform mesh. Streams
 * the store's snapshots, and uses no Spark.
 */
@NullMarked
package dev.rapidity.sampling;

import org.jspecify.annotations.NullMarked;
