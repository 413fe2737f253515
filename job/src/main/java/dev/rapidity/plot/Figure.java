package dev.rapidity.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;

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

    private final List<Consumer<Graphics2D>> strokes = new ArrayList<>();
    private final int side;
    private final Rectangle frame;
    private final Scale horizontal;
    private final Scale vertical;
    private @Nullable BufferedImage colours;

    /** What the labels of colour bars leave for the title. */
    private int titleStart = 8;

    private int titleEnd;

    /** The frame has the given size. So many pixels are left beyond its upright axis, and to its right. */
    Figure(Scale horizontal, Scale vertical, int width, int height, int left, int side) {
        this.horizontal = horizontal;
        this.vertical = vertical;
        this.side = side;
        frame = new Rectangle(left + Math.max(100, roomFor(vertical, height)), TOP, width, height);
        titleEnd = frame.x + width + side - 8;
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

    /** The width of a colour bar with its ticks and label. */
    static int roomForBar(Scale scale, int height) {
        return isShort(scale)
                ? Math.max(14 + roomFor(scale, height), 32 + widthOf(scale.label(), LABEL))
                : 44 + roomFor(scale, height);
    }

    /** A short label stands above its bar: turned, a ρ reads as a d. */
    private static boolean isShort(Scale scale) {
        return widthOf(scale.label(), LABEL) < 130;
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

    /** Colours the frame's pixels, which count from the lowest row up. */
    void fill(IntUnaryOperator rgb) {
        BufferedImage image = new BufferedImage(frame.width, frame.height, BufferedImage.TYPE_INT_RGB);
        int[] row = new int[frame.width];
        for (int y = 0; y < frame.height; y++) {
            for (int x = 0; x < frame.width; x++) row[x] = rgb.applyAsInt(x + y * frame.width);
            image.getRaster().setDataElements(0, frame.height - 1 - y, frame.width, 1, row);
        }
        colours = image;
        strokes.add(pen -> pen.drawImage(image, frame.x, frame.y, null));
    }

    /** Draws a shape, given in pixels, as far as it lies in the frame. */
    void stroke(Shape shape, Color colour, double width) {
        strokes.add(pen -> {
            pen.setClip(frame);
            pen.setColor(colour);
            pen.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            pen.draw(shape);
            pen.setClip(null);
        });
    }

    /** Likewise straight pieces, each white or black as the colour beneath it needs. */
    void strokeAgainstColours(Shape lines, int opacity, double width) {
        List<Path2D> paths = List.of(new Path2D.Double(), new Path2D.Double());
        double[] from = new double[2];
        double[] to = new double[6];
        int before = -1;
        for (PathIterator piece = lines.getPathIterator(null); !piece.isDone(); piece.next()) {
            int shade = piece.currentSegment(to) == PathIterator.SEG_MOVETO
                    ? -1
                    : isDark((from[0] + to[0]) / 2, (from[1] + to[1]) / 2) ? 0 : 1;
            if (shade >= 0 && shade != before) paths.get(shade).moveTo(from[0], from[1]);
            if (shade >= 0) paths.get(shade).lineTo(to[0], to[1]);
            before = shade;
            System.arraycopy(to, 0, from, 0, 2);
        }
        stroke(paths.get(0), new Color(255, 255, 255, opacity), width);
        stroke(paths.get(1), new Color(0, 0, 0, opacity), width);
    }

    private boolean isDark(double x, double y) {
        if (colours == null || !frame.contains(x, y)) return false;
        Color colour = new Color(colours.getRGB((int) x - frame.x, (int) y - frame.y));
        return 0.3 * colour.getRed() + 0.59 * colour.getGreen() + 0.11 * colour.getBlue() < 135;
    }

    void colourBar(ColourMap map, Scale scale, boolean left) {
        Rectangle bar = new Rectangle(
                left ? frame.x - roomFor(vertical, frame.height) - 34 : frame.x + frame.width + 20,
                frame.y,
                22,
                frame.height);
        BufferedImage image = new BufferedImage(bar.width, bar.height, BufferedImage.TYPE_INT_RGB);
        for (int n = 0; n < bar.width * bar.height; n++) {
            int y = n / bar.width;
            image.setRGB(n % bar.width, y, map.rgb(1 - (y + 0.5) / bar.height));
        }
        strokes.add(pen -> pen.drawImage(image, bar.x, bar.y, null));
        outline(bar);
        NumberAxis axis = uprightAxis(scale, bar.height);
        if (!left) axis.setLabelAngle(Math.PI);
        if (isShort(scale)) {
            axis.setLabel(null);
            write(scale.label(), LABEL, left ? bar.x + bar.width - widthOf(scale.label(), LABEL) : bar.x, TOP - 17);
            if (left) titleStart = bar.x + bar.width + 20;
            else titleEnd = bar.x - 20;
        }
        draw(axis, bar, left ? RectangleEdge.LEFT : RectangleEdge.RIGHT, left ? bar.x : bar.getMaxX());
    }

    void legendEntry(int row, String name, Color colour) {
        int x = frame.x + frame.width + 18;
        int y = frame.y + 14 + row * LEGEND_ROW;
        strokes.add(pen -> {
            pen.setColor(colour);
            pen.fillRect(x, y - 2, 30, 4);
        });
        write(name, TICK, x + 38, y + 6);
    }

    Drawing finish(String title) {
        outline(frame);
        double tickWidth = Math.max(64, roomFor(horizontal, frame.width) - 36);
        draw(horizontal.axis(Math.min(10, frame.width / tickWidth)), frame, RectangleEdge.BOTTOM, frame.getMaxY());
        NumberAxis upright = uprightAxis(vertical, frame.height);
        if (vertical.label().length() == 1) upright.setLabelAngle(Math.PI / 2);
        draw(upright, frame, RectangleEdge.LEFT, frame.x);
        float shrink = Math.min(1, (float) (titleEnd - titleStart) / Math.max(1, widthOf(title, TITLE)));
        Font font = TITLE.deriveFont(shrink * TITLE.getSize2D());
        int width = widthOf(title, font);
        int centred = frame.x + (frame.width - width) / 2;
        write(title, font, Math.max(titleStart, Math.min(centred, titleEnd - width)), TOP - 17);
        return new Drawing(frame.x + frame.width + side, TOP + frame.height + BOTTOM, strokes);
    }

    private static NumberAxis uprightAxis(Scale scale, int height) {
        return scale.axis(Math.min(10, height / 48.0));
    }

    private void outline(Rectangle box) {
        strokes.add(pen -> {
            pen.setColor(INK);
            pen.setStroke(new BasicStroke(1.2f));
            pen.draw(box);
        });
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
            strokes.add(pen -> axis.draw(pen, position, box, box, edge, null));
        }
    }

    private void write(String text, Font font, int x, int y) {
        if (HAS_FONTS) {
            strokes.add(pen -> {
                pen.setColor(INK);
                pen.setFont(font);
                pen.drawString(text, x, y);
            });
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
