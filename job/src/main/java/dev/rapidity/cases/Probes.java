package dev.rapidity.cases;

import dev.rapidity.formula.Formula;
import dev.rapidity.formula.Program;
import dev.rapidity.input.Entry;
import dev.rapidity.kernels.scheme.Measure;
import dev.rapidity.kernels.scheme.Measures;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * What [history] measures, and the condition that ends the run.
 *
 * @param until of t and each of the maxima and minima
 */
public record Probes(List<Probe> columns, Program until) implements Serializable {
    /** The history's own columns that may steer a run. */
    private static final List<String> EXTREMES = List.of("max_lorentz", "min_rho", "min_p");

    private static final Pattern TAKEN = Pattern.compile(
            "(?i)t|step|steps|time|dt|mass(_.*)?|momentum_.*|angular_momentum|energy(_added)?|entropy|div_b|max_lorentz|min_rho|min_p|member|status|reason");

    public enum Reduction {
        MAX,
        MIN,
        INTEGRAL,
        MEAN
    }

    /** Its formula is of the place, t and the state; for a minimum it is the negative. */
    public record Probe(String name, Reduction reduction, Program formula) implements Serializable {
        Measure measure() {
            return new Measure("history_" + name, reduction == Reduction.INTEGRAL || reduction == Reduction.MEAN);
        }

        public double value(Measures measures) {
            double found = measures.get(measure());
            return reduction == Reduction.MIN
                    ? 0 - found
                    : reduction == Reduction.MEAN ? found / measures.get(Measure.VOLUME) : found;
        }
    }

    static Probes of(Values values) {
        List<Probe> probes = new ArrayList<>();
        // In an order that does not depend on the file's, which a resumed run may change.

        for (Entry entry : values.table("history").stream()
                .sorted(Comparator.comparing(Entry::key))
                .toList()) {
            values.attempt(entry, () -> probes.add(read(values, entry, probes)));
        }
        List<String> inputs = Stream.of(
                        Stream.of("t"),
                        EXTREMES.stream(),
                        probes.stream().filter(Probes::steers).map(Probe::name))
                .flatMap(names -> names)
                .toList();
        Program[] until = {values.scope(inputs).compile(List.of(Formula.of(0)))};
        values.optional(Key.TIME_UNTIL, Formula.class)
                .ifPresent(condition -> values.attempt(values.entry(Key.TIME_UNTIL), () -> {
                    for (String sum : Stream.concat(
                                    Stream.of("mass", "energy", "entropy"),
                                    probes.stream()
                                            .filter(probe -> !steers(probe))
                                            .map(Probe::name))
                            .toList()) {
                        if (condition.uses(sum) && !values.definitions.containsKey(sum))
                            throw new Kind.Mismatch(
                                    "`" + sum
                                            + "` is a sum, whose last digits depend on the tiling. Only max and min columns may end a run.");
                    }
                    until[0] = values.scope(inputs).compile(List.of(condition));
                }));
        return new Probes(probes, until[0]);
    }

    private static Probe read(Values values, Entry entry, List<Probe> earlier) {
        String name = Settings.name(entry.key());
        if (!Formula.isName(name)
                || TAKEN.matcher(name).matches()
                || values.definitions.containsKey(name)
                || earlier.stream().anyMatch(probe -> probe.name.equalsIgnoreCase(name))) {
            throw new Kind.Mismatch(
                    "A column's name is letters, digits and _, and is neither another column's nor in [parameters] or [define].");
        }
        if (!(entry.value() instanceof Map<?, ?> parts) || parts.size() != 1)
            throw new Kind.Mismatch(
                    "Write a column as { max = \"formula\" }, with one of max, min, integral and mean.");
        Map.Entry<?, ?> only = parts.entrySet().iterator().next();
        Reduction reduction = (Reduction) Kind.choice(Reduction.class).read(only.getKey(), unused -> 0);
        Formula formula = (Formula) Kind.formula().read(only.getValue(), unused -> 0);
        values.meanings().put(entry.key(), List.of(reduction, formula));
        return new Probe(
                name,
                reduction,
                StateVariables.scope(values)
                        .compile(List.of(reduction == Reduction.MIN ? formula.negated() : formula)));
    }

    private static boolean steers(Probe probe) {
        return !probe.measure().isSum();
    }

    public boolean endTheRun(double time, Measures measures) {
        DoubleStream own = DoubleStream.of(
                time,
                measures.get(Measure.LORENTZ),
                -measures.get(Measure.NEGATIVE_RHO),
                -measures.get(Measure.NEGATIVE_P));
        double[] inputs = DoubleStream.concat(
                        own, columns.stream().filter(Probes::steers).mapToDouble(probe -> probe.value(measures)))
                .toArray();
        double[] holds = new double[1];
        until.evaluate(Arrays.copyOf(inputs, until.registers().length), holds);
        return Math.abs(holds[0]) > 0;
    }
}
