package dev.rapidity.kernels.boundary;

/** What lies beyond one face of the domain. */
public enum BoundaryKind {
    /** The nearest point's state. */
    OUTFLOW,
    /** The other end of the domain. */
    PERIODIC,
    /** A conducting wall: the mirror image, with the normal velocity and field reversed. */
    REFLECT,
    /** A given state, and outflow where none is given. */
    INFLOW
}
