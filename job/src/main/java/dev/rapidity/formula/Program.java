package dev.rapidity.formula;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Formulas with their names resolved, as a list of operations in which each occurs once. It is safe to share. */
public final class Program implements Serializable {
    /** An operation on earlier values. The inputs come first, then one value for each node. */
    record Node(@Nullable Operator operator, @Nullable Curve table, double constant, int a, int b, int c, int d)
            implements Serializable {
        boolean isConstant() {
            return operator == null && table == null;
        }

        double apply(double[] values) {
            if (operator != null) return operator.apply(values[a], values[b], values[c], values[d]);
            return table == null ? constant : table.at(values[a]);
        }
    }

    /** Another kind of number to compute with. */
    public interface Algebra<T> {
        T constant(double value);

        T apply(Operator operator, List<T> arguments);

        T lookUp(Curve table, T argument);
    }

    final int inputs;
    final Node[] nodes;
    final int[] outputs;

    Program(int inputs, List<Node> nodes, int[] outputs) {
        this.inputs = inputs;
        this.nodes = nodes.toArray(Node[]::new);
        this.outputs = outputs;
    }

    /** The number of operations. */
    public int size() {
        return nodes.length;
    }

    /** An output's value, if it depends on no input. */
    public OptionalDouble constant(int output) {
        int node = outputs[output] - inputs;
        return node >= 0 && nodes[node].isConstant()
                ? OptionalDouble.of(nodes[node].constant())
                : OptionalDouble.empty();
    }

    /** The same with one output, and only the operations that it needs. */
    public Program only(int output) {
        boolean[] needed = new boolean[inputs + nodes.length];
        needed[outputs[output]] = true;
        for (int n = nodes.length - 1; n >= 0; n--) {
            Node node = nodes[n];
            if (needed[inputs + n] && !node.isConstant())
                IntStream.of(node.a(), node.b(), node.c(), node.d()).forEach(at -> needed[at] = true);
        }
        int[] moved = IntStream.range(0, needed.length).toArray();
        List<Node> kept = new ArrayList<>();
        for (int n = 0; n < nodes.length; n++) {
            if (!needed[inputs + n]) continue;
            Node node = nodes[n];
            moved[inputs + n] = inputs + kept.size();
            kept.add(new Node(
                    node.operator(),
                    node.table(),
                    node.constant(),
                    moved[node.a()],
                    moved[node.b()],
                    moved[node.c()],
                    moved[node.d()]));
        }
        return new Program(inputs, kept, new int[] {moved[outputs[output]]});
    }

    /** Whether an output depends on an input. */
    public boolean reads(int output, int input) {
        return dependence(at -> at == input)[outputs[output]];
    }

    /** Of each register, whether it depends on some of the inputs. */
    boolean[] dependence(IntPredicate chosen) {
        boolean[] depends = new boolean[inputs + nodes.length];
        for (int at = 0; at < inputs; at++) depends[at] = chosen.test(at);
        for (int n = 0; n < nodes.length; n++) {
            Node node = nodes[n];
            depends[inputs + n] = !node.isConstant()
                    && (depends[node.a()] || depends[node.b()] || depends[node.c()] || depends[node.d()]);
        }
        return depends;
    }

    /** Room for {@link #evaluate}, with the inputs to be put at its start. */
    public double[] registers() {
        return new double[inputs + nodes.length];
    }

    public void evaluate(double[] registers, double[] results) {
        for (int n = 0; n < nodes.length; n++) registers[inputs + n] = nodes[n].apply(registers);
        for (int n = 0; n < outputs.length; n++) results[n] = registers[outputs[n]];
    }

    /** Likewise, for a program whose inputs are x, y, z and t. They stay at the start of the registers. */
    public void evaluateAt(double x, double y, double z, double t, double[] registers, double[] results) {
        registers[0] = x;
        registers[1] = y;
        registers[2] = z;
        registers[3] = t;
        evaluate(registers, results);
    }

    public <T> List<T> evaluate(Algebra<T> algebra, List<T> arguments) {
        List<T> values = new ArrayList<>(arguments.subList(0, inputs));
        for (Node node : nodes) {
            Operator operator = node.operator();
            Curve table = node.table();
            values.add(
                    table != null
                            ? algebra.lookUp(table, values.get(node.a()))
                            : operator == null
                                    ? algebra.constant(node.constant())
                                    : algebra.apply(
                                            operator,
                                            Stream.of(node.a(), node.b(), node.c(), node.d())
                                                    .limit(operator.arity)
                                                    .map(values::get)
                                                    .toList()));
        }
        return Arrays.stream(outputs).mapToObj(values::get).toList();
    }
}
