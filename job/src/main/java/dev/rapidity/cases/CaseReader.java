package dev.rapidity.cases;

import dev.rapidity.formula.Formula;
import dev.rapidity.formula.Program;
import dev.rapidity.formula.Scope;
import dev.rapidity.input.Entry;
import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Grid;
import dev.rapidity.kernels.boundary.Boundaries;
import dev.rapidity.kernels.boundary.BoundaryKind;
import dev.rapidity.kernels.mesh.Motion;
import dev.rapidity.kernels.physics.Equations;
import dev.rapidity.kernels.physics.GasKind;
import dev.rapidity.kernels.scheme.Discretisation;
import dev.rapidity.kernels.scheme.Scheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks the values against each other, and builds the case. */
final class CaseReader {
    private static final double MOST_POINTS = 1e11;
    private static final List<Key> SOURCES = List.of(Key.SOURCE_FX, Key.SOURCE_FY, Key.SOURCE_FZ, Key.SOURCE_HEAT);
    private static final List<String> FIELD = List.of("bx", "by", "bz", "ax", "ay", "az");

    private final List<String> defaulted;
    private final Values values;
    private final List<Grid.Axis> axes;
    private final List<String> warnings = new ArrayList<>();

    CaseReader(Settings settings) {
        defaulted = FormerDefaults.leftOutOf(settings);
        values = new Values(settings);
        axes = values.axes;
    }

    Case read() {
        for (Key key : List.of(
                Key.DOMAIN_LOWER, Key.DOMAIN_UPPER, Key.DOMAIN_POINTS, Key.INITIAL_RHO, Key.INITIAL_P, Key.TIME_END)) {
            boolean seeded = values.isGiven(Key.INITIAL_FROM) && (key == Key.INITIAL_RHO || key == Key.INITIAL_P);
            if (!values.isGiven(key) && !seeded) values.fault(key, "It is missing, and has no default.");
        }
        if (axes.stream().mapToDouble(Grid.Axis::points).reduce(1, (a, b) -> a * b) > MOST_POINTS) {
            values.fault(Key.DOMAIN_POINTS, "A mesh may have at most 1e11 points.");
        }
        List<BoundaryKind> faces = Faces.of(values);
        if (!faces.contains(BoundaryKind.INFLOW)
                && values.entries.keySet().stream().anyMatch(key -> key.startsWith("inflow."))) {
            warnings.add("[inflow] has no effect, since no boundary is \"inflow\".");
        }
        checkFormulas();
        Timing.check(values);
        Probes probes = Probes.of(values);
        values.faults.throwIfAny();

        Potential.refuseAbsentAxes(values);
        values.faults.throwIfAny();
        Potential potential = Potential.of(values);
        StateFormulas initial = StateFormulas.of(values, "initial", potential);
        StateFormulas inflow = StateFormulas.of(values, "inflow", potential);
        StateFormulas hold = StateFormulas.of(values, "hold", potential);
        Program source = StateVariables.scope(values)
                .compile(SOURCES.stream()
                        .map(key -> values.formula(key.dotted(values.geometry)))
                        .toList());
        boolean planar = axes.size() < 3
                && initial.isPlanar()
                && inflow.isPlanar()
                && hold.isPlanar()
                && source.constant(2).orElse(1) == 0
                && values.seed.isEmpty();
        Mesh mesh = Mesh.of(values);
        Discretisation method = method(faces, planar, mesh.motion());
        Timing timing = Timing.of(values);
        if (timing.courant().given() > 1) {
            warnings.add(values.entry(Key.TIME_CFL).where() + ": Above 1 the scheme is seldom stable.");
        }

        values.seed.ifPresent(seed -> seed.check(method));
        Imports imports = Imports.of(values);
        BoxMotion box = new BoxMotion(
                values.grid(),
                Axes.corners(values),
                Values.shown(values.entry(Key.DOMAIN_LOWER)) + "; " + Values.shown(values.entry(Key.DOMAIN_UPPER)));
        return new Case(
                Settings.toml(values.entries, values.geometry) + imports.fingerprints(),
                method,
                initial,
                values.get(Key.INITIAL_EXACT, Boolean.class),
                inflow,
                hold,
                source,
                probes,
                box,
                mesh,
                timing,
                imports,
                defaulted,
                warnings);
    }

