package dev.rapidity.kernels.boundary;

import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.kernels.block.Parity;

/** What lies beyond one face of the domain. */
public enum BoundaryKind {
    /** The nearest point's state. */
    OUTFLOW,
    /** The other end of the domain. */
    PERIODIC,
    /** A conducting wall: the mirror image, with the normal velocity and field reversed. */
    REFLECT,
    /** A given state, and another kind where none is given. */
    INFLOW,
    /** The nearest point's state, but with a normal velocity that points out. No mass enters. */
    DIODE,
    /** The mirror image, with the normal velocity and the tangential field reversed. */
    EQUATOR,
    /** Where r or sin θ is 0: the flow on the other side, with the normal and the φ components reversed. */
    AXIS;

    public boolean isMirror() {
        return this == REFLECT || this == EQUATOR || this == AXIS;
    }

    public boolean isOpen() {
        return this == OUTFLOW || this == DIODE;
    }

    /** Whether a face of this kind across an axis changes a column's sign. */
    public boolean reverses(Parity column, int axis, Geometry geometry) {
        if (this == AXIS) return column.axis() == axis || column.axis() == geometry.azimuth();
        return isMirror() && (column.axis() == axis) != (this == EQUATOR && column.magnetic());
    }
}
