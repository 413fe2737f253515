package dev.rapidity.solver;

import dev.rapidity.BadInputException;
import dev.rapidity.kernels.lanes.Backend;

/** The user's choice of kernels. Both kinds give the same bits, so with {@link #AUTO} each JVM takes the best it has. */
public enum Kernels {
    AUTO,
    VECTOR,
    SCALAR;

    public Backend backend() {
        if (this == VECTOR && !Backend.VECTOR.isAvailable()) {
            throw new BadInputException("The vector kernels need the JVM flag " + Backend.VECTOR_FLAG
                    + ", on the executors or, for a local master, on the driver.");
        }
        return this == SCALAR || !Backend.VECTOR.isAvailable() ? Backend.SCALAR : Backend.VECTOR;
    }
}
