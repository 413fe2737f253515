package dev.rapidity.plot;

import dev.rapidity.sampling.Projection;
import dev.rapidity.sampling.Sheet;
import dev.rapidity.store.Domain;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A plane of a run, seen from above, with equal scales on both axes. */
final class MapFigure {
    /** A box that is thinner than this is stretched. */
    private static final int THINNEST = 120;

    /** Mesh lines that would lie closer on average are left out evenly. */
    private static final double PIXELS_A_LINE = 3.5;

    private final Sheet sheet;
    private final Figure figure;

    /** A square box gets {@code size} pixels a side. The bar is the scale of the colours to come, if any. */
    MapFigure(Sheet sheet, int size, @Nullable Scale bar) {
        this.sheet = sheet;
        Span x = span(sheet, 0);
        Span y = span(sheet, 1);
        double pixels = Math.min(1.5 * size / x.length(), size / y.length());
        int width = (int) Math.max(THINNEST, Math.round(pixels * x.length()));
        int height = (int) Math.max(THINNEST, Math.round(pixels * y.length()));
        figure = new Figure(
                new Scale(sheet.projection().names().get(0), x),
                new Scale(sheet.projection().names().get(1), y),
                width,
                height,
                bar == null ? 36 : 44 + Figure.roomFor(bar, height));
    }

    static Span span(Sheet sheet, int axis) {
        DoubleSummaryStatistics extent = sheet.projection().extent(sheet.grid(), axis);
        return new Span(extent.getMin(), extent.getMax());
    }

    MapFigure colours(ColourMap colours, Scale bar) {
        boolean wedge = sheet.projection().shape() != Projection.Shape.FLAT;
        figure.fill(
                raster(),
                wedge ? sheet.map(value -> 0).raster(figure.frame().width, figure.frame().height) : new double[0],
                colours,
                bar.span());
        figure.colourBar(colours, bar);
        return this;
    }

    MapFigure contours(int levels, Scale bar) {
        Rectangle frame = figure.frame();
        AffineTransform toPixels = new AffineTransform(1, 0, 0, -1, frame.x + 0.5, frame.getMaxY() - 0.5);
        List<Path2D.Double> paths = Contours.trace(raster(), frame.width, bar.span(), levels);
        for (int level = 0; level < levels; level++) {
            Color colour = ColourMap.LINES.colour(Contours.fraction(level, levels));
            figure.stroke(paths.get(level).createTransformedShape(toPixels), colour, 1);
        }
        figure.colourBar(ColourMap.LINES, bar);
        return this;
    }

    MapFigure mesh(Color colour) {
        List<Path2D> lines = new ArrayList<>();
        for (int along = 0; along < 2; along++) {
            int count = sheet.grid().points(1 - along);
            int room = along == 0 ? figure.frame().height : figure.frame().width;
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
                    figure.stroke(line.createTransformedShape(toPixels), colour, 0.6);
                }
            }
        }
        return this;
    }

    BufferedImage finish(String title) {
        return figure.finish(title);
    }

    private double[] raster() {
        return sheet.raster(figure.frame().width, figure.frame().height);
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
