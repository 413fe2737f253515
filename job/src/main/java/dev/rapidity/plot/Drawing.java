package dev.rapidity.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Consumer;

/** A finished picture, which can be painted as pixels or as shapes. */
record Drawing(int width, int height, List<Consumer<Graphics2D>> strokes) {
    void paint(Graphics2D pen) {
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        strokes.forEach(stroke -> stroke.accept(pen));
    }

    BufferedImage image() {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = image.createGraphics();
        pen.setBackground(Color.WHITE);
        pen.clearRect(0, 0, width, height);
        paint(pen);
        pen.dispose();
        return image;
    }

    /** With another to its right, or below it. */
    Drawing joined(Drawing next, boolean below) {
        int x = below ? 0 : width;
        int y = below ? height : 0;
        return new Drawing(
                Math.max(width, x + next.width),
                Math.max(height, y + next.height),
                List.of(this::paint, pen -> pen.translate(x, y), next::paint));
    }
}
