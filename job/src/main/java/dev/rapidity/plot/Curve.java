package dev.rapidity.plot;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.stream.IntStream;

/** One line of a graph. It breaks where a value is not finite. */
final class Curve {
    /** Okabe and Ito's colours, which stay apart for the colour-blind. */
    private static final int[] COLOURS = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000};

    /** Java 2D fails on coordinates far beyond the image. */
    private static final double FARTHEST = 1e6;

    private final String name;
    private final double[] x;
    private final double[] y;
    private final boolean reference;

    Curve(String name, double[] x, double[] y) {
        this(name, x, y, false);
    }

    /** A reference is drawn thin and black, over the runs. */
    Curve(String name, double[] x, double[] y, boolean reference) {
        this.reference = reference;
        this.name = name;
        this.x = x;
        this.y = y;
    }

    Span xSpan() {
        return Span.of(x);
    }

    /** Of the points within a stretch. */
    Span ySpan(Span across) {
        return Span.of(IntStream.range(0, x.length)
                .filter(n -> across.lower() <= x[n] && x[n] <= across.upper())
                .mapToDouble(n -> y[n])
                .toArray());
    }

    /** With a legend if there are several curves, and if {@code dotted} with a dot at each point. */
    static Drawing graph(List<Curve> curves, Scale horizontal, Scale vertical, boolean dotted, String title) {
        List<String> names = curves.stream().map(curve -> curve.name).toList();
        Figure figure = new Figure(horizontal, vertical, 860, 540, 0, names.size() > 1 ? Figure.roomFor(names) : 40);
        for (int n = 0; n < curves.size(); n++) {
            Color colour = curves.get(n).reference
                    ? new Color(curves.get(n - 1).reference ? 0x888888 : 0)
                    : curves.size() <= COLOURS.length
                            ? new Color(COLOURS[n])
                            : ColourMap.LINES.colour(n / (curves.size() - 1.0));
            curves.get(n).draw(figure, colour, dotted && !curves.get(n).reference);
            if (curves.size() > 1) {
                figure.legendEntry(n, names.get(n), colour);
            }
        }
        return figure.finish(title);
    }

    private void draw(Figure figure, Color colour, boolean dotted) {
        AffineTransform toPixels = figure.toPixels();
        Path2D line = new Path2D.Double();
        boolean joined = false;
        for (int n = 0; n < x.length; n++) {
            double[] pixel = {x[n], y[n]};
            toPixels.transform(pixel, 0, pixel, 0, 1);
            pixel[0] = Math.max(-FARTHEST, Math.min(FARTHEST, pixel[0]));
            double height = Math.max(-FARTHEST, Math.min(FARTHEST, pixel[1]));
            boolean finite = Double.isFinite(x[n] + y[n]);
            if (finite && joined) {
                line.lineTo(pixel[0], height);
            } else if (finite) {
                line.moveTo(pixel[0], height);
            }
            if (finite && (dotted || x.length == 1)) {
                figure.stroke(new Ellipse2D.Double(pixel[0] - 1.5, height - 1.5, 3, 3), colour, 3);
            }
            joined = finite;
        }
        figure.stroke(line, colour, dotted ? 1 : reference ? 1.2 : 2.2);
    }
}
