package dev.rapidity.kernels.lanes;

import dev.rapidity.kernels.lanes.Loop.Instruction;
import dev.rapidity.kernels.lanes.Schedule.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A schedule as a chain of compiled loops, which pass values on through scratch rows that stay in cache. */
final class Kernel {
    private final BoundLoop[] loops;

    Kernel(Schedule schedule, Backend backend, Layout layout) {
        Slots rows = new Slots();
        Map<Value, Integer> spilled = new LinkedHashMap<>();
        loops = schedule.runs(backend.loopWeight).stream()
                .map(run -> new Body(layout, rows, spilled).of(run).bind(backend))
                .toArray(BoundLoop[]::new);
        layout.reserveScratch(rows.count());
    }

    /** Points the loops at the plane z. */
    void aim(int z, int rowStride) {
        for (BoundLoop loop : loops) loop.aim(z, rowStride);
    }

    void run(double[] memory, int from, int count) {
        for (BoundLoop loop : loops) loop.code.run(memory, loop.offsets, loop.numbers, from, count);
    }

    /** A field's ring and an offset from the point in hand. */
    private record Operand(int index, Layout.Ring ring, Load load) {}

    private record Variable(int index, Parameter parameter) {}

    private static final class BoundLoop {
        private final Loop code;
        private final int[] offsets;
        private final double[] numbers;
        private final Operand[] operands;
        private final Variable[] variables;

        BoundLoop(Loop code, Body body) {
            this.code = code;
            offsets = body.offsets.stream().mapToInt(Integer::intValue).toArray();
            numbers = body.numbers.stream().mapToDouble(Double::doubleValue).toArray();
            operands = body.operands.toArray(Operand[]::new);
            variables = body.variables.toArray(Variable[]::new);
        }

        void aim(int z, int rowStride) {
            for (Operand operand : operands) {
                Load load = operand.load();
                offsets[operand.index()] = operand.ring().start(z + load.dz()) + load.dy() * rowStride + load.dx();
            }
            for (Variable variable : variables) {
                numbers[variable.index()] = variable.parameter().get();
            }
        }
    }

    /** Collects the instructions and operands of one loop. */
    private static final class Body {
        private final Layout layout;
        private final Slots rows;
        private final Map<Value, Integer> spilled;
        private final List<Instruction> instructions = new ArrayList<>();
        private final Map<Value, Integer> places = new HashMap<>();
        private final List<Integer> offsets = new ArrayList<>();
        private final List<Double> numbers = new ArrayList<>();
        private final List<Operand> operands = new ArrayList<>();
        private final List<Variable> variables = new ArrayList<>();

        /** Whether the code serves other rows too. If not it holds their places, which saves the JIT a register each. */
        private boolean shared;

        Body(Layout layout, Slots rows, Map<Value, Integer> spilled) {
            this.layout = layout;
            this.rows = rows;
            this.spilled = spilled;
        }

        Body of(List<Value> run) {
            int end = run.get(run.size() - 1).place + 1;
            shared = run.get(0).isApart;
            offsets.add(layout.scratch(0));
            run.forEach(this::place);
            // Stores come last: the JIT moves no load past one, and a loop may overwrite what it has read.
            for (Value done : List.copyOf(spilled.keySet())) {
                if (done.lastUse < end) rows.giveBack(Objects.requireNonNull(spilled.remove(done)));
            }
            for (Value value : run) {
                List<Integer> stored = List.of(place(value));
                value.storedIn.forEach(field -> field(Op.STORE, stored, field.here()));
                if (value.lastUse >= end && !value.args.isEmpty()) {
                    int row = rows.take();
                    spilled.put(value, row);
                    scratch(Op.STORE, stored, row);
                }
            }
            return this;
        }

        private int place(Value value) {
            Integer place = places.get(value);
            if (place == null) {
                write(value);
                place = instructions.size() - 1;
                places.put(value, place);
            }
            return place;
        }

        private void write(Value value) {
            Integer row = spilled.get(value);
            if (row != null) {
                scratch(Op.LOAD, List.of(), row);
            } else if (value.detail instanceof Load load) {
                field(Op.LOAD, List.of(), load);
            } else if (value.detail != null) {
                if (value.detail instanceof Parameter parameter) variables.add(new Variable(numbers.size(), parameter));
                instructions.add(new Instruction(Op.CONSTANT, List.of(), numbers.size()));
                numbers.add(value.detail instanceof Double number ? number : 0.0);
            } else {
                List<Integer> args = value.args.stream().map(this::place).toList();
                instructions.add(new Instruction(value.op, args, 0));
            }
        }

        private void field(Op op, List<Integer> args, Load load) {
            instructions.add(new Instruction(op, args, offsets.size()));
            operands.add(new Operand(offsets.size(), layout.ring(load.field()), load));
            offsets.add(0);
        }

        private void scratch(Op op, List<Integer> args, int row) {
            if (shared) {
                instructions.add(new Instruction(op, args, offsets.size(), true, 0));
                offsets.add(layout.scratch(row));
            } else {
                instructions.add(new Instruction(op, args, 0, true, layout.scratch(row) - layout.scratch(0)));
            }
        }

        BoundLoop bind(Backend backend) {
            return new BoundLoop(LoopCompiler.compile(backend, instructions), this);
        }
    }
}
