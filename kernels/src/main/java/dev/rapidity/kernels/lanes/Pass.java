package dev.rapidity.kernels.lanes;

import static dev.rapidity.kernels.lanes.Real.ifPositive;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One traversal of the points, which leaves values in memory for later passes to read at any offset. It evaluates its
 * formulas, then repeats its iteration and applies its patches if it has any, then calls its Java code if it has any.
 */
public final class Pass {
    /** A pass reads only passes that were written before it. */
    final long order = Real.of(0).order;

    final List<Real> formulas;
    final int fields;
    final @Nullable Consumer<Plane> java;

    /** The next values of the fields where the first is positive. */
    final List<Real> iteration;

    final int iterationLimit;

    /** Each with the next values of all fields as its formula. */
    final List<Patch> patches;

    private Pass(List<Real> formulas, int fields, @Nullable Consumer<Plane> java) {
        this(formulas, fields, List.of(), java);
    }

    private Pass(List<Real> formulas, int fields, List<Patch> patches, @Nullable Consumer<Plane> java) {
        this.formulas = formulas;
        this.fields = fields;
        this.java = java;
        this.iteration = List.of();
        this.iterationLimit = 0;
        this.patches = patches;
    }

    private Pass(List<Real> start, UnaryOperator<List<Real>> step, int limit, List<Patch> patches) {
        this.patches = patches;
        this.formulas = start;
        this.fields = start.size();
        this.java = null;
        this.iterationLimit = limit;
        List<Real> old = results();
        Real[] next = step.apply(old).toArray(Real[]::new);
        // The fields change in place, so the one that the others test changes last.
        for (int i = fields - 1; i >= 0; i--) {
            next[i] = ifPositive(old.get(0), next[i], old.get(i));
        }
        this.iteration = List.of(next);
    }

    public List<Real> results() {
        return IntStream.range(0, fields)
                .mapToObj(i -> new Field(this, i).real())
                .toList();
    }

    /** Whether it needs all its fields, even those that no later pass reads. */
    boolean isWhole() {
        return java != null || iterationLimit > 0;
    }

    /** Computes the values once for each point, so that neighbours can share them. */
    public static List<Real> store(List<Real> values) {
        List<Real> stored = new Pass(values, values.size(), null).results();
        return IntStream.range(0, values.size())
                .mapToObj(i -> values.get(i).args.isEmpty() ? values.get(i) : stored.get(i))
                .toList();
    }

    public static Real store(Real value) {
        return store(List.of(value)).get(0);
    }

    /** Stores all parts of a whole, given its method that maps them. */
    public static <T> T store(Function<UnaryOperator<Real>, T> map) {
        List<Real> parts = new ArrayList<>();
        T unused = map.apply(part -> {
            parts.add(part);
            return part;
        });
        Iterator<Real> stored = store(parts).iterator();
        return map.apply(part -> stored.next());
    }

    /** Values that Java code puts in, as far around the block as later passes read. */
    public static Pass input(int count, Consumer<Plane> fill) {
        return new Pass(List.of(), count, fill);
    }

    /** Hands values to Java code. */
    public static Pass output(List<Real> values, Consumer<Plane> take) {
        return new Pass(values, values.size(), take);
    }

    /** Likewise, once they are patched. */
    public static Pass output(List<Real> values, List<Patch> patches, Consumer<Plane> take) {
        return new Pass(values, values.size(), patches, take);
    }

    /** A Java function of each point's arguments, for what lane-wise arithmetic cannot say. */
    public static List<Real> call(List<Real> arguments, int results, BiConsumer<double[], double[]> function) {
        double[] in = new double[arguments.size()];
        double[] out = new double[results];
        Pass pass = new Pass(arguments, in.length + results, plane -> {
            double[] memory = plane.memory();
            for (int j = plane.y0(); j < plane.y1(); j++) {
                for (int i = plane.x0(); i < plane.x1(); i++) {
                    for (int n = 0; n < in.length; n++) in[n] = memory[plane.at(n, i, j)];
                    function.accept(in, out);
                    for (int n = 0; n < results; n++) memory[plane.at(in.length + n, i, j)] = out[n];
                }
            }
        });
        return pass.results().subList(in.length, pass.fields);
    }

    /**
     * Replaces a point's values by {@code step} of them while the first is positive, at most {@code limit} times. That
     * value must be +0 where it is not positive. Points wait for each other, but none affects another's result.
     */
    public static List<Real> repeat(List<Real> start, UnaryOperator<List<Real>> step, int limit) {
        return new Pass(start, step, limit, List.of()).results();
    }

    /**
     * {@code rare} where the flag is positive and {@code usual} where it is +0, at little cost in the usual case. The
     * patches follow, in their order.
     */
    public static List<Real> rarely(Real flag, List<Real> usual, UnaryOperator<List<Real>> rare, List<Patch> patches) {
        List<Real> probe = rare.apply(usual);
        List<Integer> present = IntStream.range(0, usual.size())
                .filter(i -> !usual.get(i).isZero() || !probe.get(i).isZero())
                .boxed()
                .toList();
        BiFunction<Real, List<Real>, List<Real>> pack = (first, values) -> Stream.concat(
                        Stream.of(first), present.stream().map(values::get))
                .toList();
        UnaryOperator<List<Real>> unpack = packed -> IntStream.range(0, usual.size())
                .mapToObj(i -> present.contains(i) ? packed.get(1 + present.indexOf(i)) : Real.ZERO)
                .toList();
        UnaryOperator<UnaryOperator<List<Real>>> packed = f -> old -> pack.apply(Real.ZERO, f.apply(unpack.apply(old)));
        List<Patch> whole = patches.stream()
                .map(patch -> new Patch(packed.apply(patch.formula()), patch.chooser()))
                .toList();
        return unpack.apply(new Pass(pack.apply(flag, usual), packed.apply(rare), 1, whole).results());
    }

    /** The fields change in place, so each is stored only after all are computed. */
    List<Real> patched(Patch patch) {
        return patch.formula().apply(results()).stream().map(Real::copy).toList();
    }
}
