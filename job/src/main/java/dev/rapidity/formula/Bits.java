package dev.rapidity.formula;

/** The hash behind noise, random samples and the state's fingerprint. Stored results depend on it: it never changes. */
public final class Bits {
    private Bits() {}

    /** One step of SplitMix64 (Steele, Lea and Flood 2014). */
    public static long mix(long value) {
        long z = value + 0x9e3779b97f4a7c15L;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
