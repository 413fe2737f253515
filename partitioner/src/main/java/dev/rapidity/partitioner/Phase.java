package dev.rapidity.partitioner;

import java.io.Serializable;
import java.util.Map;

/** Work on each tile that needs no news from others but a halo. It may run twice, and must then give the same. */
public interface Phase<R extends Serializable> extends Serializable {
    /** How many points beyond its tile it reads of each column. */
    Map<String, Integer> halo();

    /** The columns that pass on unchanged: the former name of each, by its new one. Their halos need not travel again. */
    default Map<String, String> kept() {
        return Map.of();
    }

    /** Fills the next tile, and returns a small report. */
    R apply(Neighbourhood before, NextTile next);
}
