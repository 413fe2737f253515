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

    void addAll(PointSet inSameBox) {
        members.or(inSameBox.members);
    }

    boolean isEmpty() {
        return members.isEmpty();
    }

    /** Each as a box of one point, x fastest. */
    List<Box> points() {
        return members.stream()
                .mapToObj(at -> Box.point(box.coordinate(at, 0), box.coordinate(at, 1), box.coordinate(at, 2)))
                .toList();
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
