package dev.rapidity.kernels.physics;

import dev.rapidity.kernels.lanes.Real;
import java.util.ArrayList;
import java.util.List;

/** A unit normal and the unit tangents along which the flow has components: one for a planar flow, else two. */
public record Frame(Vec3 normal, List<Vec3> tangents) {
    /** The normal must not lie along z; a sweep puts its own axis first. */
    public static Frame of(Vec3 n, boolean planar) {
        Vec3 normal = n.direction();
        Vec3 first = n.onlyAxis() == 0
                ? Vec3.unit(1)
                : new Vec3(n.y().neg(), n.x(), Real.ZERO)
                        .mul(new Vec3(n.x(), n.y(), Real.ZERO).length().inverse());
        Vec3 second = n.z().isZero() ? Vec3.unit(2) : normal.cross(first);
        return new Frame(normal, planar ? List.of(first) : List.of(first, second));
    }

    /** The tangents, then the normal. */
    List<Vec3> axes() {
        List<Vec3> axes = new ArrayList<>(tangents);
        axes.add(normal);
        return axes;
    }
}
