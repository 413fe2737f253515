package dev.rapidity.kernels.block;

import java.io.Serializable;

/**
 * How a column behaves in a mirror.
 *
 * @param magnetic whether it changes sign with the field
 * @param axis that of a vector's component, or −1
 */
public record Parity(boolean magnetic, int axis) implements Serializable {
    public static final Parity SCALAR = new Parity(false, -1);

    public static Parity velocity(int axis) {
        return new Parity(false, axis);
    }

    public static Parity field(int axis) {
        return new Parity(true, axis);
    }
}
