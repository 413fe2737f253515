package dev.rapidity.cases;

import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.physics.Primitive;
import java.util.List;
import java.util.stream.Stream;

/** The names under which a formula reads the flow's state. */
final class StateVariables {
    private StateVariables() {}

    static List<String> names(Values values) {
        Geometry geometry = values.geometry;
        return Stream.of(
                        List.of("rho"),
                        geometry.components("u"),
                        List.of("p"),
                        geometry.components("b"),
                        geometry.components("v"),
                        List.of("lorentz"),
                        values.tracers)
                .flatMap(List::stream)
                .toList();
    }

    /** Their values, in that order. */
    static List<Real> of(Primitive state, List<Real> tracers) {
        return Stream.of(state.list(), state.velocity().list(), List.of(state.lorentz()), tracers)
                .flatMap(List::stream)
                .toList();
    }
}
