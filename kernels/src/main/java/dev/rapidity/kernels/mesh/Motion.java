package dev.rapidity.kernels.mesh;

/** What moves the points. */
public enum Motion {
    STATIC,
    ADAPTIVE,
    PRESCRIBED
}
