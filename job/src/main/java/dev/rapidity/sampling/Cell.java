package dev.rapidity.sampling;

/**
 * The curved cell between 2, 4 or 8 neighbouring points. Position and values are both multilinear in the cell's own
 * coordinates ξ in [0, 1], which makes the interpolation exact on a linear field and continuous between cells.
 */
final class Cell {
    private static final int MOST_ITERATIONS = 16;
    private static final double CONVERGED = 1e-9;

    /** A place this near a corner, in ξ, gets the corner's value to the last bit. */
    static final double ROUND_OFF = 1e-12;

    private final int dimensions;
    private final double[][] layers = new double[8][];
    private final int[] offsets = new int[8];
    private final double[] xi = new double[3];
    private final double[] work = new double[8];

    /** For each axis, the coefficients of the position in 1, ξ, η, ξη, ζ, ξζ, ηζ, ξηζ. */
    private final double[][] shape = new double[3][8];

    private boolean shapeKnown;

    /** For each axis: the residual, and its derivatives by ξ, η and ζ. Axes that the run lacks keep the identity. */
    private final double[][] system = {{0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};

    Cell(int dimensions) {
        this.dimensions = dimensions;
    }

    /** Bit a of {@code corner} is its side along axis a. A point is its x, y and z, then its values. */
    void setCorner(int corner, double[] layer, int offset) {
        layers[corner] = layer;
        offsets[corner] = offset;
        shapeKnown = false;
    }

    void bounds(double[] margin, double[] lower, double[] upper) {
        for (int a = 0; a < dimensions; a++) {
            double least = at(0, a);
            double most = least;
            for (int corner = 1; corner < 1 << dimensions; corner++) {
                double coordinate = at(corner, a);
                least = coordinate < least ? coordinate : least;
                most = coordinate > most ? coordinate : most;
            }
            lower[a] = least - margin[a];
            upper[a] = most + margin[a];
        }
    }

    /** Finds the place's ξ by Newton's method, and tells how far outside [0, 1] it lies: 0 within the cell. */
    double locate(double x, double y, double z) {
        if (!shapeKnown) {
            findShape();
        }
        for (int a = 0; a < 3; a++) {
            xi[a] = a < dimensions ? 0.5 : 0;
        }
        double step = 1;
        for (int n = 0; n < MOST_ITERATIONS && step > CONVERGED && step < 8; n++) {
            for (int a = 0; a < dimensions; a++) {
                linearise(a, a == 0 ? x : a == 1 ? y : z);
            }
            step = newtonStep();
        }
        // A cell that is flat or folded serves only where no other does.
        double outside = step <= CONVERGED ? 0 : 1e3;
        for (int a = 0; a < dimensions; a++) {
            double found = Double.isFinite(xi[a]) ? xi[a] : 0.5;
            outside += Math.max(0, Math.max(-found, found - 1));
            xi[a] = found < ROUND_OFF ? 0 : found > 1 - ROUND_OFF ? 1 : found;
        }
        return outside;
    }

    /** One of the values, at the place last located. */
    double value(int index) {
        for (int corner = 0; corner < 1 << dimensions; corner++) {
            work[corner] = at(corner, 3 + index);
        }
        for (int a = dimensions - 1; a >= 0; a--) {
            for (int corner = 0; corner < 1 << a; corner++) {
                work[corner] = between(work[corner], work[corner + (1 << a)], xi[a]);
            }
        }
        return work[0];
    }

    /** Exact at both ends and on a constant. */
    static double between(double from, double to, double fraction) {
        return fraction == 0 || from == to ? from : fraction == 1 ? to : from + fraction * (to - from);
    }

    private double at(int corner, int entry) {
        return layers[corner][offsets[corner] + entry];
    }

    private void findShape() {
        for (int a = 0; a < dimensions; a++) {
            for (int corner = 0; corner < 1 << dimensions; corner++) {
                shape[a][corner] = at(corner, a);
            }
            for (int bit = 1; bit < 1 << dimensions; bit <<= 1) {
                for (int corner = bit; corner < 1 << dimensions; corner = (corner + 1) | bit) {
                    shape[a][corner] -= shape[a][corner - bit];
                }
            }
        }
        shapeKnown = true;
    }

    private void linearise(int axis, double target) {
        double[] c = shape[axis];
        double byXi = c[1] + c[3] * xi[1] + (c[5] + c[7] * xi[1]) * xi[2];
        system[axis][0] = (c[0] - target) + byXi * xi[0] + (c[2] + c[6] * xi[2]) * xi[1] + c[4] * xi[2];
        system[axis][1] = byXi;
        system[axis][2] = c[2] + c[3] * xi[0] + (c[6] + c[7] * xi[0]) * xi[2];
        system[axis][3] = c[4] + c[5] * xi[0] + (c[6] + c[7] * xi[0]) * xi[1];
    }

    /** By Cramer's rule. Returns the length of the step. */
    private double newtonStep() {
        double inverse = 1 / determinant(1, 2, 3);
        double length = 0;
        for (int a = 0; a < dimensions; a++) {
            double step = inverse * determinant(a == 0 ? 0 : 1, a == 1 ? 0 : 2, a == 2 ? 0 : 3);
            xi[a] -= step;
            length += Math.abs(step);
        }
        return length;
    }

    private double determinant(int p, int q, int r) {
        double[] x = system[0];
        double[] y = system[1];
        double[] z = system[2];
        return x[p] * (y[q] * z[r] - y[r] * z[q])
                - x[q] * (y[p] * z[r] - y[r] * z[p])
                + x[r] * (y[p] * z[q] - y[q] * z[p]);
    }
}
