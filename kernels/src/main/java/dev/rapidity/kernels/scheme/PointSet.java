package dev.rapidity.kernels.scheme;

import dev.rapidity.kernels.block.Block;
import dev.rapidity.kernels.lanes.Box;
import dev.rapidity.kernels.lanes.Plane;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Some of the points of a box; as a rule, none. */
final class PointSet {
    private final BitSet members = new BitSet();
    private Box box = Block.EMPTY.box();

    void clear(Box box) {
        this.box = box;
        members.clear();
    }

    void add(int i, int j, int k) {
        members.set(box.index(i, j, k));
    }

    void remove(Box part) {
        for (int k = part.z0(); k < part.z1() && !isEmpty(); k++) {
            for (int j = part.y0(); j < part.y1(); j++)
                members.clear(box.index(part.x0(), j, k), box.index(part.x1(), j, k));
        }
    }

    boolean contains(int i, int j, int k) {
        return members.get(box.index(i, j, k));
    }

    int size() {
        return members.cardinality();
    }

    /** Adds the points of a plane where a field is not 0, as far as they lie in this set's box. */
    void addMarked(Plane plane, int field) {
        for (int j = plane.y0(); j < plane.y1(); j++) {
            for (int i = plane.x0(); (i = plane.nextNonZero(field, i, j)) < plane.x1(); i++) {
                if (box.contains(i, j, plane.z())) add(i, j, plane.z());
            }
        }
    }

    /** The smallest box that holds them all. */
    Box hull() {
        int width = box.length(0);
        Box hull = point(members.nextSetBit(0));
        for (int at = members.nextSetBit(0); at >= 0; at = members.nextSetBit((at / width + 1) * width)) {
            hull = hull.hull(point(at)).hull(point(members.previousSetBit((at / width + 1) * width - 1)));
        }
        return hull;
    }

    private Box point(int at) {
        return Box.point(box.coordinate(at, 0), box.coordinate(at, 1), box.coordinate(at, 2));
    }

    void addAll(PointSet inSameBox) {
        members.or(inSameBox.members);
    }

    boolean isEmpty() {
        return members.isEmpty();
    }

    /** Each as a box of one point, x fastest. */
    List<Box> points() {
        return members.stream().mapToObj(this::point).toList();
    }

    /** Sets a plane's field to 1 at these points and to 0 elsewhere. */
    void paint(Plane plane) {
        Arrays.fill(plane.memory(), plane.at(0, plane.x0(), plane.y0()), plane.at(0, plane.x1(), plane.y1() - 1), 0);
        for (int j = plane.y0(); j < plane.y1() && !isEmpty(); j++) {
            for (int i = plane.x0(); i < plane.x1(); i++) {
                if (box.contains(i, j, plane.z()) && members.get(box.index(i, j, plane.z()))) {
                    plane.memory()[plane.at(0, i, j)] = 1;
                }
            }
        }
    }
}
