package dev.rapidity.kernels.lanes;

import org.objectweb.asm.Type;

/** Writes the bytecode of each operation. A result is left on the stack; arguments are local variables. */
interface LaneCode {
    long MANTISSA_BITS = (1L << 52) - 1;

    Type type();

    /** The points that one value covers. */
    int width();

    void broadcast(int number);

    /** {@code address} pushes an array and an index. */
    void load(Runnable address);

    void store(Runnable address, int value);

    void apply(Op op, int[] args);
}
