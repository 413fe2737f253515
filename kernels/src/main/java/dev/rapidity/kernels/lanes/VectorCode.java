package dev.rapidity.kernels.lanes;

import java.util.Set;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/** The operations as calls of the Vector API, on the widest vectors of this processor. */
record VectorCode(GeneratorAdapter code) implements LaneCode {
    private static final Type DOUBLES = api("DoubleVector");
    private static final Type LONGS = api("LongVector");
    private static final Type VECTOR = api("Vector");
    private static final Type MASK = api("VectorMask");
    private static final Type SPECIES = api("VectorSpecies");
    private static final Type ARRAY = Type.getType(double[].class);
    private static final Set<Op> ON_BITS = Set.of(Op.LEAST, Op.GREATEST, Op.EXPONENT, Op.MANTISSA);
    private static final double TWO_TO_52 = 0x1p52;

    private static Type api(String name) {
        return Type.getObjectType("jdk/incubator/vector/" + name);
    }

    @Override
    public Type type() {
        return DOUBLES;
    }

    @Override
    public int width() {
        // By name, so that the project compiles and its scalar kernels run without the module.
        try {
            Object species = Class.forName(DOUBLES.getClassName())
                    .getField("SPECIES_PREFERRED")
                    .get(null);
            return (Integer)
                    Class.forName(SPECIES.getClassName()).getMethod("length").invoke(species);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This JVM's Vector API is not the one we know", e);
        }
    }

    @Override
    public void broadcast(int number) {
        code.getStatic(DOUBLES, "SPECIES_PREFERRED", SPECIES);
        code.loadLocal(number);
        code.invokeStatic(DOUBLES, method(DOUBLES, "broadcast", SPECIES, Type.DOUBLE_TYPE));
    }

    @Override
    public void load(Runnable address) {
        code.getStatic(DOUBLES, "SPECIES_PREFERRED", SPECIES);
        address.run();
        code.invokeStatic(DOUBLES, method(DOUBLES, "fromArray", SPECIES, ARRAY, Type.INT_TYPE));
    }

    @Override
    public void store(Runnable address, int value) {
        code.loadLocal(value);
        address.run();
        code.invokeVirtual(DOUBLES, method(Type.VOID_TYPE, "intoArray", ARRAY, Type.INT_TYPE));
    }

    @Override
    public void apply(Op op, int[] args) {
        if (op == Op.IF_LESS) code.loadLocal(args[3]);
        if (op == Op.IF_LESS) code.loadLocal(args[2]);
        for (int n = 0; n < (op == Op.IF_LESS ? 2 : args.length); n++) {
            code.loadLocal(args[n]);
            if (ON_BITS.contains(op)) call(LONGS, "reinterpretAsLongs");
        }
        switch (op) {
            case ADD -> call(DOUBLES, "add", VECTOR);
            case SUB -> call(DOUBLES, "sub", VECTOR);
            case MUL -> call(DOUBLES, "mul", VECTOR);
            case DIV -> call(DOUBLES, "div", VECTOR);
            case FMA -> call(DOUBLES, "fma", VECTOR, VECTOR);
            case SQRT -> call(DOUBLES, "sqrt");
            case NEG -> call(DOUBLES, "neg");
            case ABS -> call(DOUBLES, "abs");
            case IF_LESS -> {
                call(MASK, "lt", VECTOR);
                call(DOUBLES, "blend", VECTOR, MASK);
            }
            case LEAST, GREATEST -> {
                code.invokeVirtual(LONGS, method(LONGS, op == Op.LEAST ? "min" : "max", VECTOR));
                code.invokeVirtual(LONGS, method(DOUBLES, "reinterpretAsDoubles"));
            }
            case EXPONENT -> {
                // The biased exponent, as the low bits of 2^52: AVX2 cannot convert a long to a double.
                code.getStatic(api("VectorOperators"), "LSHR", api("VectorOperators$Binary"));
                code.push(52L);
                code.invokeVirtual(LONGS, method(LONGS, "lanewise", api("VectorOperators$Binary"), Type.LONG_TYPE));
                withBitsOf(TWO_TO_52);
                code.push(TWO_TO_52 + 1023);
                call(DOUBLES, "sub", Type.DOUBLE_TYPE);
            }
            case MANTISSA -> {
                code.push(MANTISSA_BITS);
                code.invokeVirtual(LONGS, method(LONGS, "and", Type.LONG_TYPE));
                withBitsOf(1);
            }
            default -> throw new IllegalArgumentException(op + " is not arithmetic");
        }
    }

    private void withBitsOf(double number) {
        code.push(Double.doubleToRawLongBits(number));
        code.invokeVirtual(LONGS, method(LONGS, "or", Type.LONG_TYPE));
        code.invokeVirtual(LONGS, method(DOUBLES, "reinterpretAsDoubles"));
    }

    private void call(Type result, String name, Type... args) {
        code.invokeVirtual(DOUBLES, method(result, name, args));
    }

    private static Method method(Type result, String name, Type... args) {
        return new Method(name, result, args);
    }
}
