package dev.rapidity.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/** An image with a frame for the data, and around it the title, the axes and a colour bar or a legend. */
final class Figure {
    static {
        // Else a DISPLAY that leads nowhere, as after ssh, would fail a picture that needs no screen.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    private static final Font TITLE = new Font(Font.SANS_SERIF, Font.PLAIN, 22);
    private static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 21);
    private static final Font TICK = new Font(Font.SANS_SERIF, Font.PLAIN, 17);
    private static final Color INK = new Color(0x222222);
    private static final int TOP = 52;
    private static final int BOTTOM = 72;
    private static final int LEGEND_ROW = 26;

    /** Bare servers have no fonts. Their pictures go without text. */
    private static final boolean HAS_FONTS = findFonts();

    private final BufferedImage image;
    private final Graphics2D pen;
    private final Rectangle frame;
    private final Scale horizontal;
    private final Scale vertical;

    /** The frame has the given size, and {@code side} pixels are left to its right. */
    Figure(Scale horizontal, Scale vertical, int width, int height, int side) {
        this.horizontal = horizontal;
        this.vertical = vertical;
        frame = new Rectangle(Math.max(100, roomFor(vertical, height)), TOP, width, height);
        image = new BufferedImage(frame.x + width + side, TOP + height + BOTTOM, BufferedImage.TYPE_INT_RGB);
        pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.setBackground(Color.WHITE);
        pen.clearRect(0, 0, image.getWidth(), image.getHeight());
    }

    static boolean hasFonts() {
        return HAS_FONTS;
    }

    /** The width of an upright axis's ticks and label. */
    static int roomFor(Scale scale, int height) {
        NumberAxis axis = uprightAxis(scale, height);
        double step = axis.getTickUnit().getSize();
        int widest = IntStream.rangeClosed(0, (int) (scale.span().length() / step))
                .mapToObj(n -> axis.getTickUnit()
                        .valueToString(step * (Math.ceil(scale.span().lower() / step) + n)))
                .mapToInt(text -> widthOf(text, TICK))
                .max()
                .orElse(0);
        return widest + 56;
    }

    /** The width of a legend of these names. */
    static int roomFor(List<String> names) {
        return 76 + names.stream().mapToInt(name -> widthOf(name, TICK)).max().orElse(0);
    }

    Rectangle frame() {
        return frame;
    }

    /** From the data's coordinates to pixels. */
    AffineTransform toPixels() {
        AffineTransform transform = AffineTransform.getTranslateInstance(frame.x, frame.getMaxY());
        transform.scale(
                frame.width / horizontal.span().length(),
                -frame.height / vertical.span().length());
        transform.translate(-horizontal.span().lower(), -vertical.span().lower());
        return transform;
    }

    /** Colours the frame's pixels, given from the lowest row up. Those that are NaN in the box's raster stay white. */
    void fill(double[] raster, double[] box, ColourMap colours, Span span) {
        int[] row = new int[frame.width];
        for (int y = 0; y < frame.height; y++) {
            for (int x = 0; x < frame.width; x++) {
                int at = x + y * frame.width;
                row[x] = at < box.length && Double.isNaN(box[at])
                        ? Color.WHITE.getRGB()
                        : colours.rgb(span.fraction(raster[at]));
            }
            image.getRaster().setDataElements(frame.x, frame.y + frame.height - 1 - y, frame.width, 1, row);
        }
    }

    /** Draws a shape, given in pixels, as far as it lies in the frame. */
    void stroke(Shape shape, Color colour, double width) {
        pen.setClip(frame);
        pen.setColor(colour);
        pen.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        pen.draw(shape);
        pen.setClip(null);
    }

    void colourBar(ColourMap colours, Scale scale) {
        Rectangle bar = new Rectangle(frame.x + frame.width + 20, frame.y, 22, frame.height);
        for (int y = 0; y < bar.height; y++) {
            pen.setColor(colours.colour(1 - (y + 0.5) / bar.height));
            pen.fillRect(bar.x, bar.y + y, bar.width, 1);
        }
        outline(bar);
        draw(uprightAxis(scale, bar.height), bar, RectangleEdge.RIGHT, bar.getMaxX());
    }

    void legendEntry(int row, String name, Color colour) {
        int x = frame.x + frame.width + 18;
        int y = frame.y + 14 + row * LEGEND_ROW;
        pen.setColor(colour);
        pen.fillRect(x, y - 2, 30, 4);
        write(name, TICK, x + 38, y + 6);
    }

    BufferedImage finish(String title) {
        outline(frame);
        double tickWidth = Math.max(64, roomFor(horizontal, frame.width) - 36);
        draw(horizontal.axis(Math.min(10, frame.width / tickWidth)), frame, RectangleEdge.BOTTOM, frame.getMaxY());
        draw(uprightAxis(vertical, frame.height), frame, RectangleEdge.LEFT, frame.x);
        float shrink = Math.min(1, (image.getWidth() - 16f) / Math.max(1, widthOf(title, TITLE)));
        Font font = TITLE.deriveFont(shrink * TITLE.getSize2D());
        int width = widthOf(title, font);
        int centred = frame.x + (frame.width - width) / 2;
        write(title, font, Math.max(8, Math.min(centred, image.getWidth() - 8 - width)), TOP - 17);
        pen.dispose();
        return image;
    }

    /** Side by side, or one above the other. */
    static BufferedImage joined(BufferedImage first, BufferedImage second, boolean stacked) {
        int x = stacked ? 0 : first.getWidth();
        int y = stacked ? first.getHeight() : 0;
        BufferedImage both = new BufferedImage(
                Math.max(first.getWidth(), x + second.getWidth()),
                Math.max(first.getHeight(), y + second.getHeight()),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = both.createGraphics();
        pen.setBackground(Color.WHITE);
        pen.clearRect(0, 0, both.getWidth(), both.getHeight());
        pen.drawImage(first, 0, 0, null);
        pen.drawImage(second, x, y, null);
        pen.dispose();
        return both;
    }

    private static NumberAxis uprightAxis(Scale scale, int height) {
        return scale.axis(Math.min(10, height / 48.0));
    }

    private void outline(Rectangle box) {
        pen.setColor(INK);
        pen.setStroke(new BasicStroke(1.2f));
        pen.draw(box);
    }

    private void draw(NumberAxis axis, Rectangle box, RectangleEdge edge, double position) {
        if (HAS_FONTS) {
            axis.setAxisLineVisible(false);
            axis.setLabelFont(LABEL);
            axis.setLabelPaint(INK);
            axis.setLabelInsets(new RectangleInsets(5, 5, 5, 5));
            axis.setTickLabelFont(TICK);
            axis.setTickLabelPaint(INK);
            axis.setTickLabelInsets(new RectangleInsets(9, 10, 2, 10));
            axis.setTickMarkPaint(INK);
            axis.setTickMarkOutsideLength(6);
            axis.draw(pen, position, box, box, edge, null);
        }
    }

    private void write(String text, Font font, int x, int y) {
        if (HAS_FONTS) {
            pen.setColor(INK);
            pen.setFont(font);
            pen.drawString(text, x, y);
        }
    }

    private static int widthOf(String text, Font font) {
        return HAS_FONTS ? measured(text, font) : 0;
    }

    private static int measured(String text, Font font) {
        return (int) font.getStringBounds(text, new FontRenderContext(null, true, false))
                .getWidth();
    }

    private static boolean findFonts() {
        try {
            return measured("x", TICK) > 0;
        } catch (RuntimeException | InternalError | LinkageError missing) {
            return false;
        }
    }
}
