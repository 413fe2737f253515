package dev.rapidity.cli;

import dev.rapidity.BadInputException;
import dev.rapidity.files.Storage;
import dev.rapidity.plot.FinalPicture;
import dev.rapidity.plot.Plot;
import dev.rapidity.run.Progress;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "plot",
        description = "Draw a run: a map, a cut, a reduction, a history or a film.",
        footer = {
            "  rapidity plot out/blast-2d --to rho.png --log --mesh",
            "  rapidity plot out/fine out/coarse --to cuts.png --field p --cut x=0"
        })
final class PlotCommand extends Action {
    @Parameters(
            paramLabel = "RUN",
            arity = "1..*",
            description = "A run's directory; several, or a sweep, for a graph.")
    List<String> runs = new ArrayList<>();

    @Option(
            names = "--to",
            required = true,
            paramLabel = "FILE",
            description = "A .png, .svg or .pdf, or a .gif of all snapshots.")
    String to = "";

    @Option(
            names = "--field",
            paramLabel = "F",
            description =
                    "rho (default), vx.., p, bx.., a tracer, lorentz, u, b, vorticity and more, or a formula such as p/rho.")
    @Nullable
    String field;

    @Option(names = "--time", paramLabel = "T", description = "Default: the last snapshot.")
    @Nullable
    Double time;

    @Option(names = "--log", description = "Show the decimal logarithm.")
    boolean log;

    @Option(
            names = "--range",
            split = ",",
            paramLabel = "LOW,HIGH",
            hideParamSyntax = true,
            description = "The ends of the colour bar or the upright axis.")
    List<Double> range = new ArrayList<>();

    @Option(names = "--mesh", description = "Draw the mesh over the picture.")
    boolean mesh;

    @Option(names = "--mesh-only", description = "Draw the mesh alone.")
    boolean meshOnly;

    @Option(
            names = "--contours",
            arity = "0..1",
            fallbackValue = "40",
            paramLabel = "N",
            description = "Lines in place of colours. Default: 40.")
    @Nullable
    Integer contours;

    @Option(
            names = "--schlieren",
            arity = "0..1",
            fallbackValue = "50",
            paramLabel = "K",
            description = "exp(-K |grad|/max |grad|) in grey. Default: 50.")
    @Nullable
    Double schlieren;

    @Option(
            names = "--slice",
            paramLabel = "y=0",
            description = "The plane of a 3D run. Default: the middle one across z.")
    @Nullable
    String slice;

    @Option(names = "--cut", paramLabel = "LINE", description = "A graph along y=0, y=0,z=0, diagonal, or 0,0:1,0.5.")
    @Nullable
    String cut;

    @Option(names = "--history", paramLabel = "COLUMN", description = "A graph of a column of history.csv.")
    @Nullable
    String history;

    @Option(
            names = "--by",
            paramLabel = "KEY",
            description = "For a sweep: that column's last value in each member, against a varied key.")
    @Nullable
    String by;

    @Option(names = "--left", paramLabel = "F", description = "A second field, on the left of the axis.")
    @Nullable
    String left;

    @Option(names = "--lines", paramLabel = "v|b", description = "Draw flow lines or field lines over a map.")
    @Nullable
    String lines;

    @Option(
            names = "--zoom",
            paramLabel = "X0:X1,Y0:Y1",
            description = "The part of a map to show; for a graph, X0:X1.")
    @Nullable
    String zoom;

    @Option(
            names = {"--colours", "--colors"},
            paramLabel = "MAP",
            description = "viridis, inferno, magma, plasma, cividis, grey, sequential or diverging.")
    @Nullable
    String colours;

    @Option(names = "--exact", description = "Add the case's exact solution to a cut.")
    boolean exact;

    @Option(names = "--table", paramLabel = "FILE", description = "Add a CSV's curve to a graph.")
    @Nullable
    String table;

    @Option(names = "--frames", description = "Write a numbered picture for each snapshot, on one scale.")
    boolean frames;

    @Mixin
    ReductionOptions reduction = new ReductionOptions();

    @Mixin
    StorageOptions files = new StorageOptions();

    @Override
    public Integer call() throws IOException {
        Storage storage = files.storage();
        Plot plot = Plot.of(storage.hadoop(), storage.path(runs.get(0)));
        for (String other : runs.subList(1, runs.size())) plot = plot.against(other);
        if (!range.isEmpty() && range.size() != 2) {
            throw new BadInputException("--range takes two numbers, as in 0,1.5.");
        }
        if (!range.isEmpty()) plot = plot.range(range.get(0), range.get(1));
        if (field != null) plot = plot.field(field);
        if (time != null) plot = plot.time(time);
        if (log) plot = plot.log();
        if (mesh) plot = plot.mesh();
        if (meshOnly) plot = plot.meshOnly();
        if (contours != null) plot = plot.contours(contours);
        if (schlieren != null) plot = plot.schlieren(schlieren);
        if (slice != null) plot = plot.slice(slice);
        if (cut != null) plot = plot.cut(cut);
        if (history != null) plot = plot.history(history);
        if (by != null) plot = plot.by(by);
        if (left != null) plot = plot.left(left);
        if (lines != null) plot = plot.lines(lines);
        if (zoom != null) plot = plot.zoom(zoom);
        if (colours != null) plot = plot.colours(colours);
        if (exact) plot = plot.exact();
        if (table != null) plot = plot.table(table);
        if (frames) plot = plot.animated();
        if (!FinalPicture.hasFonts()) {
            Progress.warn(
                    "Java finds no font, so the picture has no text. On Debian, install fonts-dejavu-core and fontconfig.");
        }
        Optional<Plot> reduced = reduction.chosen().map(plot::reduced);
        return reduced.isPresent() ? ReductionOptions.onSpark(files, () -> save(reduced.get())) : save(plot);
    }

    @Override
    boolean startsSpark() {
        return reduction.chosen().isPresent();
    }

    private int save(Plot plot) throws IOException {
        plot.save(to);
        print("Wrote %s%s", to, frames ? ", with the snapshots' numbers before the dot" : "");
        return 0;
    }
}
