package dev.rapidity.kernels.physics;

import java.util.Arrays;
import java.util.function.DoubleFunction;

/** The gases that a case may name. */
public enum GasKind {
    IDEAL(IdealGas::new),
    TAUB_MATHEWS(unused -> new TaubMathewsGas()),
    RYU(unused -> new RyuGas());

    @SuppressWarnings("ImmutableEnumChecker") // A constructor.
    private final DoubleFunction<Gas> ofGamma;

    GasKind(DoubleFunction<Gas> ofGamma) {
        this.ofGamma = ofGamma;
    }

    public static GasKind of(Gas gas) {
        return Arrays.stream(values())
                .filter(kind -> kind.gas(gas.stiffest()).equals(gas))
                .findAny()
                .orElseThrow();
    }

    /** Only the ideal gas heeds Γ. */
    public Gas gas(double gamma) {
        return ofGamma.apply(gamma);
    }
}
