package dev.rapidity.sampling;

import dev.rapidity.store.Domain;
import java.util.Arrays;

/** Finds the places within a box, by sorting them into equal bins. Along a periodic axis every image of a place counts. */
final class PlaceIndex {
    private final Domain.Axis[] axes = new Domain.Axis[3];
    private final double[][] coordinates = new double[3][];
    private final double[] least = new double[3];
    private final double[] most = new double[3];
    private final int[] bins = new int[3];
    private final int[] firstOfBin;
    private final int[] sorted;
    private final double[] shift = new double[3];
    private final int[] firstBin = new int[3];
    private final int[] lastBin = new int[3];

    interface Finder {
        void found(int place, double x, double y, double z);
    }

    PlaceIndex(Places places, Domain grid) {
        int spread = 0;
        for (int a = 0; a < 3; a++) {
            axes[a] = grid.axis(a);
            coordinates[a] = new double[places.count()];
            for (int n = 0; a < grid.dimensions() && n < places.count(); n++) {
                coordinates[a][n] = axes[a].wrapped(places.coordinate(a, n));
            }
            least[a] = Arrays.stream(coordinates[a]).min().orElse(0);
            most[a] = Arrays.stream(coordinates[a]).max().orElse(0);
            spread += most[a] > least[a] ? 1 : 0;
        }
        // About a place a bin, in bins of the proportions of the uniform mesh's cells.
        double cells = 1;
        for (int a = 0; a < 3; a++) {
            cells *= most[a] > least[a] ? axes[a].points() : 1;
        }
        double binsPerCell = Math.min(1, Math.pow(places.count() / cells, 1.0 / Math.max(1, spread)));
        for (int a = 0; a < 3; a++) {
            bins[a] = most[a] > least[a] ? (int) Math.max(1, binsPerCell * axes[a].points()) : 1;
        }
        firstOfBin = new int[bins[0] * bins[1] * bins[2] + 1];
        sorted = new int[places.count()];
        sortIntoBins();
    }

    private void sortIntoBins() {
        for (int place = 0; place < sorted.length; place++) {
            firstOfBin[binOf(place)]++;
        }
        for (int bin = 1; bin < firstOfBin.length; bin++) {
            firstOfBin[bin] += firstOfBin[bin - 1];
        }
        for (int place = sorted.length - 1; place >= 0; place--) {
            sorted[--firstOfBin[binOf(place)]] = place;
        }
    }

    private int binOf(int place) {
        return bin(0, coordinates[0][place])
                + bins[0] * (bin(1, coordinates[1][place]) + bins[1] * bin(2, coordinates[2][place]));
    }

    private int bin(int axis, double coordinate) {
        int bin = (int) ((coordinate - least[axis]) / (most[axis] - least[axis]) * bins[axis]);
        return Math.max(0, Math.min(bins[axis] - 1, bin));
    }

    /** Reports each place in the box, with the coordinates of its image there. */
    void within(double[] lower, double[] upper, Finder finder) {
        overImages(2, lower, upper, finder);
    }

    private void overImages(int axis, double[] lower, double[] upper, Finder finder) {
        if (axis < 0) {
            overBins(lower, upper, finder);
            return;
        }
        boolean periodic = axes[axis].periodic();
        double period = axes[axis].length();
        int first = periodic ? (int) Math.ceil((lower[axis] - most[axis]) / period) : 0;
        int last = periodic ? (int) Math.floor((upper[axis] - least[axis]) / period) : 0;
        for (int image = first; image <= last; image++) {
            shift[axis] = image * period;
            if (lower[axis] - shift[axis] <= most[axis] && upper[axis] - shift[axis] >= least[axis]) {
                firstBin[axis] = bin(axis, lower[axis] - shift[axis]);
                lastBin[axis] = bin(axis, upper[axis] - shift[axis]);
                overImages(axis - 1, lower, upper, finder);
            }
        }
    }

    private void overBins(double[] lower, double[] upper, Finder finder) {
        for (int k = firstBin[2]; k <= lastBin[2]; k++) {
            for (int j = firstBin[1]; j <= lastBin[1]; j++) {
                int row = bins[0] * (j + bins[1] * k);
                for (int n = firstOfBin[row + firstBin[0]]; n < firstOfBin[row + lastBin[0] + 1]; n++) {
                    int place = sorted[n];
                    double x = coordinates[0][place] + shift[0];
                    double y = coordinates[1][place] + shift[1];
                    double z = coordinates[2][place] + shift[2];
                    if (lower[0] <= x
                            && x <= upper[0]
                            && lower[1] <= y
                            && y <= upper[1]
                            && lower[2] <= z
                            && z <= upper[2]) {
                        finder.found(place, x, y, z);
                    }
                }
            }
        }
    }
}
