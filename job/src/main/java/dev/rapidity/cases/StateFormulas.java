package dev.rapidity.cases;

import dev.rapidity.BadInputException;
import dev.rapidity.formula.Formula;
import dev.rapidity.formula.Program;
import dev.rapidity.formula.Ranges;
import dev.rapidity.formula.Scope;
import dev.rapidity.input.Entry;
import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.kernels.boundary.Inflow;
import dev.rapidity.kernels.scheme.Forcing;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A state as formulas of x, y, z and t.
 *
 * @param program gives ρ, the velocity, p, the field, whether the state applies, and the tracers
 * @param fourVelocity whether its velocity is W v
 * @param written each of those as the user wrote it
 * @param curled the components of the field to which the potential's curl adds: those that are as in [initial]
 */
public record StateFormulas(
        Geometry geometry,
        Program program,
        boolean fourVelocity,
        List<String> written,
        Potential potential,
        List<Integer> curled)
        implements Serializable {
    static final List<String> NAMES = List.of("rho", "p", "vx", "vy", "vz", "ux", "uy", "uz", "bx", "by", "bz");

    private static final int WHERE = 8;

    /** Of a tracer's size, so that the products of its weights stay finite. */
    private static final double LARGEST = 1e40;

    static StateFormulas of(Values values, String table, Potential potential) {
        boolean four = isFourVelocity(values, table);
        String v = four ? "u" : "v";
        List<Key> keys = Stream.of("rho", v + "x", v + "y", v + "z", "p", "bx", "by", "bz")
                .map(name -> key(values, table, name))
                .toList();
        List<Formula> formulas =
                new ArrayList<>(keys.stream().map(key -> formula(values, key)).toList());
        Key where = table.equals("hold") ? Key.HOLD_WHERE : Key.INFLOW_WHERE;
        formulas.add(
                table.equals("initial")
                        ? Formula.of(1)
                        : values.optional(where, Formula.class).orElse(Formula.of(table.equals("hold") ? 0 : 1)));
        List<String> tracers = values.tracers.stream()
                .map(name -> tracerKey(values, table, name))
                .toList();
        tracers.forEach(key -> formulas.add(values.formula(key)));
        Stream<Entry> entries = Stream.concat(
                Stream.concat(keys.stream(), Stream.of(where)).map(values::entry),
                tracers.stream().map(values::entry));
        return new StateFormulas(
                values.geometry,
                scope(values, table).compile(formulas),
                four,
                entries.map(Values::shown).toList(),
                potential,
                IntStream.range(0, 3)
                        .filter(axis -> !potential.vanishes() && keys.get(5 + axis) == Key.of("initial", "b", axis))
                        .boxed()
                        .toList());
    }

    static String tracerTable(String table) {
        return table.equals("initial") ? "tracers" : table + ".tracers";
    }

    private static String tracerKey(Values values, String table, String name) {
        String own = tracerTable(table) + "." + name;
        return values.entries.containsKey(own) ? own : "tracers." + name;
    }

    /** A formula may use the others of its state, as in p = "rho^gamma". */
    static Scope scope(Values values, String table) {
        Map<String, Formula> ours = new HashMap<>(values.ours);
        String otherForm = isFourVelocity(values, table) ? "v" : "u";
        for (String name : NAMES) {
            Key key = key(values, table, name);
            if (!name.startsWith(otherForm)) ours.put(Settings.name(key.dotted(values.geometry)), formula(values, key));
        }
        for (String name : values.tracers) ours.put(name, values.formula(tracerKey(values, table, name)));
        return new Scope(values.spacetime(), values.definitions, ours, values.tables);
    }

    static boolean gives(Values values, String table, String vector) {
        return IntStream.range(0, 3).anyMatch(axis -> values.isGiven(Key.of(table, vector, axis)));
    }

    private static boolean isFourVelocity(Values values, String table) {
        return gives(values, table, "u") || (!gives(values, table, "v") && gives(values, "initial", "u"));
    }

    private static Key key(Values values, String table, String name) {
        return values.isGiven(Key.of(table, name)) ? Key.of(table, name) : Key.of("initial", name);
    }

    private static Formula formula(Values values, Key key) {
        return values.optional(key, Formula.class).orElse(Formula.of(0));
    }

    boolean isPlanar() {
        return program.constant(3).orElse(1) == 0
                && program.constant(7).orElse(1) == 0
                && potential.vanishes(0)
                && potential.vanishes(1);
    }

    /** With only the field that is given itself. */
    public StateFormulas withoutCurl() {
        return new StateFormulas(geometry, program, fourVelocity, written, potential, List.of());
    }

    /** Whether a state changes by less than a share within these ranges: its velocity, by that share of a speed. */
    public static boolean isSteady(Ranges state, double share, double speed) {
        if (state.lower(WHERE) == 0 && state.upper(WHERE) == 0) return true;
        double field = Math.sqrt(state.lower(4));
        for (int n = 5; n < WHERE; n++) field += Math.abs(state.lower(n));
        for (int n = 0; n < WHERE; n++) {
            double scale = n == 0 || n == 4 ? state.lower(n) : n < 4 ? speed : field;
            if (state.width(n) > share * scale) return false;
        }
        return state.lower(WHERE) > 0 || state.upper(WHERE) < 0;
    }

    /** Gives (ρ, u, p, B) and the tracers, and refuses a state that is not physical. Use it from one thread. */
    public Inflow sampler() {
        return new Sampler(false);
    }

    /** Likewise, wherever it is asked. */
    Inflow everywhere() {
        return new Sampler(true);
    }

    /** The inputs of a formula of the place, t and this state, unchecked. */
    public double[] variablesAt(double[] place, double time) {
        double[] r = new double[written.size()];
        program.evaluateAt(place[0], place[1], place[2], time, program.registers(), r);
        double squared = r[1] * r[1] + r[2] * r[2] + r[3] * r[3];
        double lorentz = fourVelocity ? Math.sqrt(1 + squared) : 1 / Math.sqrt(1 - squared);
        double u = fourVelocity ? 1 : lorentz;
        DoubleStream flow = DoubleStream.of(
                place[0],
                place[1],
                place[2],
                time,
                r[0],
                r[1] * u,
                r[2] * u,
                r[3] * u,
                r[4],
                r[5],
                r[6],
                r[7],
                r[1] * u / lorentz,
                r[2] * u / lorentz,
                r[3] * u / lorentz,
                lorentz);
        return DoubleStream.concat(flow, Arrays.stream(r, WHERE + 1, r.length)).toArray();
    }

    /** Fills only a state's tracers. */
    public void tracersAt(double[] place, double time, double[] state) {
        double[] variables = variablesAt(place, time);
        int count = written.size() - WHERE - 1;
        System.arraycopy(variables, variables.length - count, state, WHERE, count);
    }

    public boolean appliesNowhere() {
        return program.constant(WHERE).orElse(1) == 0;
    }

    /** Whether it applies, as the kernels ask it. */
    Forcing.Formulas region() {
        return StateVariables.inLanes(program.only(WHERE));
    }

    private final class Sampler implements Inflow {
        private final double[] registers = program.registers();
        private final double[] results = new double[written.size()];
        private final Program where = program.only(WHERE);
        private final boolean everywhere;

        Sampler(boolean everywhere) {
            this.everywhere = everywhere;
        }

        @Override
        public boolean state(double x, double y, double z, double t, double[] state) {
            if (!everywhere && !covers(x, y, z, t)) return false;
            program.evaluateAt(x, y, z, t, registers, results);
            double v2 = results[1] * results[1] + results[2] * results[2] + results[3] * results[3];
            check(results, v2, registers);
            System.arraycopy(results, 0, state, 0, WHERE);
            System.arraycopy(results, WHERE + 1, state, WHERE, results.length - WHERE - 1);
            for (int n = 1; n <= 3 && !fourVelocity; n++) state[n] /= Math.sqrt(1 - v2);
            if (!curled.isEmpty()) {
                double[] curl = potential.curl(new double[] {x, y, z}, t);
                curled.forEach(axis -> state[5 + axis] += curl[axis]);
            }
            return true;
        }

        @Override
        public boolean covers(double x, double y, double z, double t) {
            where.evaluateAt(x, y, z, t, registers, results);
            return results[0] != 0;
        }

        @Override
        public boolean hasRim() {
            return program.constant(WHERE).orElse(0) == 0;
        }
    }

    private void check(double[] results, double v2, double[] place) {
        List<String> faults = null;
        for (int n = results.length - 1; n >= 0; n--) {
            boolean finite = n > WHERE ? Math.abs(results[n]) < LARGEST : Double.isFinite(results[n]);
            if (finite && (results[n] > 0 || (n != 0 && n != 4))) continue;
            if (faults == null) faults = new ArrayList<>();
            faults.add(
                    0,
                    written.get(n) + ": It is " + results[n] + at(geometry, place) + ". It must be "
                            + (finite ? "positive." : n > WHERE ? "a number below 1e40 in size." : "a finite number."));
        }
        // Beyond W = 1e7, 1 − v² has no digits left.
        if (Double.isFinite(v2) && v2 >= (fourVelocity ? 1e14 : 1)) {
            int fastest = IntStream.rangeClosed(1, 3)
                    .boxed()
                    .max(Comparator.comparingDouble(n -> Math.abs(results[n])))
                    .orElseThrow();
            if (faults == null) faults = new ArrayList<>();
            faults.add(written.get(fastest)
                    + (fourVelocity ? ": W v is " : ": The speed is ")
                    + Math.sqrt(v2)
                    + at(geometry, place)
                    + (fourVelocity
                            ? ". It must be below 1e7."
                            : ". It must be below 1, the speed of light; or give "
                                    + String.join(", ", geometry.components("u")) + ", which are W v."));
        }
        if (faults != null) throw new BadInputException(String.join("\n", faults));
    }

    static String at(Geometry geometry, double[] place) {
        return " at " + geometry.shown(place) + String.format(Locale.ROOT, ", t = %.6g", place[3]);
    }
}
