package dev.rapidity.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rapidity.BadInputException;
import dev.rapidity.files.Storage;
import dev.rapidity.kernels.mesh.Monitor;
import dev.rapidity.kernels.scheme.GuardReport;
import dev.rapidity.kernels.scheme.Supply;
import dev.rapidity.kernels.scheme.TracerRanges;
import dev.rapidity.solver.Clock;
import dev.rapidity.solver.Intake;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * The file that makes a checkpoint complete. Its JSON has these names, so they are part of the format.
 *
 * @param snapshots how many were written up to this step
 * @param scales the monitor's greatest gradient, Laplacian and noise
 * @param guard the faces blended, points corrected, points repaired and steps rejected; from format 2 also the points on their adiabat
 * @param intake absent from format 1, as are the tracers, the supply and what was skipped
 */
record Manifest(
        int format,
        long step,
        double time,
        double dt,
        int snapshots,
        List<Double> scales,
        List<Long> guard,
        double energyAdded,
        double volumeDrift,
        @Nullable Intake intake,
        @Nullable TracerRanges tracers,
        @Nullable Supply supply,
        long skipped,
        double seconds,
        Part history,
        List<Part> tiles)
        implements Serializable {
    static final int FORMAT = 2;
    static final String FILE = "manifest.json";

    private static final ObjectMapper JSON = new ObjectMapper();

    /** A file of the checkpoint; a tile's has its region. */
    record Part(String file, String region, long crc32c) implements Serializable {}

    static Manifest of(Clock clock, int snapshots, Part history, List<Part> tiles) {
        Monitor.Scales scales = clock.scales();
        GuardReport guard = clock.guard();
        return new Manifest(
                FORMAT,
                clock.step(),
                clock.time(),
                clock.dt(),
                snapshots,
                List.of(scales.gradient(), scales.laplacian(), scales.noise()),
                List.of(guard.blended(), guard.corrected(), guard.repaired(), clock.rejected(), guard.adiabatic()),
                guard.energyAdded(),
                clock.volumeDrift(),
                clock.intake(),
                clock.tracers(),
                clock.supply(),
                clock.skipped(),
                clock.seconds(),
                history,
                tiles);
    }

    Clock clock() {
        return new Clock(
                step,
                time,
                dt,
                new Monitor.Scales(scales.get(0), scales.get(1), scales.get(2)),
                new GuardReport(
                        guard.get(0),
                        guard.get(1),
                        guard.size() > 4 ? guard.get(4) : 0,
                        guard.get(2),
                        energyAdded,
                        null),
                guard.get(3),
                volumeDrift,
                Objects.requireNonNullElse(intake, Intake.UNKNOWN),
                Objects.requireNonNullElse(tracers, TracerRanges.NONE),
                Objects.requireNonNullElse(supply, Supply.NONE),
                skipped,
                seconds);
    }

    /** The first line holds the checksum of the others. */
    String text() throws JsonProcessingException {
        String rest =
                StringUtils.substringAfter(JSON.writerWithDefaultPrettyPrinter().writeValueAsString(this), '\n') + "\n";
        return firstLine(rest) + rest;
    }

    static Manifest parse(String text, Path file) throws JsonProcessingException {
        String rest = StringUtils.substringAfter(text, '\n');
        Matcher format = Pattern.compile("\"format\" *: *(\\d{1,9})").matcher(text);
        if (format.find() && Integer.parseInt(format.group(1)) > FORMAT && text.startsWith(firstLine(rest))) {
            throw new BadInputException(Storage.shown(file) + " has checkpoint format " + format.group(1)
                    + ", and this Rapidity reads up to " + FORMAT + ". Use a newer one.");
        }
        if (!text.startsWith(firstLine(rest))) throw new Checkpoint.Damage(file, "does not match its checksum");
        return JSON.readValue("{" + rest, Manifest.class);
    }

    private static String firstLine(String rest) {
        CRC32C sum = new CRC32C();
        sum.update(rest.getBytes(StandardCharsets.UTF_8));
        return "{ \"crc32c\" : " + sum.getValue() + ",\n";
    }
}
