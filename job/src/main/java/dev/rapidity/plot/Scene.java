package dev.rapidity.plot;

import java.awt.image.BufferedImage;
import java.util.function.Function;

/** A picture whose data are read and whose range is still open, so that the frames of a film can share one. */
record Scene(Span found, Function<Span, BufferedImage> painter) {
    BufferedImage paint() {
        return painter.apply(found);
    }
}
