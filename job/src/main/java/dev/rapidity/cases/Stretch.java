package dev.rapidity.cases;

import dev.rapidity.formula.Formula;
import dev.rapidity.input.TomlFile;
import dev.rapidity.kernels.block.Grid;
import dev.rapidity.kernels.block.Spacing;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** The kind of an entry of domain.spacing, which reads as a word or as a {@link Core}. */
record Stretch() implements Kind {
    enum Word {
        UNIFORM,
        LOG
    }

    /** So many points lie evenly between two coordinates. */
    record Core(double from, double to, long points) {
        /** Shares the other points between the two sides, so that their cells grow alike. */
        Spacing on(Grid.Axis axis) {
            double cell = (to - from) / points;
            double below = (from - axis.lower()) / cell;
            double above = (axis.upper() - to) / cell;
            long rest = axis.points() - points;
            if (!(cell > 0 && below > -1e-9 && above > -1e-9))
                throw new Mismatch("The core must go from a coordinate to a greater one, within the box.");
            int best = -1;
            for (int n = 0; n <= rest; n++) {
                if (Math.max(growth(below, n), growth(above, rest - n))
                        < (best < 0 ? Double.MAX_VALUE : Math.max(growth(below, best), growth(above, rest - best))))
                    best = n;
            }
            if (best < 0) {
                throw new Mismatch(String.format(
                        Locale.ROOT,
                        "The core's %d points leave %d of the axis's %d for the rest, which needs some on each side and has room for %.0f of the core's size.",
                        points,
                        rest,
                        axis.points(),
                        Math.floor(below + 1e-6) + Math.floor(above + 1e-6)));
            }
            double length = axis.upper() - axis.lower();
            double scale = cell / length * StrictMath.pow(axis.points(), 5);
            return new Spacing.Core(
                    (double) best / axis.points(),
                    (double) (best + points) / axis.points(),
                    (from - axis.lower()) / length,
                    cell * axis.points() / length,
                    scale * growth(below, best),
                    scale * growth(above, rest - best));
        }

        /** c in length = n + c n⁵, in the core's cells. Infinite where so many points cannot fill the length by growing. */
        private static double growth(double length, long count) {
            if (count == 0 || length < count - 1e-6) return count == 0 && length < 1e-6 ? 0 : Double.POSITIVE_INFINITY;
            return Math.max(0, length - (double) count) / StrictMath.pow((double) count, 5);
        }
    }

    @Override
    public Object read(Object value, ToDoubleFunction<Formula> constants) {
        if (value instanceof String word)
            return Kind.choice(Word.class).read(word.strip().equalsIgnoreCase("logarithmic") ? "log" : word, constants);
        if (!(value instanceof Map<?, ?> parts) || !parts.keySet().equals(Set.of("core", "points")))
            throw new Mismatch(this, TomlFile.written(value));
        List<?> ends = (List<?>) Kind.list(Kind.atLeast(-Double.MAX_VALUE, Double.MAX_VALUE), 2, 2)
                .read(Objects.requireNonNull(parts.get("core")), constants);
        return new Core((Double) ends.get(0), (Double) ends.get(1), (Long)
                Kind.whole(1, 1_000_000).read(Objects.requireNonNull(parts.get("points")), constants));
    }

    @Override
    public String description() {
        return "uniform, log or { core = [from, to], points = n }";
    }
}
