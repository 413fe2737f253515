package dev.rapidity.cli;

import dev.rapidity.BadInputException;
import dev.rapidity.fields.Reduction;
import dev.rapidity.fields.Reduction.Kind;
import dev.rapidity.run.Interruption;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a command reduces its field, if it does. */
final class ReductionOptions {
    @Option(
            names = "--profile",
            paramLabel = "F",
            description = "The field's mean in each bin of an axis, of radius, or of any field.")
    @Nullable
    String profile;

    @Option(
            names = "--histogram",
            paramLabel = "F",
            description = "The field's integral in each bin of another, such as u.")
    @Nullable
    String histogram;

    @Option(
            names = "--bins",
            paramLabel = "40,log,0.1:10",
            description = "For those two: any of a count, log and a range.")
    String bins = "";

    @Option(
            names = "--projection",
            paramLabel = "AXIS",
            description = "The field's integral along an axis; for an axisymmetric run, along y.")
    @Nullable
    String projection;

    @Option(
            names = "--spectrum",
            description = "The power of the field, or of the vector v, u or b, in a periodic box.")
    boolean spectrum;

    Optional<Reduction> chosen() {
        List<Reduction> chosen = new ArrayList<>();
        if (profile != null) chosen.add(new Reduction(Kind.PROFILE, profile, bins));
        if (histogram != null) chosen.add(new Reduction(Kind.HISTOGRAM, histogram, bins));
        if (projection != null) chosen.add(new Reduction(Kind.PROJECTION, projection, bins));
        if (spectrum) chosen.add(new Reduction(Kind.SPECTRUM, "", bins));
        if (chosen.size() > 1)
            throw new BadInputException("Choose one of --profile, --histogram, --projection and --spectrum.");
        if (chosen.isEmpty() && !bins.isEmpty()) throw new BadInputException("--bins needs --profile or --histogram.");
        return chosen.stream().findAny();
    }

    /** Runs the work that a reduction needs Spark for. */
    static int onSpark(StorageOptions files, Interruption.Work work) throws IOException {
        try (Engine engine = new Engine(null, null, "reduction", files.settings)) {
            engine.spark();
            return work.run();
        }
    }
}
