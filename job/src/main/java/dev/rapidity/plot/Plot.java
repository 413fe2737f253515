package dev.rapidity.plot;

import dev.rapidity.BadInputException;
import dev.rapidity.fields.Reduction;
import dev.rapidity.fields.Reduction.Kind;
import dev.rapidity.files.Storage;
import dev.rapidity.files.WholeFile;
import dev.rapidity.sampling.Slice;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/**
 * A picture of a run, described step by step: {@code run.plot().field("p").log().mesh().html()}. Each step gives a new
 * description, and nothing is read before {@link #html} or {@link #save}. It starts as the density at the last time.
 */
public final class Plot implements Serializable {
    private static final int MOST_LEVELS = 500;

    private final Request request;

    private Plot(Request request) {
        this.request = request;
    }

    public static Plot of(Configuration hadoop, Path run) {
        return new Plot(new Request(hadoop, run));
    }

    /** A column of the state, a derived field, or a formula of them. */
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
        if (request.runs.size() == Scenes.MOST_RUNS) {
            throw new BadInputException("A graph has room for " + Scenes.MOST_RUNS + " runs.");
        }
        return with(next -> next.runs =
                Stream.concat(next.runs.stream(), Stream.of(Storage.parse(run))).toList());
    }

    /** A second field, for the left of the axis. */
    public Plot left(String field) {
        return with(next -> next.left = field);
    }

    /** Draws the lines along {@code v} or {@code b} over a map. */
    public Plot lines(String vector) {
        if (!vector.strip().matches("(?i)[vb]"))
            throw new BadInputException("Lines go along v or b, not '" + vector + "'.");
        return with(next -> next.lines = vector.strip());
    }

    /** The part to show: of a map as in {@code -2:2,0:5}, of a graph as in {@code 0.2:0.8}. */
    public Plot zoom(String ranges) {
        List<Span> zoom = Stream.of(ranges.split(",", -1))
                .map(Slice::range)
                .map(ends -> new Span(ends.get(0), ends.get(1)))
                .toList();
        if (zoom.size() > 2) throw new BadInputException("A zoom is one range or two, not '" + ranges + "'.");
        return with(next -> next.zoom = zoom);
    }

    /** A colour map's name; after a comma, that for the left. */
    public Plot colours(String names) {
        return with(next -> next.colours =
                Stream.of(names.split(",", -1)).map(ColourMap::named).toList());
    }

    /** Adds the case's exact solution to a cut. */
    public Plot exact() {
        return with(next -> next.exact = true);
    }

    /** Adds the curve in a file to a graph. */
    public Plot table(String file) {
        return with(next -> next.table = file);
    }

    /** The field's mean in each bin of an axis, of {@code radius}, or of any other field. */
    public Plot profile(String along) {
        return profile(along, "");
    }

    /** The bins are any of a count, log and a range, as in {@code 40,log,0.1:10}. */
    public Plot profile(String along, String bins) {
        return reduced(new Reduction(Kind.PROFILE, along, bins));
    }

    /** The field's integral in each bin of another. */
    public Plot histogram(String by) {
        return histogram(by, "");
    }

    public Plot histogram(String by, String bins) {
        return reduced(new Reduction(Kind.HISTOGRAM, by, bins));
    }

    public Plot projection(String axis) {
        return reduced(new Reduction(Kind.PROJECTION, axis, ""));
    }

    public Plot spectrum() {
        return reduced(new Reduction(Kind.SPECTRUM, "", ""));
    }

    public Plot reduced(Reduction reduction) {
        return with(next -> next.reduction = reduction);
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

    /** Writes a .png, .svg or .pdf; if it is animated, one for each snapshot, as in name-0003.png. A .gif is always animated. */
    public void save(String file) throws IOException {
        if (file.toLowerCase(Locale.ROOT).endsWith(".gif")) {
            WholeFile.write(request.hadoop(), Storage.parse(file), animated()::encode);
            return;
        }
        Still format = Still.of(file)
                .orElseThrow(() -> new BadInputException(
                        "'" + file + "' must end in .png, .svg or .pdf for a picture, or in .gif for an animation."));
        if (!request.animated) {
            save(file, format, new Scenes(request).still());
            return;
        }
        int dot = file.lastIndexOf('.');
        new Scenes(request)
                .film((snapshot, count, frame) -> save(
                        String.format(Locale.ROOT, "%s-%04d%s", file.substring(0, dot), snapshot, file.substring(dot)),
                        format,
                        frame));
    }

    private void save(String file, Still format, Drawing drawing) throws IOException {
        WholeFile.write(request.hadoop(), Storage.parse(file), out -> format.write(drawing, out));
    }

    private void encode(OutputStream out) throws IOException {
        if (!request.animated) {
            Still.PNG.write(new Scenes(request).still(), out);
            return;
        }
        try (Film film = new Film(out)) {
            new Scenes(request).film((snapshot, count, frame) -> film.add(frame.image(), count));
        }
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
