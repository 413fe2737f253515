package dev.rapidity.store;

import dev.rapidity.BadInputException;
import dev.rapidity.contents.Contents;
import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.kernels.physics.IdealGas;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.hadoop.fs.Path;

/** What each part of a snapshot says about the whole, among the key-value pairs of its Parquet footer. */
record SnapshotFooter(double time, Domain grid, Contents contents) implements Serializable {
    private static final String VERSION = "1";
    private static final String FORMAT = "rapidity.format";
    private static final String TIME = "rapidity.time";
    private static final String GAMMA = "rapidity.gamma";
    private static final List<String> AXES = List.of("rapidity.x", "rapidity.y", "rapidity.z");

    Map<String, String> pairs() {
        Map<String, String> pairs = new TreeMap<>();
        pairs.put(FORMAT, VERSION);
        pairs.put(TIME, Double.toString(time));
        pairs.put(GAMMA, Double.toString(contents.gas().stiffest()));
        for (int a = 0; a < grid.dimensions(); a++) {
            Domain.Axis axis = grid.axis(a);
            String ends = axis.periodic() ? "periodic" : "bounded";
            pairs.put(AXES.get(a), axis.points() + " " + axis.lower() + " " + axis.upper() + " " + ends);
        }
        return pairs;
    }

    static SnapshotFooter of(Map<String, String> pairs, Path file) {
        String version = pairs.get(FORMAT);
        if (version == null) {
            throw new BadInputException(file + " was not written by Rapidity: its footer has no " + FORMAT + ".");
        }
        if (!version.equals(VERSION)) {
            throw new BadInputException(file + " has snapshot format " + version + ", and this Rapidity reads format "
                    + VERSION + ". Use the version named in the run's summary.json.");
        }
        List<Domain.Axis> axes = new ArrayList<>();
        for (String key : AXES) {
            String axis = pairs.get(key);
            if (axis != null) {
                String[] words = axis.split(" ", -1);
                axes.add(new Domain.Axis(
                        Integer.parseInt(words[0]),
                        Double.parseDouble(words[1]),
                        Double.parseDouble(words[2]),
                        words[3].equals("periodic")));
            }
        }
        return new SnapshotFooter(
                Double.parseDouble(Objects.requireNonNull(pairs.get(TIME), TIME)),
                new Domain(Geometry.CARTESIAN, axes),
                new Contents(
                        Geometry.CARTESIAN,
                        new IdealGas(Double.parseDouble(Objects.requireNonNull(pairs.get(GAMMA), GAMMA))),
                        List.of()));
    }
}
