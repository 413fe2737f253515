package dev.rapidity.partitioner;

import java.io.Serializable;
import java.util.List;

/** Holds the tiles of a mesh, which start with no columns, and moves halos between them. */
public interface Exchange extends AutoCloseable {
    Tiling tiling();

    /** Gives every machine a value once, so that the phases need not carry it. */
    <T extends Serializable> Shared<T> share(T value);

    /** Runs phases, one after another, from the accepted tiles. Returns the reports, by phase and then by tile. */
    <R extends Serializable> List<R> attempt(List<Phase<R>> phases);

    /** Makes the tiles of the last attempt the accepted ones. */
    void accept();

    /** Visits the accepted tiles, and returns the results in their order. */
    <T extends Serializable> List<T> visit(Visitor<T> visitor);

    @Override
    void close();
}
