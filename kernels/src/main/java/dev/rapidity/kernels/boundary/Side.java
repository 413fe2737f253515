package dev.rapidity.kernels.boundary;

/** One face of the domain: the lower or the upper one across an axis of so many points. */
public record Side(int axis, boolean upper, int points) {
    /** Its place among all sides. */
    public int number() {
        return 2 * axis + (upper ? 1 : 0);
    }

    /** The sign of the outward direction. */
    public int outward() {
        return upper ? 1 : -1;
    }

    /** The index of the points so far within it. The first ghosts have the depth −1. */
    public int index(int depth) {
        return upper ? points - 1 - depth : depth;
    }

    /** The index of the points whose upper face is the outer face of those at a depth. */
    public int face(int depth) {
        return upper ? index(depth) : depth - 1;
    }

    /** From the point whose upper face this side is, the offset of the point at a depth. */
    public int offset(int depth) {
        return index(depth) - face(0);
    }
}
