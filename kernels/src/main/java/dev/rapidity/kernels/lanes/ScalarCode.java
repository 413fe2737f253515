package dev.rapidity.kernels.lanes;

import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/** The operations on plain doubles. */
record ScalarCode(GeneratorAdapter code) implements LaneCode {
    @Override
    public Type type() {
        return Type.DOUBLE_TYPE;
    }

    @Override
    public int width() {
        return 1;
    }

    @Override
    public void broadcast(int number) {
        code.loadLocal(number);
    }

    @Override
    public void load(Runnable address) {
        address.run();
        code.arrayLoad(type());
    }

    @Override
    public void store(Runnable address, int value) {
        address.run();
        code.loadLocal(value);
        code.arrayStore(type());
    }

    @Override
    public void apply(Op op, int[] args) {
        for (int arg : args) code.loadLocal(arg);
        switch (op) {
            case ADD -> code.math(GeneratorAdapter.ADD, type());
            case SUB -> code.math(GeneratorAdapter.SUB, type());
            case MUL -> code.math(GeneratorAdapter.MUL, type());
            case DIV -> code.math(GeneratorAdapter.DIV, type());
            case NEG -> code.math(GeneratorAdapter.NEG, type());
            case FMA -> call(Math.class, "double fma(double, double, double)");
            case SQRT -> call(Math.class, "double sqrt(double)");
            case ABS -> call(Math.class, "double abs(double)");
            case IF_LESS -> call(ScalarCode.class, "double ifLess(double, double, double, double)");
            case LEAST -> call(ScalarCode.class, "double least(double, double)");
            case GREATEST -> call(ScalarCode.class, "double greatest(double, double)");
            case EXPONENT -> call(ScalarCode.class, "double exponent(double)");
            case MANTISSA -> call(ScalarCode.class, "double mantissa(double)");
            default -> throw new IllegalArgumentException(op + " is not arithmetic");
        }
    }

    private void call(Class<?> owner, String method) {
        code.invokeStatic(Type.getType(owner), Method.getMethod(method));
    }

    static double ifLess(double a, double b, double then, double otherwise) {
        return a < b ? then : otherwise;
    }

    static double least(double a, double b) {
        return Double.doubleToRawLongBits(a) < Double.doubleToRawLongBits(b) ? a : b;
    }

    static double greatest(double a, double b) {
        return Double.doubleToRawLongBits(a) < Double.doubleToRawLongBits(b) ? b : a;
    }

    static double exponent(double x) {
        return (double) ((Double.doubleToRawLongBits(x) >>> 52) - 1023);
    }

    static double mantissa(double x) {
        return Double.longBitsToDouble((Double.doubleToRawLongBits(x) & MANTISSA_BITS) | Double.doubleToRawLongBits(1));
    }
}
