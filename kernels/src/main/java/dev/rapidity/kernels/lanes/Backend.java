package dev.rapidity.kernels.lanes;

/** How formulas are compiled. Both give the same bits. */
public enum Backend {
    /** The Vector API, at the processor's full width. */
    VECTOR("0".equals(System.getProperty(Backend.BOUNDS_CHECK)) ? 130 : 90),
    /** One point at a time. */
    SCALAR(300);

    /** The flag that a JVM needs for {@link #VECTOR}. */
    public static final String VECTOR_FLAG = "--add-modules=jdk.incubator.vector";

    /** Spares each vector's bounds check, which costs up to a quarter of the speed. */
    public static final String UNCHECKED_FLAG = "-D" + Backend.BOUNDS_CHECK + "=0";

    private static final String BOUNDS_CHECK = "jdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK";

    /**
     * The operations that one loop may have, with its loads and stores. In a longer vector loop the JIT stops inlining
     * and boxes every vector; bounds checks bring that nearer. A much longer scalar loop it does not compile at all.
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
