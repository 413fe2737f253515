package dev.rapidity.kernels.block;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A system of orthogonal coordinates. Vectors have their components along its local unit vectors, in its axes' order. */
public enum Geometry {
    CARTESIAN("x", "y", "z"),
    CYLINDRICAL("r", "z", "phi"),
    POLAR("r", "phi", "z"),
    SPHERICAL("r", "theta", "phi");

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

    public boolean isCurved() {
        return this != CARTESIAN;
    }

    /** 1 where the axes are right-handed in their order, else −1. */
    public int handedness() {
        return this == CYLINDRICAL ? -1 : 1;
    }

    /** The axis φ, or −1. */
    public int azimuth() {
        return axes.indexOf("phi");
    }

    public boolean isRadius(int axis) {
        return axis == 0 && isCurved();
    }

    public boolean isColatitude(int axis) {
        return axis == 1 && this == SPHERICAL;
    }

    /** How the scale factor h_j, the length of a unit of the j-th coordinate, depends on an axis. */
    public Factor scale(int j, int axis) {
        if (axis == 0) return j == azimuth() || isColatitude(j) ? Factor.RADIUS : Factor.CONSTANT;
        return j == azimuth() && isColatitude(axis) ? Factor.SINE : Factor.CONSTANT;
    }

    /** Likewise h₁h₂h₃/h_j, the area across the j-th axis. */
    public Factor area(int j, int axis) {
        return scale((j + 1) % 3, axis).times(scale((j + 2) % 3, axis));
    }

    /** Likewise h₁h₂h₃. */
    public Factor volume(int axis) {
        return area(0, axis);
    }

    /** h_j at a place. */
    public double scale(int j, double[] place) {
        return scale(j, 0).value(place[0]) * scale(j, 1).value(place[1]);
    }

    /** h₁h₂h₃/h_j at a place. */
    public double area(int j, double[] place) {
        return area(j, 0).value(place[0]) * area(j, 1).value(place[1]);
    }

    /** What a case covers of an axis that it leaves out: all of an angle, and a unit of a length. */
    Grid.Axis absent(int axis) {
        if (isColatitude(axis)) return new Grid.Axis(0, Math.PI, 1);
        return axis == azimuth() ? new Grid.Axis(-Math.PI, Math.PI, 1) : new Grid.Axis(-0.5, 0.5, 1);
    }

    /** The x, y and z of a place. */
    public double[] cartesian(double[] place) {
        return cartesian(
                place,
                switch (this) {
                    case CARTESIAN -> place;
                    case CYLINDRICAL -> new double[] {place[0], place[1], 0};
                    case POLAR -> new double[] {place[0], 0, place[2]};
                    case SPHERICAL -> new double[] {place[0], 0, 0};
                });
    }

    /** The components along x, y and z of a vector at a place. */
    public double[] cartesian(double[] place, double[] v) {
        if (!isCurved()) return v.clone();
        double outward = this == SPHERICAL ? v[0] * StrictMath.sin(place[1]) + v[1] * StrictMath.cos(place[1]) : v[0];
        double upward = this == SPHERICAL
                ? v[0] * StrictMath.cos(place[1]) - v[1] * StrictMath.sin(place[1])
                : v[axes.indexOf("z")];
        double cos = StrictMath.cos(place[azimuth()]);
        double sin = StrictMath.sin(place[azimuth()]);
        return new double[] {outward * cos - v[azimuth()] * sin, outward * sin + v[azimuth()] * cos, upward};
    }

    /** A place, for a message. */
    public String shown(double[] place) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> String.format(Locale.ROOT, "%s = %.6g", axes.get(axis), place[axis]))
                .collect(Collectors.joining(", "));
    }

    /** A name as a figure shows it. */
    public static String symbol(String name) {
        return name.replace("theta", "θ").replace("phi", "φ");
    }

    /** The coordinates of x, y and z. */
    public double[] place(double[] x) {
        double across = StrictMath.hypot(x[0], x[1]);
        double phi = StrictMath.atan2(x[1], x[0]);
        return switch (this) {
            case CARTESIAN -> x.clone();
            case CYLINDRICAL -> new double[] {across, x[2], phi};
            case POLAR -> new double[] {across, phi, x[2]};
            case SPHERICAL -> new double[] {StrictMath.hypot(across, x[2]), StrictMath.atan2(across, x[2]), phi};
        };
    }

    /** The components along the local unit vectors of a Cartesian vector at a place. */
    public double[] local(double[] place, double[] v) {
        double[] local = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            double[] unit = new double[3];
            unit[axis] = 1;
            unit = cartesian(place, unit);
            local[axis] = unit[0] * v[0] + unit[1] * v[1] + unit[2] * v[2];
        }
        return local;
    }
}
