package dev.rapidity.solver;

import dev.rapidity.cases.Case;
import dev.rapidity.contents.Column;
import dev.rapidity.contents.Contents;
import dev.rapidity.formula.Bits;
import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Corners;
import dev.rapidity.kernels.boundary.Boundaries;
import dev.rapidity.kernels.boundary.Inflow;
import dev.rapidity.kernels.lanes.Box;
import dev.rapidity.kernels.mesh.Cells;
import dev.rapidity.partitioner.Exchange;
import dev.rapidity.partitioner.Tile;
import dev.rapidity.partitioner.Visitor;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Readings of the tiles' points between steps. */
public final class Points {

    /** The volume-weighted mean and root mean square of an error, and its greatest size. */
    public record Norms(double l1, double l2, double linf) implements Serializable {}

    private Points() {}

    /** A tile's part of a snapshot. Columns that are zero throughout are left out. */
    public static Map<String, double[]> observed(Case subject, Tile tile, double time) {
        Corners box = subject.box().at(time);
        Columns columns = subject.columns();
        Contents contents = subject.contents();
        int size = tile.region().size();
        Map<String, double[]> observed = new HashMap<>();
        List<String> labels = columns.present(contents.labels(contents.state()));
        for (int n = 0; n < labels.size(); n++)
            observed.put(labels.get(n), tile.column(columns.primitive().get(n)));

        List<String> velocity = contents.labels(Column.VELOCITY).stream()
                .filter(labels::contains)
                .toList();
        double[][] u = velocity.stream().map(observed::get).toArray(double[][]::new);
        double[][] v = new double[u.length][size];
        double[][] x = new double[3][size];
        double[][] displacement =
                columns.displacement().stream().map(tile::column).toArray(double[][]::new);
        Blocks.forEachPoint(subject.grid(), Blocks.box(tile.region()), (at, place) -> {
            double lorentzSquared = 1;
            for (double[] component : u) lorentzSquared += component[at] * component[at];
            for (int a = 0; a < v.length; a++) v[a][at] = u[a][at] / Math.sqrt(lorentzSquared);
            for (int a = 0; a < x.length; a++)
                x[a][at] = subject.grid()
                        .coordinate(a, place[a] + (a < displacement.length ? displacement[a][at] : 0), box);
        });
        for (int a = 0; a < v.length; a++) observed.put(velocity.get(a), v[a]);
        for (int a = 0; a < x.length; a++) observed.put(subject.grid().name(a), x[a]);
        observed.put(
                "volume", columns.moving() ? tile.column(Columns.VOLUME) : volumes(subject, Blocks.box(tile.region())));
        return observed;
    }

    private static double[] volumes(Case subject, Box box) {
        Cells cells = subject.method().cells();
        return IntStream.range(0, box.size())
                .mapToDouble(at -> cells.volume(box.coordinate(at, 0), box.coordinate(at, 1), box.coordinate(at, 2)))
                .toArray();
    }

    /** The columns of a snapshot that an exact solution has too. */
    public static List<String> fields(Case subject) {
        return subject.contents().labels(subject.contents().state());
    }

    /** A point's x, y, z from the tile that holds it, and nothing from the others. */
    static Visitor<double[]> position(Case subject, double time, int i, int j, int k) {
        return tile -> {
            Box box = Blocks.box(tile.region());
            if (!box.contains(i, j, k)) return new double[0];
            double[] place = subject.grid().label(new int[] {i, j, k});
            for (int a = 0; a < subject.columns().movingAxes(); a++) {
                place[a] += tile.column(Columns.DISPLACEMENT.get(a))[box.index(i, j, k)];
            }
            Arrays.setAll(
                    place,
                    a -> subject.grid().coordinate(a, place[a], subject.box().at(time)));
            return place;
        };
    }

    /** A fingerprint of every bit of the state. It is a sum over the points, and so the same for any tiling. */
    public static String hash(Case subject, Exchange exchange) {
        List<String> names = subject.columns().state();
        long across = subject.grid().points(0);
        long down = subject.grid().points(1);
        long sum = 0;
        for (long part : exchange.<Long>visit(tile -> {
            Box box = Blocks.box(tile.region());
            long total = 0;
            for (String name : names) {
                double[] column = tile.column(name);
                long salt = Bits.mix(name.hashCode());
                for (int row = 0; row < column.length; row += box.length(0)) {
                    long first = (box.coordinate(row, 2) * down + box.coordinate(row, 1)) * across + box.x0();
                    for (int i = 0; i < box.length(0); i++) {
                        total += Bits.mix(Bits.mix(salt + first + i) ^ Double.doubleToLongBits(column[row + i]));
                    }
                }
            }
            return total;
        })) {
            sum += part;
        }
        return HexFormat.of().toHexDigits(sum);
    }

    /** The errors of each field against the initial formulas at a time. */
    public static Map<String, Norms> errors(Case subject, Exchange exchange, double time) {
        List<double[][]> parts = exchange.visit(tile -> errorSums(subject, tile, time));
        Map<String, Norms> errors = new LinkedHashMap<>();
        List<String> fields = fields(subject);
        for (int n = 0; n < fields.size(); n++) {
            double[] sums = new double[4];
            for (double[][] part : parts) {
                for (int s = 0; s < 3; s++) sums[s] += part[n][s];
                sums[3] = Math.max(sums[3], part[n][3]);
            }
            errors.put(fields.get(n), new Norms(sums[1] / sums[0], Math.sqrt(sums[2] / sums[0]), sums[3]));
        }
        return errors;
    }

    /** Of each field: Σ J, Σ J |e|, Σ J e² and max |e|. */
    private static double[][] errorSums(Case subject, Tile tile, double time) {
        Map<String, double[]> observed = observed(subject, tile, time);
        double[] zero = new double[tile.region().size()];
        double[][] x = subject.contents().labels().stream()
                .limit(4)
                .map(name -> observed.getOrDefault(name, zero))
                .toArray(double[][]::new);
        double[][] fields = fields(subject).stream()
                .map(name -> observed.getOrDefault(name, zero))
                .toArray(double[][]::new);
        Boundaries boundaries = subject.method().boundaries();
        Corners box = subject.box().at(time);
        BiFunction<Integer, Double, Double> wrapped = (axis, q) -> boundaries.isPeriodic(axis)
                ? boundaries.place(axis, subject.grid().label(axis, q, box), box)
                : q;
        Inflow exact = subject.initial().sampler();
        double[] state = new double[Columns.MOST_ENTRIES];
        double[][] sums = new double[fields.length][4];
        for (int at = 0; at < zero.length; at++) {
            exact.state(
                    wrapped.apply(0, x[0][at]), wrapped.apply(1, x[1][at]), wrapped.apply(2, x[2][at]), time, state);
            double lorentz = Math.sqrt(1 + state[1] * state[1] + state[2] * state[2] + state[3] * state[3]);
            for (int n = 0; n < fields.length; n++) {
                double error = Math.abs(fields[n][at] - state[n] / (1 <= n && n <= 3 ? lorentz : 1));
                sums[n][0] += x[3][at];
                sums[n][1] += x[3][at] * error;
                sums[n][2] += x[3][at] * error * error;
                sums[n][3] = Math.max(sums[n][3], error);
            }
        }
        return sums;
    }
}
