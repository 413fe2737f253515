package dev.rapidity;

import dev.rapidity.cases.Case;
import dev.rapidity.contents.Column;
import dev.rapidity.kernels.scheme.Measure;
import dev.rapidity.kernels.scheme.Measures;
import dev.rapidity.partitioner.Region;
import dev.rapidity.partitioner.Tile;
import dev.rapidity.sampling.Places;
import dev.rapidity.sampling.Resampler;
import dev.rapidity.solver.Clock;
import dev.rapidity.solver.Doubts;
import dev.rapidity.solver.Kernels;
import dev.rapidity.solver.Points;
import dev.rapidity.solver.Trial;
import dev.rapidity.store.Domain;
import dev.rapidity.store.Snapshot;
import dev.rapidity.store.SnapshotWriter;
import dev.rapidity.store.Snapshots;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A case run to its end in memory. */
public final class Solution {
    public final Case subject;
    public final Clock clock;
    public final String hash;
    public final Map<String, Points.Norms> errors;
    private final List<Measures> history = new ArrayList<>();
    private final Map<String, double[]> columns = new HashMap<>();

    /** The vector kernels repay their warming up only in a long run. */
    public static Solution of(Case subject) {
        return subject.points() < 3000 ? of(subject, Kernels.SCALAR, 1) : of(subject, Kernels.VECTOR, 2);
    }

    public static Solution of(Case subject, Kernels kernels, int threads) {
        return new Solution(subject, new Trial(subject, kernels, threads));
    }

    public Solution(Case subject, Trial started) {
        this.subject = subject;
        try (Trial trial = started) {
            do {
                history.add(trial.solver().measures());
            } while (trial.step());
            clock = trial.solver().clock();
            hash = Points.hash(subject, trial.exchange());
            errors = subject.exact() ? Points.errors(subject, trial.exchange(), clock.time()) : Map.of();
            trial.exchange().<Tile>visit(tile -> tile).forEach(this::gather);
        }
    }

    private void gather(Tile tile) {
        Region region = tile.region();
        Points.observed(subject, tile, clock.time()).forEach((name, values) -> {
            double[] whole = columns.computeIfAbsent(name, unused -> new double[(int) subject.points()]);
            for (int row = 0; row < region.length(1) * region.length(2); row++) {
                int to = subject.grid()
                        .box()
                        .index(
                                region.lower(0),
                                region.lower(1) + row % region.length(1),
                                region.lower(2) + row / region.length(1));
                System.arraycopy(values, row * region.length(0), whole, to, region.length(0));
            }
        });
    }

    /** A snapshot's column over the whole mesh. */
    public double[] column(String name) {
        return columns.containsKey(name) ? columns.get(name) : new double[(int) subject.points()];
    }

    public DoubleSummaryStatistics extremes(String name) {
        return Arrays.stream(column(name)).summaryStatistics();
    }

    /** A measure's last value less its first. */
    public double gain(Measure measure) {
        return history.get(history.size() - 1).get(measure) - history.get(0).get(measure);
    }

    /** Its greatest change over its first value. */
    public double drift(Measure measure) {
        double[] values = history(measure);
        return Arrays.stream(values)
                .map(value -> Math.abs(value / values[0] - 1))
                .max()
                .orElseThrow();
    }

    /** Σ f volume, with f of a point's index. */
    public double integral(IntToDoubleFunction f) {
        return IntStream.range(0, (int) subject.points())
                .mapToDouble(n -> f.applyAsDouble(n) * column("volume")[n])
                .sum();
    }

    public List<String> doubts() {
        return Doubts.of(subject, clock, history.get(history.size() - 1));
    }

    /** A measure at every step. */
    public double[] history(Measure measure) {
        return history.stream().mapToDouble(measures -> measures.get(measure)).toArray();
    }

    /** Writes it as the only snapshot of a run's directory. */
    public Snapshot store(Path directory) throws IOException {
        var run = Cases.STORAGE.path(directory.toString());
        Domain domain = Domain.of(subject.method().boundaries(), subject.box().at(clock.time()));
        SnapshotWriter writer = new SnapshotWriter(run, 0, clock.time(), domain, subject.contents());
        int[] upper = IntStream.range(0, 3).map(domain::points).toArray();
        writer.commit(
                Cases.STORAGE.hadoop(), List.of(writer.write(Cases.STORAGE.hadoop(), new int[3], upper, columns)));
        return new Snapshots(Cases.STORAGE.hadoop(), run).last();
    }

    /** The density, interpolated linearly. */
    public double[] densityAt(Places places) {
        try {
            Path scratch = Files.createTempDirectory("rapidity-solution");
            double[] density = Resampler.sample(Cases.STORAGE.hadoop(), store(scratch), List.of(Column.RHO), places)[0];
            Cases.STORAGE.delete(Cases.STORAGE.path(scratch.toString()));
            return density;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
