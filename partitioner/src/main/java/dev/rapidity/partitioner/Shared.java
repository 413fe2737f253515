package dev.rapidity.partitioner;

import java.io.Serializable;

/** A value that the tasks of one machine have in common. */
public interface Shared<T> extends Serializable {
    T get();
}
