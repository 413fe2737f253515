package dev.rapidity.kernels.scheme;

import dev.rapidity.kernels.block.Columns;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/** A sum or a maximum over the points. Only maxima may steer a run: the last bits of a sum depend on the tiling. */
public record Measure(String name, boolean isSum) implements Serializable {
    public static final Measure MASS = sum("mass");
    public static final Measure MOMENTUM_X = sum("momentum_x");
    public static final Measure MOMENTUM_Y = sum("momentum_y");
    public static final Measure MOMENTUM_Z = sum("momentum_z");
    public static final Measure ENERGY = sum("energy");
    public static final List<Measure> TOTALS = List.of(MASS, MOMENTUM_X, MOMENTUM_Y, MOMENTUM_Z, ENERGY);

    /** J η */
    public static final Measure ENTROPY = sum("entropy");

    /** J |div B| times the least local spacing. */
    public static final Measure DIVERGENCE = sum("divergence");

    /** J |B| */
    public static final Measure FIELD = sum("field");

    public static final Measure LORENTZ = max("lorentz");
    public static final Measure NEGATIVE_RHO = max("negative_rho");
    public static final Measure NEGATIVE_P = max("negative_p");

    /** The cells that a signal crosses in unit time along each axis. */
    public static final List<Measure> RATES = List.of(max("rate_x"), max("rate_y"), max("rate_z"));

    /** Likewise along all axes together. */
    public static final Measure SIGNAL_RATE = max("signal_rate");

    /** The cells that light crosses in unit time, along all axes together. */
    public static final Measure LIGHT_RATE = max("light_rate");

    /** The mass that enters in unit time where each side is an outflow, less what leaves. */
    public static final List<Measure> ENTERING =
            IntStream.range(0, 6).mapToObj(side -> sum("entering_" + side)).toList();

    /** The mesh's move over the most that is safe: half a cell along each axis, and one cell along all together. */
    public static final Measure MOVE = max("move");

    /** The rate that the sources may bring about within a step, along all axes together. */
    public static final Measure AWAKENED_RATE = max("awakened_rate");

    public static final Measure VOLUME = sum("volume");

    /** 1 where a source is not a finite number. */
    public static final Measure FAULTY_SOURCE = max("faulty_source");

    /** |J/det − 1|, where det is the volume that the points' positions give. */
    public static final Measure VOLUME_DRIFT = max("volume_drift");

    /** −det */
    public static final Measure NEGATIVE_VOLUME = max("negative_volume");

    /** About the axis of a curved geometry. */
    public static final Measure ANGULAR_MOMENTUM = sum("angular_momentum");

    public static Measure tracerMass(String tracer) {
        return sum(Columns.mass(tracer));
    }

    static Measure tracer(String tracer) {
        return max(Columns.share(tracer));
    }

    static Measure negativeTracer(String tracer) {
        return max("negative_" + Columns.share(tracer));
    }

    public static Measure sum(String name) {
        return new Measure(name, true);
    }

    public static Measure max(String name) {
        return new Measure(name, false);
    }
}
