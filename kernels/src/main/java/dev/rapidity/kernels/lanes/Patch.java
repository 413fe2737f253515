package dev.rapidity.kernels.lanes;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Formulas that replace a pass's values at a few points, which Java code chooses. It may set {@link Parameter}s anew
 * for each point. The other points cost nothing.
 *
 * @param formula the new values, from the old ones
 */
public record Patch(UnaryOperator<List<Real>> formula, Chooser chooser) {
    public interface Chooser {
        /** Applies the patch to some of the plane's points. In a rare pass, the plane's field 1 is the first of the values. */
        void choose(Plane plane, Plane.PointAction apply);
    }
}
