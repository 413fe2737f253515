package dev.rapidity.solver;

import dev.rapidity.BadInputException;
import dev.rapidity.cases.Case;
import dev.rapidity.formula.Spelling;
import dev.rapidity.kernels.boundary.Origin;
import dev.rapidity.partitioner.Tiling;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Chooses or checks how a case's mesh is cut. */
public final class Tilings {
    /** The halo of a stage. */
    private static final int THINNEST = 4;

    /** Of a tile in its Arrow form, which is one array. */
    private static final int MOST_POINTS = 8_000_000;

    private static final int MOST_TILES = 65_536;

    /** Fewer points do not repay a thread's waiting. */
    private static final int LEAST_POINTS = 1000;

    private static final int TILES_A_THREAD = 4;

    /** Fewer do not repay their margins. */
    private static final int LEAST_SHARED = 4000;

    private Tilings() {}

    /** From the tiles along each axis, as in 4x2. */
    public static Tiling parse(Case subject, String text) {
        String[] words = text.strip().toLowerCase(Locale.ROOT).split("\\s*[x×,]\\s*", -1);
        int dimensions = subject.grid().dimensions();
        if (words.length > dimensions || !Arrays.stream(words).allMatch(word -> word.matches("[1-9][0-9]{0,5}"))) {
            throw new BadInputException(
                    "--tiles " + Spelling.quoted(text) + ": give the number of tiles along each axis of this "
                            + dimensions + "D case, as in " + "4x2x2".substring(0, 2 * dimensions - 1) + ".");
        }
        int[] counts = {1, 1, 1};
        for (int axis = 0; axis < words.length; axis++) {
            counts[axis] = Integer.parseInt(words[axis]);
            int points = subject.grid().points(axis);
            if (counts[axis] > most(subject, axis)) {
                throw new BadInputException("--tiles " + text + ": tiles of " + points / counts[axis] + " points along "
                        + subject.grid().name(axis) + " are too thin for their halo of " + THINNEST + ". Use at most "
                        + most(subject, axis) + " there.");
            }
        }
        if ((long) counts[0] * counts[1] * counts[2] > MOST_TILES || largest(subject, counts) > MOST_POINTS) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "--tiles %s: there may be at most %,d tiles, of at most %,d points each.",
                    text,
                    MOST_TILES,
                    MOST_POINTS));
        }
        return tiling(subject, counts);
    }

    public static int usefulThreads(Case subject, int cores) {
        return (int) Math.max(1, Math.min(cores, subject.points() / LEAST_POINTS));
    }

    /** A tile for each core, or as many as the mesh has room for, with the least work in the largest. */
    public static Tiling forCores(Case subject, int cores) {
        int wanted = cores * ((int) (subject.points() / (cores * (MOST_POINTS / 2L))) + 1);
        int[] best = {1, 1, 1};
        int rows = Origin.of(subject.method().boundaries()).isPresent() ? 1 : most(subject, 1);
        for (int z = 1; z <= Math.min(wanted, most(subject, 2)); z++) {
            for (int y = 1; y <= Math.min(wanted / z, rows); y++) {
                int[] counts = {Math.min(wanted / z / y, most(subject, 0)), y, z};
                if (work(subject, counts) <= work(subject, best)) best = counts;
            }
        }
        return tiling(subject, best);
    }

    /** For threads that share memory. Where much of the gas may be skipped, each gets several tiles, so that none runs out of work. */
    public static Tiling forThreads(Case subject, int threads) {
        long each = threads > 1 && subject.startsMostlyUniform()
                ? Math.min(TILES_A_THREAD, subject.points() / threads / LEAST_SHARED)
                : 1;
        return forCores(subject, threads * (int) Math.max(1, each));
    }

    public static String shown(Case subject, Tiling tiling) {
        return tiling.axes().stream()
                .limit(subject.grid().dimensions())
                .map(axis -> Integer.toString(axis.tiles()))
                .collect(Collectors.joining("x"));
    }

    private static int most(Case subject, int axis) {
        return Math.max(1, subject.grid().points(axis) / THINNEST);
    }

    private static double largest(Case subject, int[] counts) {
        return IntStream.range(0, 3)
                .mapToDouble(axis -> length(subject, counts, axis))
                .reduce(1, (a, b) -> a * b);
    }

    /** The kernels work a row's margins in full, and the other margins in part. */
    private static double work(Case subject, int[] counts) {
        return IntStream.range(0, subject.grid().dimensions())
                .mapToDouble(axis -> length(subject, counts, axis) + (axis == 0 ? 12 : 5))
                .reduce(1, (a, b) -> a * b);
    }

    private static double length(Case subject, int[] counts, int axis) {
        return Math.ceil((double) subject.grid().points(axis) / counts[axis]);
    }

    private static Tiling tiling(Case subject, int[] counts) {
        return new Tiling(IntStream.range(0, 3)
                .mapToObj(axis -> new Tiling.Axis(
                        subject.grid().points(axis),
                        subject.method().boundaries().isPeriodic(axis),
                        counts[axis]))
                .toList());
    }
}
