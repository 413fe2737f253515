package dev.rapidity.sampling;

import dev.rapidity.BadInputException;
import dev.rapidity.kernels.block.Spacing;
import dev.rapidity.store.Domain;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A line through the box that is straight in its coordinates, with places evenly spaced along it. */
public final class Cut {
    /** Places for each point of the mesh's longest axis: a moving mesh packs its points that much closer. */
    private static final int FINENESS = 8;

    private static final int MOST_PLACES = 100_000;
    private static final Pattern POINT = Pattern.compile(Slice.NUMBER + "(," + Slice.NUMBER + "){0,2}");

    private final double[] from;
    private final double[] to;
    private final int count;
    private final Domain grid;

    /**
     * Reads {@code y=0} (in 3D {@code y=0,z=0}), {@code diagonal}, or two ends, {@code 0,0:1,0.5}. The diagonal of a
     * one-dimensional run is its whole axis.
     */
    public static Cut parse(String text, Domain grid) {
        String plain = Slice.plain(text);
        double[] from = grid.axes().stream().mapToDouble(Domain.Axis::lower).toArray();
        double[] to = grid.axes().stream().mapToDouble(Domain.Axis::upper).toArray();
        String[] ends = plain.split(":", -1);
        if (ends.length == 2) {
            from = point(ends[0], text, grid);
            to = point(ends[1], text, grid);
        } else if (plain.matches("[a-z]+=[^xyz]+(,[a-z]+=[^xyz]+)?")) {
            for (String plane : plain.split(",(?=[a-z]+=)", -1)) {
                Slice slice = Slice.parse(plane, grid);
                from[slice.axis()] = slice.position();
                to[slice.axis()] = slice.position();
            }
            if (freeAxes(from, to) != 1) {
                throw unreadable(text, grid);
            }
        } else if (!plain.equals("diagonal")) {
            throw unreadable(text, grid);
        }
        if (Arrays.equals(from, to)) {
            throw new BadInputException("The cut '" + text + "' has no length.");
        }
        long longest = grid.axes().stream().mapToLong(Domain.Axis::points).max().orElseThrow();
        return new Cut(grid, from, to, (int) Math.min(MOST_PLACES, FINENESS * longest + 1));
    }

    private Cut(Domain grid, double[] from, double[] to, int count) {
        this.grid = grid;
        this.from = from;
        this.to = to;
        this.count = count;
    }

    private static long freeAxes(double[] from, double[] to) {
        return IntStream.range(0, from.length).filter(a -> from[a] != to[a]).count();
    }

    private static double[] point(String end, String text, Domain grid) {
        String[] numbers = end.split(",", -1);
        if (!POINT.matcher(end).matches() || numbers.length != grid.dimensions()) {
            throw unreadable(text, grid);
        }
        return IntStream.range(0, numbers.length)
                .mapToDouble(a -> new Slice(a, Slice.number(numbers[a]))
                        .requireWithin(grid)
                        .position())
                .toArray();
    }

    private static BadInputException unreadable(String text, Domain grid) {
        List<String> examples = List.of(
                "0.2:0.8",
                grid.name(1) + "=0 or 0,0:1,0.5",
                grid.name(1) + "=0," + grid.name(2) + "=0 or 0,0,0:1,1,0.5");
        return new BadInputException("'" + text + "' is no cut of a " + grid.dimensions()
                + "D run. Write diagonal, or a line such as " + examples.get(grid.dimensions() - 1) + ".");
    }

    public Places places() {
        return Places.of(IntStream.range(0, count).mapToObj(this::place).toList());
    }

    /** Along one stretched axis the places crowd as its points do. */
    private double between(int a, double share) {
        Domain.Axis axis = grid.axis(a);
        if (axis.spacing().equals(Spacing.UNIFORM) || freeAxes(from, to) > 1 || from[a] == to[a] || share % 1 == 0)
            return Cell.between(from[a], to[a], share);
        double span = axis.spacing().span(axis.lower(), axis.upper());
        return axis.at(Cell.between(
                axis.spacing().share(from[a], axis.lower(), span),
                axis.spacing().share(to[a], axis.lower(), span),
                share));
    }

    private double[] place(int n) {
        return IntStream.range(0, 3)
                .mapToDouble(a -> a < from.length
                        ? between(a, n / (count - 1.0))
                        : grid.axis(a).lower())
                .toArray();
    }

    /** The length in true space from the cut's start to each of its places. */
    public double[] distances() {
        double[] distances = new double[count];
        for (int n = 1; n < count; n++) {
            double[] here = grid.geometry().cartesian(place(n));
            double[] before = grid.geometry().cartesian(place(grid.geometry().isCurved() ? n - 1 : 0));
            distances[n] = (grid.geometry().isCurved() ? distances[n - 1] : 0)
                    + Math.hypot(here[0] - before[0], Math.hypot(here[1] - before[1], here[2] - before[2]));
        }
        return distances;
    }

    /** The axis along which the cut goes farthest; of equals, the first. */
    public int leadingAxis() {
        return IntStream.range(0, from.length)
                .reduce((a, b) -> Math.abs(to[b] - from[b]) > Math.abs(to[a] - from[a]) ? b : a)
                .orElseThrow();
    }
}
