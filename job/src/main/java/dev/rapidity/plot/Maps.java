package dev.rapidity.plot;

import dev.rapidity.BadInputException;
import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.sampling.Field;
import dev.rapidity.sampling.Sheet;
import dev.rapidity.sampling.SheetReader;
import dev.rapidity.sampling.Slice;
import dev.rapidity.store.Snapshot;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;

/** Pictures of a plane: colours, contours, schlieren and the mesh. */
final class Maps {
    static final Color MESH = new Color(0x1a1a1a);
    private static final Color MESH_OVER_COLOURS = new Color(0x70ffffff, true);
    private static final Color MESH_OVER_WHITE = new Color(0x60000000, true);
    private static final int SIZE = 720;

    private final Request request;

    private final Field field;

    private final Sheet sheet;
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
        Maps maps = new Maps(request, snapshot);
        return new Scene(Span.of(maps.sheet.values()), maps::paint);
    }

    static String title(String name, Snapshot snapshot, Slice slice) {
        String plane =
                ",  " + Geometry.symbol(snapshot.grid().name(slice.axis())) + " = " + Scale.written(slice.position());
        return name + ",  t = " + Scale.written(snapshot.time())
                + (snapshot.grid().dimensions() == 3 ? plane : "");
    }

    private Maps(Request request, Snapshot snapshot) throws IOException {
        this.request = request;
        Slice slice =
                request.slice == null ? Slice.middle(snapshot.grid()) : Slice.parse(request.slice, snapshot.grid());
        field = request.field(snapshot);

        sheet = SheetReader.read(request.hadoop, snapshot, slice, field).map(request::shown);
        title = title(request.names().get(0), snapshot, slice);
    }

    private BufferedImage paint(Span found) {
        String symbol = request.shown(field.symbol());
        Span span = request.rangeOr(found, field.label());
        boolean centred = field.signed() && !request.log && span.lower() < 0 && span.upper() > 0;
        if (centred && request.range == null) {
            span = new Span(-span.reach(), span.reach());
        }
        ColourMap colours = centred && span.lower() == -span.upper() ? ColourMap.DIVERGING : ColourMap.SEQUENTIAL;
        Scale bar = new Scale(symbol, span.opened());
        MapFigure map = switch (request.style) {
            case COLOURS -> new MapFigure(sheet, SIZE, bar).colours(colours, bar);
            case CONTOURS -> new MapFigure(sheet, SIZE, bar).contours(span.isFlat() ? 0 : request.levels, bar);
            case SCHLIEREN -> schlieren(symbol);
            case MESH -> new MapFigure(sheet, SIZE, null).mesh(MESH);
        };
        if (request.mesh && request.style != Request.Style.MESH) {
            boolean dark = request.style == Request.Style.COLOURS && colours == ColourMap.SEQUENTIAL;
            map.mesh(dark ? MESH_OVER_COLOURS : MESH_OVER_WHITE);
        }
        return map.finish(title);
    }

    /** exp(−k |∇f| / max |∇f|), so that fronts are dark on white. */
    private MapFigure schlieren(String symbol) {
        Sheet gradient = sheet.gradientSize();
        double steepest = Span.of(gradient.values()).upper();
        double factor = Span.of(sheet.values()).isFlat() ? 0 : request.contrast / steepest;
        Scale bar = new Scale("exp(−" + Scale.written(request.contrast) + " |∇ " + symbol + "| / max)", new Span(0, 1));
        return new MapFigure(gradient.map(size -> Math.exp(-factor * size)), SIZE, bar).colours(ColourMap.GREY, bar);
    }
}
