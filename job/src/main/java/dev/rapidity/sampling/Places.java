package dev.rapidity.sampling;

import dev.rapidity.BadInputException;
import dev.rapidity.store.Domain;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Where values are wanted: a list of points, by their three coordinates. */
public final class Places implements Serializable {
    /** Values at this many places take some gigabytes. */
    private static final int MOST = 50_000_000;

    private final double[][] coordinates;

    private Places(long count) {
        if (count > MOST) {
            throw new BadInputException("Cannot resample at " + count + " places at once; the limit is " + MOST + ".");
        }
        coordinates = new double[3][(int) count];
    }

    /** Each point has one, two or three coordinates. */
    public static Places of(List<double[]> points) {
        Places places = new Places(points.size());
        for (int n = 0; n < points.size(); n++) {
            double[] point = points.get(n);
            if (point.length > 3 || !Arrays.stream(point).allMatch(Double::isFinite)) {
                throw new BadInputException(Arrays.toString(point) + " is no point in space.");
            }
            for (int a = 0; a < point.length; a++) {
                places.coordinates[a][n] = point[a];
            }
        }
        return places;
    }

    /** Every combination of these coordinates, x fastest. */
    public static Places lattice(double[] x, double[] y, double[] z) {
        Places places = new Places((long) x.length * y.length * z.length);
        for (int n = 0; n < places.count(); n++) {
            places.coordinates[0][n] = x[n % x.length];
            places.coordinates[1][n] = y[n / x.length % y.length];
            places.coordinates[2][n] = z[n / x.length / y.length];
        }
        return places;
    }

    /** The points of the uniform mesh, in the mesh's order. */
    public static Places uniform(Domain grid) {
        return lattice(centres(grid.axis(0)), centres(grid.axis(1)), centres(grid.axis(2)));
    }

    public static double[] centres(Domain.Axis axis) {
        return IntStream.range(0, axis.points()).mapToDouble(axis::centre).toArray();
    }

    public int count() {
        return coordinates[0].length;
    }

    public double coordinate(int axis, int place) {
        return coordinates[axis][place];
    }
}
