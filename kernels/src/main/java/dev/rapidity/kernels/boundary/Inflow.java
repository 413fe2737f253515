package dev.rapidity.kernels.boundary;

/** The state beyond the inflow faces. */
public interface Inflow {
    Inflow NONE = (x, y, z, t, state) -> false;

    /** Fills (ρ, u, p, B) and the tracers, and returns true, or returns false if nothing flows in at this place and time. */
    boolean state(double x, double y, double z, double t, double[] state);

    /** Whether anything flows in here. */
    default boolean covers(double x, double y, double z, double t) {
        return false;
    }

    /** Whether it may cover only a part of a face. */
    default boolean hasRim() {
        return false;
    }
}
