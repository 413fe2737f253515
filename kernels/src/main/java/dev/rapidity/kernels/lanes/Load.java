package dev.rapidity.kernels.lanes;

/** A field at an offset from the point in hand. */
record Load(Field field, int dx, int dy, int dz) {
    Load shift(int axis, int points) {
        return new Load(
                field, axis == 0 ? dx + points : dx, axis == 1 ? dy + points : dy, axis == 2 ? dz + points : dz);
    }
}
