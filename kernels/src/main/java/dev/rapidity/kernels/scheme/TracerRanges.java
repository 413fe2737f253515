package dev.rapidity.kernels.scheme;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** The least and the greatest value that each tracer has had. */
public record TracerRanges(List<Double> least, List<Double> greatest) implements Serializable {
    public static final TracerRanges NONE = new TracerRanges(List.of(), List.of());

    public TracerRanges with(Measures measures, List<String> tracers) {
        List<Double> lower = new ArrayList<>();
        List<Double> upper = new ArrayList<>();
        for (int n = 0; n < tracers.size(); n++) {
            lower.add(Math.min(
                    -measures.get(Measure.negativeTracer(tracers.get(n))),
                    least.isEmpty() ? Double.MAX_VALUE : least.get(n)));
            upper.add(Math.max(
                    measures.get(Measure.tracer(tracers.get(n))),
                    least.isEmpty() ? -Double.MAX_VALUE : greatest.get(n)));
        }
        return new TracerRanges(lower, upper);
    }
}
