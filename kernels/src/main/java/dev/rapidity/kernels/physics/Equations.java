package dev.rapidity.kernels.physics;

/** Special relativistic flow without or with a magnetic field. */
public enum Equations {
    RHD,
    RMHD
}
