package dev.rapidity.cases;

import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.kernels.block.Grid;
import java.util.ArrayList;
import java.util.List;

/** Reads the box, and checks it against its geometry. */
final class Axes {
    /** An angle that is typed with five decimals counts as π or 2π. */
    private static final double TYPED = 1e-5;

    private Axes() {}

    /** None if the domain is faulty. */
    static List<Grid.Axis> of(Values values) {
        List<Double> lower = values.list(Key.DOMAIN_LOWER, Double.class);
        List<Double> upper = values.list(Key.DOMAIN_UPPER, Double.class);
        List<Long> points = values.list(Key.DOMAIN_POINTS, Long.class);
        if (lower.isEmpty() || upper.isEmpty() || points.isEmpty()) return List.of();
        if (lower.size() != points.size() || upper.size() != points.size()) {
            values.fault(
                    Key.DOMAIN_POINTS,
                    "lower, upper and points have " + lower.size() + ", " + upper.size() + " and " + points.size()
                            + " entries. Give each one for every axis.");
            return List.of();
        }
        List<Grid.Axis> axes = new ArrayList<>();
        for (int a = 0; a < points.size(); a++) {
            double top = upper.get(a);
            if (values.geometry.isColatitude(a) && Math.abs(top - Math.PI) < TYPED) top = Math.PI;
            if (a == values.geometry.azimuth() && Math.abs(top - lower.get(a) - 2 * Math.PI) < 2 * TYPED)
                top = lower.get(a) + 2 * Math.PI;
            Grid.Axis axis = new Grid.Axis(lower.get(a), top, points.get(a).intValue());
            if (!isSound(values, a, axis)) return List.of();
            axes.add(axis);
        }
        Grid grid = new Grid(values.geometry, axes);
        if (axes.size() == 3
                && (grid.endsOnTheAxis(0, false) || grid.endsOnTheAxis(1, false) || grid.endsOnTheAxis(1, true))) {
            values.fault(
                    Key.DOMAIN_GEOMETRY,
                    "A 3D box may not touch the axis, where its cells and its step would shrink to nothing. Use a Cartesian box, or keep away from the axis.");
        }
        return axes;
    }

    static boolean isFullCircle(Grid.Axis axis) {
        return Math.abs(axis.upper() - axis.lower() - 2 * Math.PI) < TYPED;
    }

    private static boolean isSound(Values values, int a, Grid.Axis axis) {
        Geometry geometry = values.geometry;
        double spacing = (axis.upper() - axis.lower()) / axis.points();
        if (geometry.isRadius(a) && axis.lower() < 0) {
            values.fault(
                    Key.DOMAIN_LOWER, "The radius r cannot be negative, and here it starts at " + axis.lower() + ".");
        } else if (geometry.isColatitude(a) && (axis.lower() < 0 || axis.upper() > Math.PI)) {
            values.fault(
                    axis.lower() < 0 ? Key.DOMAIN_LOWER : Key.DOMAIN_UPPER,
                    "theta must lie between 0 and pi, and here it goes from " + axis.lower() + " to " + axis.upper()
                            + ". Angles are in radians, as in \"pi/2\".");
        } else if (a == geometry.azimuth() && axis.upper() - axis.lower() > 2 * Math.PI + TYPED) {
            values.fault(Key.DOMAIN_UPPER, "phi may span at most 2*pi. Angles are in radians.");
        } else if (!(spacing > 16 * Math.ulp(axis.upper()) && Double.isFinite(spacing))) {
            values.fault(
                    Key.DOMAIN_UPPER,
                    "Along " + geometry.axes().get(a) + " it must lie above the lower corner, " + axis.lower()
                            + ", far enough to tell the points apart.");
        } else {
            return true;
        }
        return false;
    }
}
