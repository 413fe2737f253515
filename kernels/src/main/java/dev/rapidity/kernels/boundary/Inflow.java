package dev.rapidity.kernels.boundary;

/** The state beyond the inflow faces. */
public interface Inflow {
    Inflow NONE = (x, y, z, t, state) -> false;

    /** Fills (ρ, u, p, B) and returns true, or returns false for outflow at this place and time. */
    boolean state(double x, double y, double z, double t, double[] state);
}
