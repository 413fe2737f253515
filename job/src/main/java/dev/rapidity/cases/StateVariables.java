package dev.rapidity.cases;

import dev.rapidity.formula.Program;
import dev.rapidity.formula.Scope;
import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.physics.Primitive;
import dev.rapidity.kernels.scheme.Forcing;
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

    /** For a formula of the place, t and the state. A user's own definition hides a name of the state. */
    static Scope scope(Values values) {
        return values.scope(Stream.concat(
                        values.spacetime().stream(),
                        names(values).stream().map(name -> values.definitions.containsKey(name) ? "our " + name : name))
                .toList());
    }

    /** A program of that scope, or of the place and t alone, as the kernels call it. */
    static Forcing.Formulas inLanes(Program program) {
        return (place, time, state, tracers) -> program.evaluate(
                new LaneAlgebra(),
                Stream.of(place.list(), List.of(time), of(state, tracers))
                        .flatMap(List::stream)
                        .toList());
    }
}
