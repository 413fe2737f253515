package dev.rapidity.verification;

import dev.rapidity.Cases;
import dev.rapidity.Solution;
import dev.rapidity.sampling.Places;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Errors against the cuts of other codes in data/reference. */
public final class Reference {
    private Reference() {}

    /** Of a Riemann problem, the mean of |ln ρ − reference|; else the mean of |ρ − reference| over the reference's mean. */
    public static double error(String name, Solution run) {
        String number = name.substring(name.length() - 1);
        if (name.startsWith("riemann")) {
            double[][] cut = read("rp" + number + "_diag");
            return meanDistance(
                    Arrays.stream(run.densityAt(along(cut[0], 1, 1)))
                            .map(Math::log)
                            .toArray(),
                    cut[1]);
        }
        return name.startsWith("blast")
                ? (relative(run, "blast_x0", 0, 1) + relative(run, "blast_y0", 1, 0)) / 2
                : relative(run, "balsara" + number, 1, 0);
    }

    private static double relative(Solution run, String file, double x, double y) {
        double[][] cut = read(file);
        return relativeDistance(run.densityAt(along(cut[0], x, y)), cut[1]);
    }

    private static Places along(double[] s, double x, double y) {
        return Places.of(
                Arrays.stream(s).mapToObj(at -> new double[] {at * x, at * y}).toList());
    }

    public static double meanDistance(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(n -> Math.abs(a[n] - b[n]))
                .average()
                .orElseThrow();
    }

    public static double relativeDistance(double[] found, double[] expected) {
        return meanDistance(found, expected) / Arrays.stream(expected).average().orElseThrow();
    }

    /** The first two columns. */
    private static double[][] read(String file) {
        try {
            List<String[]> rows = Files.readAllLines(Cases.ROOT.resolve("data/reference/" + file + ".csv")).stream()
                    .skip(1)
                    .map(row -> row.split(",", -1))
                    .toList();
            return IntStream.range(0, 2)
                    .mapToObj(c -> rows.stream()
                            .mapToDouble(row -> Double.parseDouble(row[c]))
                            .toArray())
                    .toArray(double[][]::new);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
