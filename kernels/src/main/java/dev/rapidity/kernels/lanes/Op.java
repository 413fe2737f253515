package dev.rapidity.kernels.lanes;

/** The operations of a kernel. Each is exactly rounded and lane-wise, so the width of a vector changes no bit. */
enum Op {
    CONSTANT,
    PARAMETER,
    LOAD,
    STORE,
    ADD,
    SUB,
    MUL,
    DIV,
    /** a b + c, rounded once. */
    FMA,
    SQRT,
    NEG,
    ABS,
    /** The third argument where the first is less than the second, else the fourth. */
    IF_LESS,
    /** The argument whose bits are the lesser integer. */
    LEAST,
    GREATEST,
    /** e in m 2^e, with m in [1, 2). */
    EXPONENT,
    /** m in m 2^e. */
    MANTISSA,
    /** Its argument, computed in loops of its own. */
    APART;

    /** The calls of the Vector API that it takes. */
    int weight() {
        return switch (this) {
            case IF_LESS -> 2;
            case LEAST, GREATEST -> 4;
            case EXPONENT, MANTISSA -> 6;
            default -> 1;
        };
    }
}
