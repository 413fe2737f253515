package dev.rapidity.kernels.scheme;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What the guard did.
 *
 * @param blended faces that a sensor gave some of the safe flux
 * @param corrected points that were updated again with the safe flux
 * @param adiabatic cold points that took their pressure from their entropy
 * @param repaired points whose energy was raised
 * @param failure a point that nothing could mend, if there is one
 */
public record GuardReport(
        long blended,
        long corrected,
        long adiabatic,
        long repaired,
        double energyAdded,
        @Nullable Failure failure) implements Serializable {
    public static final GuardReport NOTHING = new GuardReport(0, 0, 0, 0, 0, null);

    /** A point with its new volume and values per volume, and the ρ and p that it had before. */
    public record Failure(int i, int j, int k, double volume, double mass, double energy, double rho, double p)
            implements Serializable {}

    public GuardReport merge(GuardReport later) {
        return new GuardReport(
                blended + later.blended,
                corrected + later.corrected,
                adiabatic + later.adiabatic,
                repaired + later.repaired,
                energyAdded + later.energyAdded,
                failure != null ? failure : later.failure);
    }
}
