package dev.rapidity.kernels.block;

/** The columns of a block and of the points around it. */
public interface Source {
    /**
     * Copies the points from {@code lower} up to but not including {@code upper}. They lie within the domain, or beyond
     * it along a periodic axis.
     */
    void read(String column, int[] lower, int[] upper, double[] into, int at, int rowStride, int planeStride);
}
