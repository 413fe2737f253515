package dev.rapidity.plot;

import dev.rapidity.sampling.Places;
import dev.rapidity.sampling.Projection;
import dev.rapidity.sampling.Sheet;
import dev.rapidity.store.Domain;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** A plane of a run, seen from above, with equal scales on both axes. */
final class MapFigure {
    /** A box that is thinner than this is stretched. */
    private static final int THINNEST = 120;

    /** Mesh lines that would lie closer on average are left out evenly. */
    private static final double PIXELS_A_LINE = 3.5;

    private final Sheet sheet;
    private final Figure figure;
    private final List<Span> view;

    /** A square view gets {@code size} pixels a side. The bars are the scales of the colours to come: none, one, or the right and the left one. */
    MapFigure(Sheet sheet, List<Span> zoom, int size, List<Scale> bars) {
        this.sheet = sheet;
        view = zoom.isEmpty() ? List.of(span(sheet, 0), span(sheet, 1)) : zoom;
        Span x = view.get(0);
        Span y = view.get(1);
        double pixels = Math.min(1.5 * size / x.length(), size / y.length());
        int width = (int) Math.max(THINNEST, Math.round(pixels * x.length()));
        int height = (int) Math.max(THINNEST, Math.round(pixels * y.length()));
        figure = new Figure(
                new Scale(sheet.projection().names().get(0), x),
                new Scale(sheet.projection().names().get(1), y),
                width,
                height,
                bars.size() < 2 ? 0 : Figure.roomForBar(bars.get(1), height),
                bars.isEmpty() ? 36 : Figure.roomForBar(bars.get(0), height));
    }

    /** A field in colours. */
    record Shading(Sheet sheet, ColourMap colours, Scale bar) {}

    static Span span(Sheet sheet, int axis) {
        DoubleSummaryStatistics extent = sheet.projection().extent(sheet.grid(), axis);
        return new Span(extent.getMin(), extent.getMax());
    }

    /** A second shading takes the half on the left of 0. */
    MapFigure colours(List<Shading> shadings) {
        List<double[]> rasters =
                shadings.stream().map(shading -> raster(shading.sheet)).toList();
        boolean fillsFrame = sheet.projection().shape() == Projection.Shape.FLAT
                && view.equals(List.of(span(sheet, 0), span(sheet, 1)))
                && !sheet.projection().mirrored();
        double[] box = fillsFrame ? new double[rasters.get(0).length] : raster(sheet.map(value -> 0));
        double[] across = centres(0);
        figure.fill(at -> {
            int side = across[at % across.length] < 0 ? shadings.size() - 1 : 0;
            Shading shading = shadings.get(side);
            return Double.isNaN(box[at])
                    ? Color.WHITE.getRGB()
                    : shading.colours.rgb(shading.bar.span().fraction(rasters.get(side)[at]));
        });
        for (int side = 0; side < shadings.size(); side++)
            figure.colourBar(shadings.get(side).colours, shadings.get(side).bar, side > 0);
        return this;
    }

    /** The lines along a vector, from its components along the sheet's axes. */
    MapFigure lines(Sheet first, Sheet second) {
        double[] across = centres(0);
        double[] rightward = raster(first.drawnPart(second, 0));
        for (int at = 0; at < rightward.length && sheet.projection().mirrored(); at++)
            rightward[at] *= Math.signum(across[at % across.length]);
        // A thin view is stretched.
        double aspect = figure.toPixels().getScaleX() / -figure.toPixels().getScaleY();
        Arrays.setAll(rightward, at -> rightward[at] * aspect);
        Path2D lines = new StreamLines(rightward, raster(first.drawnPart(second, 1)), across.length).trace();
        figure.strokeAgainstColours(lines.createTransformedShape(rasterToPixels()), 210, 1.1);
        return this;
    }

    private AffineTransform rasterToPixels() {
        return new AffineTransform(
                1, 0, 0, -1, figure.frame().x + 0.5, figure.frame().getMaxY() - 0.5);
    }

    MapFigure contours(int levels, ColourMap colours, Scale bar) {
        AffineTransform toPixels = rasterToPixels();
        List<Path2D.Double> paths = Contours.trace(raster(sheet), figure.frame().width, bar.span(), levels);
        for (int level = 0; level < levels; level++) {
            Color colour = colours.colour(Contours.fraction(level, levels));
            figure.stroke(paths.get(level).createTransformedShape(toPixels), colour, 1);
        }
        figure.colourBar(colours, bar, false);
        return this;
    }

    MapFigure mesh(int opacity) {
        List<Path2D> lines = new ArrayList<>();
        for (int along = 0; along < 2; along++) {
            int count = sheet.grid().points(1 - along);
            double room = (along == 0 ? figure.frame().height : figure.frame().width)
                    * span(sheet, 1 - along).length()
                    / view.get(1 - along).length();
            int share = sheet.projection().shape() != Projection.Shape.FLAT
                            || (sheet.projection().mirrored() && along == 1)
                    ? 2
                    : 1;
            int every = (int) Math.ceil(share * count * PIXELS_A_LINE / room);
            for (int line = (count - 1) % every / 2; line < count; line += every) {
                lines.add(line(along, line));
                if (sheet.projection().mirrored())
                    lines.add(new Path2D.Double(line(along, line), AffineTransform.getScaleInstance(-1, 1)));
            }
        }
        for (Path2D line : lines) {
            Rectangle2D bounds = line.getBounds2D();
            for (double dx : periods(0, bounds.getMinX(), bounds.getMaxX())) {
                for (double dy : periods(1, bounds.getMinY(), bounds.getMaxY())) {
                    AffineTransform toPixels = figure.toPixels();
                    toPixels.translate(dx, dy);
                    figure.strokeAgainstColours(line.createTransformedShape(toPixels), opacity, 0.6);
                }
            }
        }
        return this;
    }

    Drawing finish(String title) {
        return figure.finish(title);
    }

    private double[] raster(Sheet field) {
        return field.raster(centres(0), centres(1));
    }

    private double[] centres(int axis) {
        return Places.centres(new Domain.Axis(
                axis == 0 ? figure.frame().width : figure.frame().height,
                view.get(axis).lower(),
                view.get(axis).upper(),
                false));
    }

    private Path2D line(int along, int line) {
        Domain.Axis axis = sheet.grid().axis(along);
        Path2D path = new Path2D.Double();
        for (int n = 0; n < axis.points() + (axis.periodic() ? 1 : 0); n++) {
            double[] place = along == 0 ? sheet.drawn(n, line) : sheet.drawn(line, n);
            if (n == 0) {
                path.moveTo(place[0], place[1]);
            } else {
                path.lineTo(place[0], place[1]);
            }
        }
        return path;
    }

    /** The shifts by whole periods that bring some of this stretch into the box. */
    private double[] periods(int a, double from, double to) {
        Domain.Axis axis = sheet.grid().axis(a);
        if (!axis.periodic() || sheet.projection().shape() != Projection.Shape.FLAT) {
            return new double[1];
        }
        return IntStream.rangeClosed((int) Math.ceil((axis.lower() - to) / axis.length()), (int)
                        Math.floor((axis.upper() - from) / axis.length()))
                .mapToDouble(n -> n * axis.length())
                .toArray();
    }
}
