package dev.rapidity.plot;

import dev.rapidity.BadInputException;
import dev.rapidity.fields.Slabs;
import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.plot.MapFigure.Shading;
import dev.rapidity.sampling.Field;
import dev.rapidity.sampling.Places;
import dev.rapidity.sampling.Sheet;
import dev.rapidity.sampling.SheetReader;
import dev.rapidity.sampling.Slice;
import dev.rapidity.store.Domain;
import dev.rapidity.store.Snapshot;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Pictures of a plane or of a projection: colours, contours, schlieren, lines and the mesh. */
final class Maps {
    /** The opacity of the mesh's lines. */
    static final int MESH_ALONE = 230;

    private static final int MESH_OVER = 112;

    private static final int SIZE = 720;

    private final Request request;
    private final Snapshot snapshot;
    private final Slice slice;

    /** The field, and that on the left if there is one. */
    private final List<Field> fields = new ArrayList<>();

    private final List<Sheet> sheets = new ArrayList<>();
    private final List<Sheet> vector = new ArrayList<>();
    private final String title;

    static Scene scene(Request request, Snapshot snapshot) throws IOException {
        if (request.runs.size() > 1) {
            throw new BadInputException("Several runs can be compared along a cut or by their history. Give one.");
        }
        Request.refuse(request.slice != null && snapshot.grid().dimensions() < 3, "A slice", "a 2D run's picture");
        Request.refuse(
                request.style == Request.Style.MESH && (request.field != null || request.log || request.range != null),
                "A field or its scale",
                "a picture of the mesh alone");
        Request.refuse(request.style == Request.Style.SCHLIEREN && request.range != null, "A range", "schlieren");
        Request.refuse(
                request.left != null && request.style != Request.Style.COLOURS,
                "A second field",
                "a picture without colours");
        Request.refuse(request.exact || request.table != null, "An exact solution or a table", "a map");
        Request.refuse(
                request.reduction != null
                        && (request.slice != null
                                || request.lines != null
                                || request.mesh
                                || request.style == Request.Style.MESH),
                "A slice, lines or the mesh",
                "a projection");
        if (request.zoom.size() == 1) throw new BadInputException("A map's zoom is two ranges, as in -2:2,0:5.");
        Maps maps = new Maps(request, snapshot);
        return new Scene(
                maps.sheets.stream().map(sheet -> Span.of(maps.inView(sheet))).toList(), maps::paint);
    }

    static String title(String name, Snapshot snapshot, Slice slice) {
        String plane =
                ",  " + Geometry.symbol(snapshot.grid().name(slice.axis())) + " = " + Scale.written(slice.position());
        return name + ",  t = " + Scale.written(snapshot.time())
                + (snapshot.grid().dimensions() == 3 ? plane : "");
    }

    private Maps(Request request, Snapshot snapshot) throws IOException {
        this.request = request;
        this.snapshot = snapshot;
        slice = request.slice == null ? Slice.middle(snapshot.grid()) : Slice.parse(request.slice, snapshot.grid());
        fields.add(request.field(snapshot));
        if (request.left != null) fields.add(request.fields(snapshot).of(request.left));
        for (Field field : fields) sheets.add(read(field).map(request::shown));
        Span across = MapFigure.span(sheets.get(0), 0);
        if (request.left != null && !(across.lower() < 0 && across.upper() > 0)) {
            throw new BadInputException(
                    "A field on the left needs a picture that reaches to both sides of 0, as that of an axisymmetric run does.");
        }
        for (int a = 0; a < 2 && request.lines != null; a++)
            vector.add(read(
                    request.fields(snapshot).of(request.lines + snapshot.grid().name(slice.along(a)))));
        if (!vector.isEmpty()
                && vector.stream().allMatch(part -> Span.of(part.values()).reach() == 0)
                && !request.animated) {
            throw new BadInputException(request.lines + " has no part in this plane, so it has no lines to draw.");
        }
        String name = request.names().get(0);
        title = request.reduction == null
                ? title(name, snapshot, slice)
                : name + ",  t = " + Scale.written(snapshot.time());
    }

    private Sheet read(Field field) throws IOException {
        return request.reduction == null
                ? SheetReader.read(request.hadoop(), snapshot, slice, field, !request.zoom.isEmpty())
                : request.reduction.sheet(new Slabs(request.storage, snapshot), field);
    }

    /** The values that set the scale. */
    private double[] inView(Sheet sheet) {
        if (request.zoom.isEmpty()) return sheet.values();
        List<double[]> places = request.zoom.stream()
                .map(span -> Places.centres(new Domain.Axis(SIZE, span.lower(), span.upper(), false)))
                .toList();
        return sheet.raster(places.get(0), places.get(1));
    }

    private Shading shading(int side, Span found) {
        Field field = fields.get(side);
        boolean ranged = side == 0 && request.range != null;
        Span span = ranged ? request.rangeOr(found, field.label()) : request.checked(found, field.label());
        // Round-off below zero does not make a field signed.
        boolean centred = field.signed() && !request.log && Math.min(-span.lower(), span.upper()) > 1e-6 * span.reach();
        if (centred && !ranged) span = new Span(-span.reach(), span.reach());
        ColourMap usual = request.style == Request.Style.CONTOURS
                ? ColourMap.LINES
                : centred && span.lower() == -span.upper()
                        ? ColourMap.DIVERGING
                        : side == 0 ? ColourMap.SEQUENTIAL : ColourMap.INFERNO;
        String symbol = request.reduction == null ? field.symbol() : "∫ " + field.symbol() + " dl";
        return new Shading(
                sheets.get(side),
                side < request.colours.size() ? request.colours.get(side) : usual,
                new Scale(request.shown(symbol), span.opened()));
    }

    private Drawing paint(List<Span> found) {
        List<Shading> shadings = IntStream.range(0, found.size())
                .mapToObj(side -> shading(side, found.get(side)))
                .toList();
        Shading first = shadings.get(0);
        MapFigure map = switch (request.style) {
            case COLOURS -> figure(shadings).colours(shadings);
            case CONTOURS ->
                figure(shadings).contours(found.get(0).isFlat() ? 0 : request.levels, first.colours(), first.bar());
            case SCHLIEREN -> schlieren(first);
            case MESH -> figure(List.of()).mesh(MESH_ALONE);
        };
        if (request.mesh && request.style != Request.Style.MESH) map.mesh(MESH_OVER);
        if (!vector.isEmpty()) map.lines(vector.get(0), vector.get(1));
        return map.finish(title);
    }

    private MapFigure figure(List<Shading> shadings) {
        return new MapFigure(
                sheets.get(0),
                request.zoom,
                SIZE,
                shadings.stream().map(Shading::bar).toList());
    }

    /** exp(−k |∇f| / max |∇f|), so that fronts are dark on white. */
    private MapFigure schlieren(Shading field) {
        Sheet gradient = field.sheet().gradientSize();
        double steepest = Span.of(gradient.values()).upper();
        double factor = Span.of(field.sheet().values()).isFlat() ? 0 : request.contrast / steepest;
        Scale bar = new Scale(
                "exp(−" + Scale.written(request.contrast) + " |∇ " + field.bar().label() + "| / max)", new Span(0, 1));
        List<Shading> grey = List.of(new Shading(
                gradient.map(size -> Math.exp(-factor * size)),
                request.colours.isEmpty() ? ColourMap.GREY : field.colours(),
                bar));
        return figure(grey).colours(grey);
    }
}
