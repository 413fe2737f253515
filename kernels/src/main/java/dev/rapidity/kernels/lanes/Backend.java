package dev.rapidity.kernels.lanes;

/** How formulas are compiled. Both give the same bits. */
public enum Backend {
    /** The Vector API, at the processor's full width. */
    VECTOR(Integer.getInteger("budget", 90)),
    /** One point at a time. */
    SCALAR(300);

    /** The flag that a JVM needs for {@link #VECTOR}. */
    public static final String VECTOR_FLAG = "--add-modules=jdk.incubator.vector";

    /** Spares each vector's bounds check, which costs up to a quarter of the speed. */
    public static final String UNCHECKED_FLAG = "-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0";

    /**
     * The operations that one loop may have, with its loads and stores. In a longer vector loop the JIT stops inlining
     * and boxes every vector; a much longer scalar loop it does not compile at all.
     */
    final int loopWeight;

    Backend(int loopWeight) {
        this.loopWeight = loopWeight;
    }

    public boolean isAvailable() {
        return this == SCALAR
                || ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
    }
}
