/**
 * Cuts a mesh into tiles, and brings each tile its halo: within one JVM, or by Spark's shuffle. It may use Spark and
 * Arrow, and knows no physics.
 */
@NullMarked
package dev.rapidity.partitioner;

import org.jspecify.annotations.NullMarked;
