package dev.rapidity.cases;

import dev.rapidity.formula.Formula;
import dev.rapidity.formula.Program;
import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.kernels.block.Grid;
import dev.rapidity.kernels.block.Spacing;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads the box, and checks it against its geometry. */
final class Axes {
    /** An angle that is typed with five decimals counts as π or 2π. */
    private static final double TYPED = 1e-5;

    private Axes() {}

    /** None if the domain is faulty. */
    static List<Grid.Axis> of(Values values) {
        List<Object> lower = values.list(Key.DOMAIN_LOWER, Object.class);
        List<Object> upper = values.list(Key.DOMAIN_UPPER, Object.class);
        List<Long> points = values.list(Key.DOMAIN_POINTS, Long.class);
        if (lower.isEmpty() || upper.isEmpty() || points.isEmpty()) return List.of();
        if (lower.size() != points.size() || upper.size() != points.size()) {
            values.fault(
                    Key.DOMAIN_POINTS,
                    "lower, upper and points have " + lower.size() + ", " + upper.size() + " and " + points.size()
                            + " entries. Give each one for every axis.");
            return List.of();
        }
        List<Object> spacings = values.list(Key.DOMAIN_SPACING, Object.class);
        if (!spacings.isEmpty() && spacings.size() != points.size()) {
            values.fault(
                    Key.DOMAIN_SPACING,
                    "Give one for each of the " + points.size() + " axes, as in [\"log\", \"uniform\"].");
            return List.of();
        }
        if (!isOfTime(values, Key.DOMAIN_LOWER) || !isOfTime(values, Key.DOMAIN_UPPER)) return List.of();
        double[] ends = BoxMotion.ends(corners(values), points.size(), values.start);
        List<Grid.Axis> axes = new ArrayList<>();
        for (int a = 0; a < points.size(); a++) {
            double top = ends[points.size() + a];
            if (values.geometry.isColatitude(a) && Math.abs(top - Math.PI) < TYPED) top = Math.PI;
            if (a == values.geometry.azimuth() && Math.abs(top - ends[a] - 2 * Math.PI) < 2 * TYPED)
                top = ends[a] + 2 * Math.PI;
            Grid.Axis axis = new Grid.Axis(ends[a], top, points.get(a).intValue());
            if (!isSound(values, a, axis)) return List.of();
            Spacing spacing = spacings.isEmpty() ? Spacing.UNIFORM : spacing(values, axis, spacings.get(a));
            axes.add(new Grid.Axis(
                    axis.lower(),
                    top,
                    axis.points(),
                    spacing,
                    lower.get(a) instanceof Formula,
                    upper.get(a) instanceof Formula));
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

    /** Of t: the lower corner, then the upper one. */
    static Program corners(Values values) {
        return values.scope(List.of("t"))
                .compile(Stream.of(Key.DOMAIN_LOWER, Key.DOMAIN_UPPER)
                        .flatMap(key -> values.list(key, Object.class).stream())
                        .map(end -> end instanceof Formula formula ? formula : Formula.of((Double) end))
                        .toList());
    }

    private static boolean isOfTime(Values values, Key key) {
        return values.attempt(
                values.entry(key),
                () -> values.list(key, Object.class).stream()
                        .filter(Formula.class::isInstance)
                        .forEach(end -> values.scope(List.of("t")).check((Formula) end)));
    }

    private static Spacing spacing(Values values, Grid.Axis axis, Object given) {
        try {
            if (given instanceof Stretch.Core core) return core.on(axis);
            if (given == Stretch.Word.UNIFORM) return Spacing.UNIFORM;
            if (axis.lower() > 0) return Spacing.LOGARITHMIC;
            throw new Kind.Mismatch(
                    "A logarithmic axis must start above 0, not at " + axis.lower() + ". A core may start there.");
        } catch (Kind.Mismatch e) {
            values.fault(Key.DOMAIN_SPACING, String.valueOf(e.getMessage()));
            return Spacing.UNIFORM;
        }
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
