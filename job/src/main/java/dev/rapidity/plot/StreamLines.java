package dev.rapidity.plot;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Evenly spread lines along a vector that is given on a raster. A line ends where it comes upon another. Pixel (x, y) has its centre at those coordinates. */
final class StreamLines {
    /** In pixels: the side of a square that only one line may cross, the distance between starts, and the shortest line. */
    private static final int APART = 9;

    private static final int SEEDS_APART = 27;
    private static final int SHORTEST = 45;

    /** Below this part of its greatest size a vector has no direction to show. */
    private static final double FAINT = 1e-4;

    private final double[][] vector;
    private final int width;
    private final int height;
    private final double least;
    private final Set<Integer> taken = new HashSet<>();

    StreamLines(double[] rightward, double[] upward, int width) {
        this.vector = new double[][] {rightward, upward};
        this.width = width;
        height = upward.length / width;
        least = FAINT
                * IntStream.range(0, upward.length)
                        .mapToDouble(n -> Math.hypot(rightward[n], upward[n]))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0);
    }

    /** With an arrow in the middle of each. */
    Path2D trace() {
        Path2D path = new Path2D.Double();
        for (int y = SEEDS_APART / 2; y < height; y += SEEDS_APART) {
            for (int x = (width / 2 + SEEDS_APART / 2) % SEEDS_APART; x < width; x += SEEDS_APART) {
                List<double[]> line = through(new double[] {x, y});
                if (!line.isEmpty()) add(line, path);
            }
        }
        return path;
    }

    /** Its points, a pixel apart; none if it would be too short or too near another. */
    List<double[]> through(double[] seed) {
        int square = square(seed);
        if (IntStream.of(0, -1, 1, -width, width).anyMatch(offset -> taken.contains(square + offset))) return List.of();
        Set<Integer> own = new HashSet<>(Set.of(square));
        List<double[]> ahead = follow(seed, 1, own);
        List<double[]> line = follow(seed, -1, own);
        Collections.reverse(line);
        line.add(seed);
        line.addAll(ahead);
        if (line.size() < SHORTEST) return List.of();
        taken.addAll(own);
        return line;
    }

    /** By the midpoint rule. A loop that comes back to its start is closed. */
    private List<double[]> follow(double[] seed, int sign, Set<Integer> own) {
        List<double[]> points = new ArrayList<>();
        double[] here = seed;
        for (int steps = 0; steps < 4 * APART; steps++) {
            double[] next = moved(here, moved(here, here, 0.5 * sign), sign);
            if (Double.isNaN(next[0])) break;
            if (square(next) != square(here) && (points.size() < SHORTEST || square(next) != square(seed))) {
                if (taken.contains(square(next)) || !own.add(square(next))) break;
                steps = 0;
            }
            points.add(next);
            here = next;
        }
        return points;
    }

    /** NaN where the vector has no direction. */
    private double[] moved(double[] from, double[] towardsThatAt, double distance) {
        double x = value(0, towardsThatAt);
        double y = value(1, towardsThatAt);
        double step = Math.hypot(x, y) > least ? distance / Math.hypot(x, y) : Double.NaN;
        return new double[] {from[0] + step * x, from[1] + step * y};
    }

    private double value(int component, double[] place) {
        if (!(place[0] >= 0 && place[0] < width - 1 && place[1] >= 0 && place[1] < height - 1)) return Double.NaN;
        double[] raster = vector[component];
        int at = (int) place[0] + width * (int) place[1];
        double right = place[0] % 1;
        double up = place[1] % 1;
        return (1 - up) * ((1 - right) * raster[at] + right * raster[at + 1])
                + up * ((1 - right) * raster[at + width] + right * raster[at + width + 1]);
    }

    private int square(double[] place) {
        return (int) (place[0] / APART) + width * (int) (place[1] / APART);
    }

    private static void add(List<double[]> line, Path2D path) {
        path.moveTo(line.get(0)[0], line.get(0)[1]);
        for (int n = 2; n < line.size(); n += 2) path.lineTo(line.get(n)[0], line.get(n)[1]);
        double[] tip = line.get(line.size() / 2);
        double[] tail = line.get(line.size() / 2 - 7);
        double[] barb = {(tip[1] - tail[1]) / 2, (tail[0] - tip[0]) / 2};
        path.moveTo(tail[0] + barb[0], tail[1] + barb[1]);
        path.lineTo(tip[0], tip[1]);
        path.lineTo(tail[0] - barb[0], tail[1] - barb[1]);
    }
}
