package dev.rapidity.solver;

import dev.rapidity.cases.Case;
import dev.rapidity.kernels.scheme.Measure;
import dev.rapidity.kernels.scheme.Measures;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/** The columns of a case's history, and how each follows from the measures. */
public final class HistoryColumns {
    private final Map<String, ToDoubleBiFunction<Clock, Measures>> measured = new LinkedHashMap<>();

    private HistoryColumns() {}

    public static HistoryColumns of(Case subject) {
        HistoryColumns columns = new HistoryColumns();
        columns.add("mass", Measure.MASS, 1);
        for (int axis = 0; axis < 3; axis++)
            columns.add("momentum_" + subject.grid().name(axis), Measure.TOTALS.get(1 + axis), 1);
        columns.add("energy", Measure.ENERGY, 1);
        columns.add("entropy", Measure.ENTROPY, 1);
        columns.measured.put(
                "div_b",
                (clock, found) ->
                        found.get(Measure.FIELD) == 0 ? 0 : found.get(Measure.DIVERGENCE) / found.get(Measure.FIELD));
        columns.add("max_lorentz", Measure.LORENTZ, 1);
        columns.add("min_rho", Measure.NEGATIVE_RHO, -1);
        columns.add("min_p", Measure.NEGATIVE_P, -1);
        if (subject.grid().geometry().isCurved()) columns.add("angular_momentum", Measure.ANGULAR_MOMENTUM, 1);
        for (String tracer : subject.columns().tracers()) columns.add("mass_" + tracer, Measure.tracerMass(tracer), 1);
        if (subject.isDriven()) {
            columns.measured.put("mass_added", (clock, found) -> clock.supply().mass());
            columns.measured.put(
                    "energy_added", (clock, found) -> clock.supply().energy());
        }
        subject.probes()
                .columns()
                .forEach(probe -> columns.measured.put(probe.name(), (clock, found) -> probe.value(found)));
        return columns;
    }

    private void add(String name, Measure measure, int sign) {
        measured.put(name, (clock, found) -> sign * found.get(measure));
    }

    public List<String> names() {
        return Stream.concat(Stream.of("step", "time", "dt"), measured.keySet().stream())
                .toList();
    }

    public List<String> row(Clock clock, Measures measures) {
        Stream<Double> values = measured.values().stream().map(column -> column.applyAsDouble(clock, measures));
        return Stream.concat(Stream.of(clock.step(), clock.time(), clock.dt()), values)
                .map(Object::toString)
                .toList();
    }
}
