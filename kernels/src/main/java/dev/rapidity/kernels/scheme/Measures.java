package dev.rapidity.kernels.scheme;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;

/** Sums and maxima over some points. */
public record Measures(Map<Measure, Double> values) implements Serializable {
    public static final Measures NONE = new Measures(Map.of());

    /** Zero for what this flow does not have. */
    public double get(Measure measure) {
        return values.getOrDefault(measure, 0.0);
    }

    public Measures merge(Measures other) {
        Map<Measure, Double> merged = new HashMap<>(values);
        other.values.forEach(
                (measure, value) -> merged.merge(measure, value, measure.isSum() ? Double::sum : Math::max));
        return new Measures(merged);
    }
}
