package dev.rapidity.partitioner;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;

/** Reads a tile where it lives, and returns something small. It may run twice. */
public interface Visitor<T extends Serializable> extends Serializable {
    T visit(Tile tile) throws IOException;

    default T visitUnchecked(Tile tile) {
        try {
            return visit(tile);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
