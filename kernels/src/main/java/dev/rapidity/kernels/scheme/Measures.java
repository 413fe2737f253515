package dev.rapidity.kernels.scheme;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Sums and maxima over some points. Only maxima may steer a run: the last bits of a sum depend on the tiling. */
public record Measures(Map<Measure, Double> values) implements Serializable {
    public static final Measures NONE = new Measures(Map.of());

    public enum Measure {
        MASS(true),
        MOMENTUM_X(true),
        MOMENTUM_Y(true),
        MOMENTUM_Z(true),
        ENERGY(true),
        /** J η */
        ENTROPY(true),
        /** J |div B| times the least local spacing. */
        DIVERGENCE(true),
        /** J |B| */
        FIELD(true),
        LORENTZ(false),
        NEGATIVE_RHO(false),
        NEGATIVE_P(false),
        /** The cells that a signal crosses in unit time, with the mesh at rest. */
        RATE_X(false),
        RATE_Y(false),
        RATE_Z(false),
        /** The cells that light crosses in unit time, along all axes together. */
        LIGHT_RATE(false),
        /** The mass that enters in unit time where a side is an outflow, less what leaves. */
        ENTERING_X0(true),
        ENTERING_X1(true),
        ENTERING_Y0(true),
        ENTERING_Y1(true),
        ENTERING_Z0(true),
        ENTERING_Z1(true),
        /** The mesh's move over the most that is safe: half a cell along each axis, and one cell along all together. */
        MOVE(false),
        /** |J/det − 1|, where det is the volume that the points' positions give. */
        VOLUME_DRIFT(false),
        /** −det */
        NEGATIVE_VOLUME(false);

        public static final List<Measure> RATES = List.of(RATE_X, RATE_Y, RATE_Z);

        public static final List<Measure> ENTERING =
                List.of(ENTERING_X0, ENTERING_X1, ENTERING_Y0, ENTERING_Y1, ENTERING_Z0, ENTERING_Z1);

        final boolean isSum;

        Measure(boolean isSum) {
            this.isSum = isSum;
        }
    }

    /** Zero for what this flow does not have. */
    public double get(Measure measure) {
        return values.getOrDefault(measure, 0.0);
    }

    public Measures merge(Measures other) {
        Map<Measure, Double> merged = new EnumMap<>(Measure.class);
        merged.putAll(values);
        other.values.forEach((measure, value) -> merged.merge(measure, value, measure.isSum ? Double::sum : Math::max));
        return new Measures(merged);
    }
}
