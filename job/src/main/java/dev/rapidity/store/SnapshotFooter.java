package dev.rapidity.store;

import dev.rapidity.BadInputException;
import dev.rapidity.contents.Contents;
import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.kernels.block.Spacing;
import dev.rapidity.kernels.physics.Gas;
import dev.rapidity.kernels.physics.GasKind;
import dev.rapidity.kernels.physics.IdealGas;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.fs.Path;

/** What each part of a snapshot says about the whole, among the key-value pairs of its Parquet footer. */
record SnapshotFooter(double time, Domain grid, Contents contents) implements Serializable {
    private static final String VERSION = "2";
    private static final String FORMAT = "rapidity.format";
    private static final String TIME = "rapidity.time";
    private static final String GAMMA = "rapidity.gamma";
    private static final String GAS = "rapidity.gas";
    private static final String GEOMETRY = "rapidity.geometry";
    private static final String TRACERS = "rapidity.tracers";

    Map<String, String> pairs() {
        Map<String, String> pairs = new TreeMap<>();
        pairs.put(FORMAT, VERSION);
        pairs.put(TIME, Double.toString(time));
        pairs.put(GEOMETRY, label(grid.geometry()));
        pairs.put(GAS, label(GasKind.of(contents.gas())));
        if (contents.gas() instanceof IdealGas ideal) pairs.put(GAMMA, Double.toString(ideal.gamma()));
        pairs.put(TRACERS, String.join(" ", contents.tracers()));
        for (int a = 0; a < grid.dimensions(); a++) {
            Domain.Axis axis = grid.axis(a);
            String ends = axis.periodic() ? "periodic" : "bounded";
            pairs.put(
                    "rapidity." + grid.name(a),
                    axis.points() + " " + axis.lower() + " " + axis.upper() + " " + ends + words(axis.spacing()));
        }
        return pairs;
    }

    static SnapshotFooter of(Map<String, String> pairs, Path file) {
        String version = pairs.get(FORMAT);
        if (version == null) {
            throw new BadInputException(file + " was not written by Rapidity: its footer has no " + FORMAT + ".");
        }
        if (!List.of("1", VERSION).contains(version)) {
            throw new BadInputException(file + " has snapshot format " + version + ", and this Rapidity reads up to "
                    + VERSION + ". Use the version named in the run's summary.json.");
        }
        // Format 1 has only an ideal gas in a Cartesian box.

        Geometry geometry = constant(Geometry.class, pairs.getOrDefault(GEOMETRY, "cartesian"));
        Gas gas = constant(GasKind.class, pairs.getOrDefault(GAS, "ideal"))
                .gas(Double.parseDouble(pairs.getOrDefault(GAMMA, "NaN")));
        List<Domain.Axis> axes = new ArrayList<>();
        for (String key : geometry.components("rapidity.")) {
            String axis = pairs.get(key);
            if (axis != null) {
                String[] words = axis.split(" ", -1);
                axes.add(new Domain.Axis(
                        Integer.parseInt(words[0]),
                        Double.parseDouble(words[1]),
                        Double.parseDouble(words[2]),
                        words[3].equals("periodic"),
                        spacing(words)));
            }
        }
        return new SnapshotFooter(
                Double.parseDouble(Objects.requireNonNull(pairs.get(TIME), TIME)),
                new Domain(geometry, axes),
                new Contents(geometry, gas, List.of(StringUtils.split(pairs.getOrDefault(TRACERS, "")))));
    }

    private static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static <T extends Enum<T>> T constant(Class<T> type, String label) {
        return Enum.valueOf(type, label.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    private static String words(Spacing spacing) {
        if (spacing.equals(Spacing.UNIFORM)) return "";
        return spacing instanceof Spacing.Core c
                ? " core "
                        + DoubleStream.of(c.from(), c.to(), c.start(), c.slope(), c.below(), c.above())
                                .mapToObj(Double::toString)
                                .collect(Collectors.joining(" "))
                : " log";
    }

    private static Spacing spacing(String[] words) {
        if (words.length <= 5) return words.length == 4 ? Spacing.UNIFORM : Spacing.LOGARITHMIC;
        double[] c = Stream.of(words).skip(5).mapToDouble(Double::parseDouble).toArray();
        return new Spacing.Core(c[0], c[1], c[2], c[3], c[4], c[5]);
    }
}
