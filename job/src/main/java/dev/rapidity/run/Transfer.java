package dev.rapidity.run;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rapidity.BadInputException;
import dev.rapidity.cases.Case;
import dev.rapidity.cases.Resources;
import dev.rapidity.cases.Seed;
import dev.rapidity.contents.Column;
import dev.rapidity.contents.Contents;
import dev.rapidity.partitioner.Exchange;
import dev.rapidity.partitioner.Tile;
import dev.rapidity.solver.Points;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** How well a run that starts from another has kept its mass and energy: each as a ratio, where both runs reach. */
record Transfer(double mass, double energy) {
    static final String FILE = Resources.KEPT + "/transfer.json";

    private static final double DOUBTFUL = 0.05;

    /** Nothing where the two runs' totals do not compare. */
    static Optional<Transfer> of(Case subject, Seed seed, Exchange exchange) {
        double[] before = seed.totals(subject.method());
        List<double[]> parts = exchange.visit(tile -> totals(subject, seed, tile));
        if (parts.stream().allMatch(part -> part[0] == 0))
            throw new BadInputException("initial.from: That run's box holds none of this one's points.");
        if (!(before[0] > 0)) return Optional.empty();
        return Optional.of(new Transfer(
                parts.stream().mapToDouble(part -> part[0]).sum() / before[0],
                parts.stream().mapToDouble(part -> part[1]).sum() / before[1]));
    }

    private static double[] totals(Case subject, Seed seed, Tile tile) {
        Contents contents = subject.contents();
        Map<String, double[]> observed =
                Points.observed(subject, tile, subject.timing().start());
        double[] zero = new double[tile.region().size()];
        double[][] columns = contents.labels().stream()
                .map(label -> observed.getOrDefault(label, zero))
                .toArray(double[][]::new);
        double[] point = new double[columns.length];
        double[] totals = new double[2];
        for (int at = 0; at < zero.length; at++) {
            for (int c = 0; c < point.length; c++) point[c] = columns[c][at];
            if (!seed.covers(subject.method(), Arrays.copyOf(point, 3))) continue;
            double[] densities = contents.massAndEnergy(point, Column.RHO.index());
            for (int n = 0; n < 2; n++) totals[n] += densities[n] * point[Column.VOLUME.index()];
        }
        return totals;
    }

    String json() {
        return "{ \"mass_ratio\" : " + mass + ", \"energy_ratio\" : " + energy + " }\n";
    }

    static Transfer of(JsonNode json) {
        return new Transfer(
                json.path("mass_ratio").asDouble(), json.path("energy_ratio").asDouble());
    }

    String sentence() {
        return String.format(
                Locale.ROOT,
                "The start has %.2f%% of the mass and %.2f%% of the energy that initial.from has in this box.",
                100 * mass,
                100 * energy);
    }

    Optional<String> doubt() {
        return Math.max(Math.abs(mass - 1), Math.abs(energy - 1)) > DOUBTFUL
                ? Optional.of(sentence() + " Use more points where that flow is thin, and the same gas.")
                : Optional.empty();
    }
}
