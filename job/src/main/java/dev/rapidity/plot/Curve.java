package dev.rapidity.plot;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;

/** One line of a graph. It breaks where a value is not finite. */
final class Curve {
    /** Okabe and Ito's colours, which stay apart for the colour-blind. */
    private static final int[] COLOURS = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000};

    /** Java 2D fails on coordinates far beyond the image. */
    private static final double FARTHEST = 1e6;

    private final String name;
    private final double[] x;
    private final double[] y;

    Curve(String name, double[] x, double[] y) {
        this.name = name;
        this.x = x;
        this.y = y;
    }

    Span xSpan() {
        return Span.of(x);
    }

    Span ySpan() {
        return Span.of(y);
    }

    /** With a legend if there are several curves, and if {@code dotted} with a dot at each point. */
    static BufferedImage graph(List<Curve> curves, Scale horizontal, Scale vertical, boolean dotted, String title) {
        List<String> names = curves.stream().map(curve -> curve.name).toList();
        Figure figure = new Figure(horizontal, vertical, 860, 540, names.size() > 1 ? Figure.roomFor(names) : 40);
        for (int n = 0; n < curves.size(); n++) {
            Color colour = curves.size() <= COLOURS.length
                    ? new Color(COLOURS[n])
                    : ColourMap.LINES.colour(n / (curves.size() - 1.0));
            curves.get(n).draw(figure, colour, dotted);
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
            double height = Math.max(-FARTHEST, Math.min(FARTHEST, pixel[1]));
            boolean finite = Double.isFinite(y[n]);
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
        figure.stroke(line, colour, dotted ? 1 : 2.2);
    }
}
