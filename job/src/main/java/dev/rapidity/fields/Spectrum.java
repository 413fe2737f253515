package dev.rapidity.fields;

import dev.rapidity.BadInputException;
import dev.rapidity.kernels.block.Spacing;
import dev.rapidity.sampling.Field;
import dev.rapidity.sampling.Slab;
import dev.rapidity.store.Domain;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import scala.Tuple2;

/**
 * The power of some fields in shells of |k|, whose sum is the mean of their squares. Each slab is transformed along the axes within it,
 * and a shuffle then gathers whole lines along the last.
 */
final class Spectrum implements Serializable {
    private static final int POINTS_A_TASK = 500_000;

    private final Slabs slabs;
    private final List<Field> fields;
    private final Domain grid;
    private final int lines;
    private final int linesATask;

    /** The width of a shell: the least wave number of the box. */
    private final double unit;

    Spectrum(Slabs slabs, List<Field> fields) {
        this.slabs = slabs;
        this.fields = fields;
        grid = slabs.grid();
        if (grid.geometry().isCurved()
                || !grid.axes().stream()
                        .allMatch(axis -> axis.periodic() && axis.spacing().equals(Spacing.UNIFORM))) {
            throw new BadInputException(
                    "A spectrum needs a Cartesian box that is periodic, and not stretched, along every axis.");
        }
        lines = (int) (grid.size() / grid.layers());
        linesATask = Math.max(1, POINTS_A_TASK / grid.layers());
        unit = 2
                * Math.PI
                / grid.axes().stream().mapToDouble(Domain.Axis::length).max().orElseThrow();
    }

    Table table() {
        double[] power = Slabs.sum(slabs.tasks()
                .flatMapToPair(this::pieces)
                .groupByKey(fields.size() * ((lines - 1) / linesATask + 1))
                .map(group -> power(group._1() / fields.size() * linesATask, group._2())));
        return new Table(
                List.of("k", "power"),
                List.of(
                        IntStream.range(0, power.length)
                                .mapToDouble(n -> n * unit)
                                .toArray(),
                        power));
    }

    private int shells() {
        return 1 + shell(new int[] {grid.points(0) / 2, grid.points(1) / 2, grid.points(2) / 2});
    }

    private int shell(int[] mode) {
        double squared = 0;
        for (int a = 0; a < grid.dimensions(); a++) {
            squared += Math.pow(
                    2
                            * Math.PI
                            * Math.min(mode[a], grid.points(a) - mode[a])
                            / grid.axis(a).length(),
                    2);
        }
        return (int) Math.round(Math.sqrt(squared) / unit);
    }

    /** Keyed by the group of lines and the field: the slab's first layer, then complex numbers as [layer][line]. */
    private Iterator<Tuple2<Integer, double[]>> pieces(Slab slab) throws IOException {
        List<Tuple2<Integer, double[]>> pieces = new ArrayList<>();
        double[][] values = slab.sample(slabs.hadoop(), slabs.snapshot(), fields);
        for (int f = 0; f < values.length; f++) {
            double[] complex = new double[2 * values[f].length];
            for (int n = 0; n < values[f].length; n++) complex[2 * n] = values[f][n] / grid.size();
            for (int a = 0; a < grid.dimensions() - 1; a++)
                transform(complex, a == 0 ? 1 : grid.points(0), grid.points(a));
            for (int first = 0; first < lines; first += linesATask) {
                int width = 2 * Math.min(linesATask, lines - first);
                double[] piece = new double[1 + width * (slab.to() - slab.from())];
                piece[0] = slab.from();
                for (int layer = 0; layer < slab.to() - slab.from(); layer++)
                    System.arraycopy(complex, 2 * (layer * lines + first), piece, 1 + layer * width, width);
                pieces.add(new Tuple2<>(first / linesATask * values.length + f, piece));
            }
        }
        return pieces.iterator();
    }

    private double[] power(int first, Iterable<double[]> pieces) {
        int width = Math.min(linesATask, lines - first);
        double[] complex = new double[2 * width * grid.layers()];
        pieces.forEach(piece -> System.arraycopy(piece, 1, complex, 2 * width * (int) piece[0], piece.length - 1));
        transform(complex, width, grid.layers());
        double[] power = new double[shells()];
        for (int n = 0; n < complex.length / 2; n++) {
            int line = first + n % width;
            int[] mode = {line % grid.points(0), line / grid.points(0), 0};
            mode[grid.dimensions() - 1] = n / width;
            power[shell(mode)] += complex[2 * n] * complex[2 * n] + complex[2 * n + 1] * complex[2 * n + 1];
        }
        return power;
    }

    /** Along every line of so many complex numbers that lie a stride apart. */
    private static void transform(double[] complex, int stride, int points) {
        DoubleFFT_1D fourier = new DoubleFFT_1D(points);
        double[] line = new double[2 * points];
        for (int n = 0; n < complex.length / 2 / points; n++) {
            int start = n / stride * stride * points + n % stride;
            for (int m = 0; m < points; m++) System.arraycopy(complex, 2 * (start + m * stride), line, 2 * m, 2);
            fourier.complexForward(line);
            for (int m = 0; m < points; m++) System.arraycopy(line, 2 * m, complex, 2 * (start + m * stride), 2);
        }
    }
}
