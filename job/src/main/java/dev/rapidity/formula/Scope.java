package dev.rapidity.formula;

import dev.rapidity.formula.Program.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** Resolves formulas into a {@link Program}. Each definition is resolved once, however often it is used. */
public final class Scope {
    /** The longest chain of definitions, each of which uses the next. */
    public static final int MOST_DEPTH = 1000;

    private final List<String> inputs;
    private final Map<String, Formula> definitions;
    private final Map<String, Formula> ours = new HashMap<>();
    private final Map<String, Curve> tables;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<Node, Integer> places = new HashMap<>();
    private final Map<String, Integer> resolved = new HashMap<>();
    private final Set<String> underWay = new LinkedHashSet<>();

    /**
     * Looks for a name among the inputs, then the user's definitions, then our own. Ours and the inputs may be written in
     * capitals, but for T, which is too often a temperature.
     */
    public Scope(List<String> inputs, Map<String, Formula> definitions, Map<String, Formula> ours) {
        this(inputs, definitions, ours, Map.of());
    }

    public Scope(
            List<String> inputs,
            Map<String, Formula> definitions,
            Map<String, Formula> ours,
            Map<String, Curve> tables) {
        this.tables = tables;
        this.inputs = inputs;
        this.definitions = definitions;
        this.ours.putAll(ours);
        this.ours.put("pi", Formula.of(Math.PI));
        this.ours.put("π", Formula.of(Math.PI));
    }

    public Program compile(List<Formula> formulas) {
        int[] outputs = formulas.stream().mapToInt(this::resolve).toArray();
        return new Program(inputs.size(), nodes, outputs);
    }

    /** Throws if the formula cannot be resolved, and else returns its value if that depends on no input. */
    public OptionalDouble check(Formula formula) {
        underWay.clear();
        int place = resolve(formula);
        return isConstant(place) ? OptionalDouble.of(constant(place)) : OptionalDouble.empty();
    }

    private int resolve(Formula formula) {
        Deque<Integer> stack = new ArrayDeque<>();
        for (Formula.Term term : formula.terms) {
            if (term instanceof Formula.Literal literal) {
                stack.push(place(literal.value()));
            } else if (term instanceof Formula.Name name) {
                stack.push(lookUp(name.name()));
            } else if (term instanceof Formula.Place place) {
                if (inputs.indexOf("t") != 3)
                    throw new FormulaException("`noise` depends on the place, which is not known here.");
                stack.push(place.axis());
            } else if (term instanceof Formula.Lookup lookup) {
                stack.push(lookUp(lookup, stack.pop()));
            } else if (term instanceof Formula.Call call) {
                int[] arguments = new int[4];
                for (int n = call.operator().arity - 1; n >= 0; n--) arguments[n] = stack.pop();
                Arrays.fill(arguments, call.operator().arity, 4, arguments[0]);
                stack.push(apply(call.operator(), arguments));
            }
        }
        return stack.pop();
    }

    private int apply(Operator operator, int[] at) {
        if (Arrays.stream(at).allMatch(this::isConstant)) {
            return place(operator.apply(constant(at[0]), constant(at[1]), constant(at[2]), constant(at[3])));
        }
        return place(new Node(operator, null, 0, at[0], at[1], at[2], at[3]));
    }

    private int lookUp(Formula.Lookup call, int argument) {
        Curve table = tables.get(call.name());
        if (table == null) {
            List<String> names = Stream.concat(Operator.functions().keySet().stream(), tables.keySet().stream())
                    .toList();
            throw new FormulaException("There is no function " + Spelling.quoted(call.name()) + ". "
                    + Spelling.advice(call.name(), names, "The functions are " + String.join(" ", names) + "."));
        }
        if (call.arguments() != 1)
            throw new FormulaException(
                    "The table `" + call.name() + "` takes 1 argument, not " + call.arguments() + ".");
        return isConstant(argument)
                ? place(table.at(constant(argument)))
                : place(new Node(null, table, 0, argument, argument, argument, argument));
    }

    private int lookUp(String written) {
        boolean exact = definitions.containsKey(written) || written.equals("T");
        String name = exact || inputs.contains(written) || ours.containsKey(written)
                ? written
                : written.toLowerCase(Locale.ROOT);
        if (inputs.contains(name)) return inputs.indexOf(name);
        Integer known = resolved.get(name);
        if (known != null) return known;
        Formula formula = exact ? definitions.get(name) : ours.get(name);
        if (formula == null || (!exact && definitions.containsKey(name))) throw unknown(written);
        if (!underWay.add(name)) {
            List<String> cycle = underWay.stream()
                    .dropWhile(other -> !other.equals(name))
                    .limit(20)
                    .toList();
            throw new FormulaException(
                    "These names define each other in a cycle: " + String.join(" → ", cycle) + " → " + name + ".");
        }
        if (underWay.size() > MOST_DEPTH) {
            throw new FormulaException("Its definitions form a chain of more than " + MOST_DEPTH + ".");
        }
        int place = resolve(formula);
        underWay.remove(name);
        resolved.put(name, place);
        return place;
    }

    private FormulaException unknown(String name) {
        List<String> names = new ArrayList<>(inputs);
        names.addAll(definitions.keySet());
        names.addAll(ours.keySet());
        String through = underWay.stream()
                .reduce((a, b) -> b)
                .map(user -> ", which `" + user + "` uses,")
                .orElse("");
        String allowed = inputs.isEmpty()
                ? "Here a formula must be a constant, of numbers and [parameters]."
                : "Here a formula may use " + String.join(", ", inputs) + ", [parameters] and [define].";
        return new FormulaException("The name " + Spelling.quoted(name) + through + " is unknown. "
                + Spelling.advice(name, names, allowed));
    }

    private boolean isConstant(int place) {
        return place >= inputs.size() && nodes.get(place - inputs.size()).isConstant();
    }

    private double constant(int place) {
        return nodes.get(place - inputs.size()).constant();
    }

    private int place(double constant) {
        return place(new Node(null, null, constant, 0, 0, 0, 0));
    }

    private int place(Node node) {
        return places.computeIfAbsent(node, unused -> {
            nodes.add(node);
            return inputs.size() + nodes.size() - 1;
        });
    }
}
