package dev.rapidity.partitioner;

import org.apache.spark.Partitioner;

/** Gives each partition a run of consecutive tiles, which are neighbours. Keys are the tiles' numbers. */
final class TilePartitioner extends Partitioner {
    final Tiling tiling;
    private final int partitions;

    TilePartitioner(Tiling tiling, int partitions) {
        this.tiling = tiling;
        this.partitions = Math.min(partitions, tiling.count());
    }

    @Override
    public int numPartitions() {
        return partitions;
    }

    @Override
    public int getPartition(Object tile) {
        return (int) ((long) (Integer) tile * partitions / tiling.count());
    }

    boolean together(int tile, int other) {
        return getPartition(tile) == getPartition(other);
    }
}
