package dev.rapidity.kernels.lanes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The operations of some formulas in the order written, each once, cut into runs that are short enough for a loop. */
final class Schedule {
    /** A value: a leaf with its {@link Real#detail()}, or an operation on earlier values. */
    static final class Value {
        final Op op;
        final List<Value> args;
        final @Nullable Object detail;
        final List<Field> storedIn = new ArrayList<>();

        /** Its place among the operations, and that of the last one that uses it. */
        int place = -1;

        int lastUse = -1;
        private boolean startsRun;

        /** Whether it belongs to a formula that has loops of its own. */
        boolean isApart;

        private Value(Op op, List<Value> args, @Nullable Object detail) {
            this.op = op;
            this.args = args;
            this.detail = detail;
        }
    }

    private record Key(Op op, List<Value> args, @Nullable Object detail) {}

    private final List<Value> operations = new ArrayList<>();
    private final Set<Load> loads = new HashSet<>();

    Schedule(Map<Field, Real> stores) {
        Set<Real> written = reachable(stores.values());
        TreeSet<Long> cuts = new TreeSet<>();
        TreeMap<Long, Long> aparts = new TreeMap<>();
        for (Real real : written) {
            if (real.op == Op.APART) cuts.addAll(List.of((Long) real.detail(), real.order));
            if (real.op == Op.APART) aparts.put((Long) real.detail(), real.order);
        }
        Map<Real, Value> values = new HashMap<>();
        Map<Key, Value> known = new HashMap<>();
        long previous = 0;
        for (Real real : written) {
            List<Value> args = real.args.stream().map(values::get).toList();
            Key key = new Key(real.op, args, args.isEmpty() ? real.detail() : null);
            Value value = real.op == Op.APART ? args.get(0) : known.get(key);
            if (value == null) {
                value = new Value(key.op(), args, key.detail());
                known.put(key, value);
                if (key.detail() instanceof Load load) loads.add(load);
                if (!args.isEmpty()) {
                    value.startsRun =
                            !cuts.subSet(previous, false, real.order, true).isEmpty();
                    previous = real.order;
                    Map.Entry<Long, Long> apart = aparts.floorEntry(real.order);
                    value.isApart = apart != null && real.order < apart.getValue();
                    append(value);
                }
            }
            values.put(real, value);
        }
        stores.forEach((field, real) -> {
            Value value = Objects.requireNonNull(values.get(real));
            value.storedIn.add(field);
            if (value.place < 0) append(value);
        });
    }

    private static Set<Real> reachable(Iterable<Real> roots) {
        TreeSet<Real> found = new TreeSet<>(Comparator.comparingLong(real -> real.order));
        Deque<Real> open = new ArrayDeque<>();
        roots.forEach(open::push);
        while (!open.isEmpty()) {
            Real real = open.pop();
            if (found.add(real)) real.args.forEach(open::push);
        }
        return found;
    }

    private void append(Value value) {
        value.place = operations.size();
        value.args.forEach(arg -> arg.lastUse = value.place);
        operations.add(value);
    }

    Set<Load> loads() {
        return loads;
    }

    List<List<Value>> runs(int weightLimit) {
        List<List<Value>> runs = new ArrayList<>();
        for (int from = 0, to; from < operations.size(); from = to) {
            to = endOfRun(from, weightLimit);
            runs.add(operations.subList(from, to));
        }
        return runs;
    }

    /** Of the runs within the limit, the one with the most arithmetic for each load and store. */
    private int endOfRun(int from, int weightLimit) {
        Set<Value> inputs = new HashSet<>();
        int arithmetic = 0;
        int best = from + 1;
        double bestYield = 0;
        for (int to = from + 1; to <= operations.size(); to++) {
            Value last = operations.get(to - 1);
            arithmetic += last.op.weight();
            for (Value arg : last.args) {
                if (arg.place < from || arg.args.isEmpty()) inputs.add(arg);
            }
            int traffic = inputs.size();
            for (Value value : operations.subList(from, to)) {
                traffic += value.storedIn.size() + (value.lastUse >= to ? 1 : 0);
            }
            if (arithmetic + traffic > weightLimit) break;
            if (to == operations.size() || operations.get(to).startsRun) return to;
            double yield = arithmetic / (traffic + 16.0); // a loop itself costs as much as some loads
            if (yield >= bestYield) {
                bestYield = yield;
                best = to;
            }
        }
        return best;
    }
}
