package dev.rapidity.plot;

import dev.rapidity.BadInputException;
import dev.rapidity.files.Storage;
import dev.rapidity.files.WholeFile;
import dev.rapidity.store.Snapshot;
import dev.rapidity.store.Snapshots;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/**
 * A picture of a run, described step by step: {@code run.plot().field("p").log().mesh().html()}. Each step gives a new
 * description, and nothing is read before {@link #html} or {@link #save}. It starts as the density at the last time.
 */
public final class Plot {
    private static final int MOST_LEVELS = 500;
    private static final int MOST_RUNS = 20;

    private final Request request;

    private Plot(Request request) {
        this.request = request;
    }

    public static Plot of(Configuration hadoop, Path run) {
        return new Plot(new Request(hadoop, run));
    }

    /** A column of the state, or lorentz, b, magnetisation, beta or entropy. */
    public Plot field(String name) {
        return with(next -> next.field = name);
    }

    public Plot time(double time) {
        return with(next -> next.time = time);
    }

    /** Shows the decimal logarithm. */
    public Plot log() {
        return with(next -> next.log = true);
    }

    /** The values at the two ends of the colour bar or of the upright axis, before any logarithm. */
    public Plot range(double lower, double upper) {
        if (!(lower < upper && Double.isFinite(upper - lower))) {
            throw new BadInputException(
                    "A range goes from a number to a larger one, not from " + lower + " to " + upper + ".");
        }
        return with(next -> next.range = new Span(lower, upper));
    }

    /** Draws the mesh's lines over the picture; in 1D, its points. */
    public Plot mesh() {
        return with(next -> next.mesh = true);
    }

    public Plot meshOnly() {
        return styled(Request.Style.MESH);
    }

    /** Equally spaced lines in place of colours. */
    public Plot contours(int levels) {
        if (levels < 1 || levels > MOST_LEVELS) {
            throw new BadInputException("A picture has from 1 to " + MOST_LEVELS + " contours, not " + levels + ".");
        }
        return styled(Request.Style.CONTOURS).with(next -> next.levels = levels);
    }

    /** Shows exp(−contrast |∇f| / max |∇f|) in grey. */
    public Plot schlieren(double contrast) {
        if (!(contrast > 0 && Double.isFinite(contrast))) {
            throw new BadInputException("The contrast of schlieren must be a positive number, not " + contrast + ".");
        }
        return styled(Request.Style.SCHLIEREN).with(next -> next.contrast = contrast);
    }

    /** The plane of a 3D run to show, such as {@code y=0}, in place of the middle one across z. */
    public Plot slice(String plane) {
        return with(next -> next.slice = plane);
    }

    /** A graph along a line: {@code y=0}, {@code y=0,z=0}, {@code diagonal}, or two ends as in {@code 0,0:1,0.5}. */
    public Plot cut(String line) {
        return with(next -> next.cut = line);
    }

    /** A graph of a column of the history over time. */
    public Plot history(String column) {
        return with(next -> next.history = column);
    }

    /** For a sweep's directory: the members' last value of the history's column against a varied key. */
    public Plot by(String key) {
        return with(next -> next.by = key);
    }

    /** Adds the curve of the run in another directory to a graph. */
    public Plot against(String run) {
        if (request.runs.size() == MOST_RUNS) {
            throw new BadInputException("A graph has room for " + MOST_RUNS + " runs.");
        }
        return with(next -> next.runs =
                Stream.concat(next.runs.stream(), Stream.of(Storage.parse(run))).toList());
    }

    /** A film of all snapshots, on one scale. */
    public Plot animated() {
        return with(next -> next.animated = true);
    }

    /** What a Zeppelin paragraph prints to show the picture. Names from users are in its pixels alone. */
    public String html() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        encode(bytes);
        return "%html <img style=\"max-width:100%\" alt=\"A plot of a run\" src=\"data:image/"
                + (request.animated ? "gif" : "png") + ";base64,"
                + Base64.getEncoder().encodeToString(bytes.toByteArray())
                + "\">\n%text";
    }

    /** Writes a .png, or a .gif, which is animated. */
    public void save(String file) throws IOException {
        String name = file.toLowerCase(Locale.ROOT);
        if (!name.endsWith(".gif") && (request.animated || !name.endsWith(".png"))) {
            throw new BadInputException("'" + file + "' must end in .png for a picture, or in .gif for an animation.");
        }
        WholeFile.write(request.hadoop, Storage.parse(file), (name.endsWith(".gif") ? animated() : this)::encode);
    }

    private void encode(OutputStream out) throws IOException {
        if (request.by != null && request.history == null)
            throw new BadInputException("A graph by a key needs a column of the history.");
        if (request.history != null) {
            Png.write(Graphs.history(request, request.history).paint(), out);
        } else if (request.animated) {
            film(out);
        } else {
            List<Snapshot> snapshots = new ArrayList<>();
            for (Path run : request.runs) {
                Snapshots stored = new Snapshots(request.hadoop, run);
                snapshots.add(request.time == null ? stored.last() : stored.at(request.time));
            }
            Png.write(scene(snapshots).paint(), out);
        }
    }

    /** Reads every snapshot twice, first for the scale, rather than holding them all. */
    private void film(OutputStream out) throws IOException {
        Request.refuse(request.time != null, "A single time", "an animation");
        List<List<Snapshot>> runs = new ArrayList<>();
        for (Path run : request.runs) {
            runs.add(new Snapshots(request.hadoop, run).all());
        }
        List<List<Snapshot>> frames = runs.get(0).stream()
                .map(lead -> IntStream.range(0, runs.size())
                        .mapToObj(n -> Snapshots.at(lead.time(), runs.get(n), request.runs.get(n)))
                        .toList())
                .toList();
        Span found = Span.of(new double[0]);
        for (List<Snapshot> frame : frames) {
            found = found.union(scene(frame).found());
        }
        try (Film film = new Film(out, frames.size())) {
            for (List<Snapshot> frame : frames) {
                film.add(scene(frame).painter().apply(found));
            }
        }
    }

    private Scene scene(List<Snapshot> snapshots) throws IOException {
        return request.cut != null || snapshots.get(0).grid().dimensions() == 1
                ? Graphs.cuts(request, snapshots)
                : Maps.scene(request, snapshots.get(0));
    }

    private Plot styled(Request.Style style) {
        if (request.style != Request.Style.COLOURS && request.style != style) {
            throw new BadInputException("Choose one of contours, schlieren and the mesh alone.");
        }
        return with(next -> next.style = style);
    }

    private Plot with(Consumer<Request> change) {
        Request next = request.copy();
        change.accept(next);
        return new Plot(next);
    }
}
