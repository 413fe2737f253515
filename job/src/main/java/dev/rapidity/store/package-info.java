/**
 * The files of a run: snapshots and checkpoints. Uses Hadoop's file systems, Parquet and the partitioner's tiles, and
 * knows no physics.
 */
@NullMarked
package dev.rapidity.store;

import org.jspecify.annotations.NullMarked;