    private Discretisation method(List<BoundaryKind> faces, boolean planar, Motion motion) {
        boolean magnetic = values.get(Key.PHYSICS_EQUATIONS, Equations.class) == Equations.RMHD;
        boolean needed = magnetic && axes.size() > 1;
        boolean cleaning = values.optional(Key.SCHEME_CLEANING, Boolean.class).orElse(needed);
        values.replace(Key.SCHEME_CLEANING, cleaning);
        return new Discretisation(
                values.get(Key.PHYSICS_GAS, GasKind.class).gas(values.get(Key.PHYSICS_GAMMA, Double.class)),
                new Columns(
                        magnetic,
                        planar,
                        motion == Motion.STATIC && !values.grid().moves() ? 0 : axes.size(),
                        values.tracers,
                        cleaning && needed),
                new Boundaries(
                        values.grid(),
                        faces,
                        values.optional(Key.INFLOW_BESIDE, BoundaryKind.class).orElse(BoundaryKind.OUTFLOW)),
                new Scheme(
                        values.get(Key.SCHEME_NAME, Scheme.Name.class),
                        values.get(Key.SCHEME_WENO, Scheme.Weno.class),
                        values.get(Key.SCHEME_DISSIPATION, Scheme.Dissipation.class),
                        values.get(Key.SCHEME_FIELDS, Scheme.Fields.class),
                        values.get(Key.SCHEME_GUARD, Boolean.class)));
    }

    private void checkFormulas() {
        Scope constants = values.scope(List.of());
        Scope anything = StateVariables.scope(values);
        for (Entry entry : values.entries.values()) {
            String table = Settings.table(entry.key());
            if (!Settings.USERS_TABLES.contains(table)
                    || !(values.meanings().get(entry.key()) instanceof Formula formula)) continue;
            values.attempt(entry, () -> {
                if (table.equals("define")) {
                    anything.check(formula);
                } else if (!Double.isFinite(constants.check(formula).orElseThrow())) {
                    values.faults.add(Values.shown(entry) + ": It is not a finite number.");
                }
            });
            if (values.faults.isFull()) return;
        }
        check(Key.MESH_MONITOR, values.scope(StateVariables.names(values)));
        for (Key key : List.of(Key.MESH_X, Key.MESH_Y, Key.MESH_Z)) check(key, values.scope(values.spacetime()));
        check(Key.INFLOW_WHERE, StateFormulas.scope(values, "inflow"));
        check(Key.HOLD_WHERE, StateFormulas.scope(values, "hold"));
        if (!values.isGiven(Key.HOLD_WHERE)
                && values.entries.keySet().stream().anyMatch(key -> key.startsWith("hold.")))
            values.fault(Key.HOLD_WHERE, "It is missing: say where the state is held.");
        SOURCES.forEach(key -> check(key, StateVariables.scope(values)));
        List.of("initial", "inflow", "hold").forEach(this::checkState);
    }

    private void checkState(String table) {
        Scope scope = StateFormulas.scope(values, table);
        boolean hydro = values.optional(Key.PHYSICS_EQUATIONS, Equations.class).equals(Optional.of(Equations.RHD));
        List<String> names = table.equals("initial")
                ? Stream.concat(StateFormulas.NAMES.stream(), FIELD.stream())
                        .distinct()
                        .toList()
                : StateFormulas.NAMES;
        for (String name : names) {
            Key key = Key.of(table, name);
            if (!check(key, scope) && hydro && FIELD.contains(name)) {
                values.faults.add(Values.shown(values.entry(key))
                        + ": With physics.equations = \"rhd\" there is no field. Choose \"rmhd\", or remove it.");
            }
        }
        for (Entry tracer : values.table(StateFormulas.tracerTable(table)))
            values.attempt(tracer, () -> scope.check(values.formula(tracer.key())));
        if (StateFormulas.gives(values, table, "u") && StateFormulas.gives(values, table, "v")) {
            Key key = IntStream.range(0, 3)
                    .mapToObj(axis -> Key.of(table, "u", axis))
                    .filter(values::isGiven)
                    .findFirst()
                    .orElseThrow();
            values.fault(
                    key,
                    "Give the velocity as " + String.join(", ", values.geometry.components("v")) + " or as "
                            + String.join(", ", values.geometry.components("u")) + ", not both.");
        }
    }

    /** Notes a formula's fault. Returns false only for a sound formula that is not the constant 0. */
    private boolean check(Key key, Scope scope) {
        boolean[] vanishes = {true};
        values.optional(key, Formula.class)
                .ifPresent(formula -> values.attempt(
                        values.entry(key),
                        () -> vanishes[0] = scope.check(formula).orElse(1) == 0));
        return vanishes[0];
    }
}
