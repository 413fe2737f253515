package dev.rapidity.kernels.block;

import java.util.List;

/** A system of orthogonal coordinates. Vectors have their components along its local unit vectors, in its axes' order. */
public enum Geometry {
    CARTESIAN("x", "y", "z");

    @SuppressWarnings("ImmutableEnumChecker") // It cannot be changed.
    private final List<String> axes;

    Geometry(String... axes) {
        this.axes = List.of(axes);
    }

    public List<String> axes() {
        return axes;
    }

    /** A vector's components, such as vx, vy and vz. */
    public List<String> components(String prefix) {
        return axes.stream().map(axis -> prefix + axis).toList();
    }

    /** A name as a figure shows it. */
    public static String symbol(String name) {
        return name.replace("theta", "θ").replace("phi", "φ");
    }
}
