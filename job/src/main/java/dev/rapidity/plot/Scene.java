package dev.rapidity.plot;

import java.util.List;
import java.util.function.Function;

/** A picture whose data are read and whose ranges are still open, so that the frames of a film can share them. */
record Scene(List<Span> found, Function<List<Span>, Drawing> painter) {
    Drawing paint() {
        return painter.apply(found);
    }
}
