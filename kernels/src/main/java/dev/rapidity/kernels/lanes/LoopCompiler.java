package dev.rapidity.kernels.lanes;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.V17;

import dev.rapidity.kernels.lanes.Loop.Instruction;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/** Turns a loop's body into a class. Equal bodies share one, whatever their operands, and so the JIT's work on it. */
final class LoopCompiler {
    private static final int MEMORY = 0;
    private static final int OFFSETS = 1;
    private static final int NUMBERS = 2;
    private static final int FROM = 3;
    private static final int COUNT = 4;

    private record Source(Backend backend, List<Instruction> body) {}

    private static final Map<Source, Loop> COMPILED = new ConcurrentHashMap<>();

    private LoopCompiler() {}

    static Loop compile(Backend backend, List<Instruction> body) {
        return COMPILED.computeIfAbsent(new Source(backend, body), LoopCompiler::define);
    }

    private static Loop define(Source source) {
        if (!source.backend().isAvailable()) {
            throw new IllegalStateException("The vector kernels need the JVM flag " + Backend.VECTOR_FLAG);
        }
        String loop = Type.getInternalName(Loop.class);
        ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        type.visit(V17, ACC_PUBLIC | ACC_FINAL, loop + "Body", null, "java/lang/Object", new String[] {loop});

        Method init = Method.getMethod("void <init>()");
        GeneratorAdapter constructor = new GeneratorAdapter(ACC_PUBLIC, init, null, null, type);
        constructor.loadThis();
        constructor.invokeConstructor(Type.getType(Object.class), init);
        constructor.returnValue();
        constructor.endMethod();

        Method run = Method.getMethod("void run(double[], int[], double[], int, int)");
        GeneratorAdapter code = new GeneratorAdapter(ACC_PUBLIC, run, null, null, type);
        writeLoop(
                code, source.backend() == Backend.VECTOR ? new VectorCode(code) : new ScalarCode(code), source.body());
        try {
            return (Loop) MethodHandles.lookup()
                    .defineHiddenClass(type.toByteArray(), true)
                    .lookupClass()
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("A generated loop does not load", e);
        }
    }

    private static void writeLoop(GeneratorAdapter code, LaneCode lanes, List<Instruction> body) {
        Map<Integer, Integer> offsets = new HashMap<>();
        int[] operands = body.stream()
                .mapToInt(step -> step.scratch()
                        ? offsets.computeIfAbsent(step.operand(), unused -> readOperand(code, step))
                        : readOperand(code, step))
                .toArray();
        int point = code.newLocal(Type.INT_TYPE);
        code.push(0);
        code.storeLocal(point);
        Label end = code.newLabel();
        Label top = code.mark();
        code.loadLocal(point);
        code.loadArg(COUNT);
        bound(code);
        code.ifICmp(GeneratorAdapter.GE, end);

        int[] values = new int[body.size()];
        for (int n = 0; n < body.size(); n++) {
            Op op = body.get(n).op();
            int[] args =
                    body.get(n).args().stream().mapToInt(arg -> values[arg]).toArray();
            int operand = operands[n];
            int displacement = body.get(n).displacement();
            Runnable address = () -> {
                code.loadArg(MEMORY);
                code.loadLocal(operand);
                code.loadLocal(point);
                code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
                if (displacement == 0) return;
                code.push(displacement);
                code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
            };
            switch (op) {
                // The JIT hoists a broadcast out of the loop, but may box one that is written before it.
                case CONSTANT -> lanes.broadcast(operand);
                case LOAD -> lanes.load(address);
                case STORE -> lanes.store(address, args[0]);
                default -> lanes.apply(op, args);
            }
            if (op != Op.STORE) values[n] = keep(code, lanes.type());
        }
        code.iinc(point, lanes.width());
        code.goTo(top);
        code.mark(end);
        code.returnValue();
        code.endMethod();
    }

    /** Puts an instruction's number or first index in a local variable, if it has one. */
    private static int readOperand(GeneratorAdapter code, Instruction instruction) {
        if (instruction.op() == Op.CONSTANT) {
            element(code, NUMBERS, instruction.operand(), Type.DOUBLE_TYPE);
            return keep(code, Type.DOUBLE_TYPE);
        }
        if (instruction.op() != Op.LOAD && instruction.op() != Op.STORE) return -1;
        element(code, OFFSETS, instruction.operand(), Type.INT_TYPE);
        if (!instruction.scratch()) {
            code.loadArg(FROM);
            code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
        }
        bound(code);
        return keep(code, Type.INT_TYPE);
    }

    /** Changes no index, but tells the JIT that their sums cannot overflow. It then widens them outside the loop. */
    private static void bound(GeneratorAdapter code) {
        code.push((1 << 29) - 1);
        code.math(GeneratorAdapter.AND, Type.INT_TYPE);
    }

    private static int keep(GeneratorAdapter code, Type type) {
        int local = code.newLocal(type);
        code.storeLocal(local);
        return local;
    }

    private static void element(GeneratorAdapter code, int array, int index, Type type) {
        code.loadArg(array);
        code.push(index);
        code.arrayLoad(type);
    }
}
