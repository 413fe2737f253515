package dev.rapidity.kernels.mesh;

import static dev.rapidity.kernels.lanes.Real.ZERO;

import dev.rapidity.kernels.block.Factor;
import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.kernels.boundary.Side;
import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.physics.FourVector;
import dev.rapidity.kernels.physics.Vec3;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The metrics of a displaced mesh. The area across the axis j is f_j(q_j) dP dQ, where P and Q are integrals along the
 * other two coordinates: for a cylinder's z they are φ and r²/2. The scheme's dP dQ is the curl of the potential
 * P̃ dQ₀ − Q̃ dP, where ₀ marks the mesh at rest and ˜ the change from it. So it meets the surface laws exactly, and
 * its round-off does not grow with the coordinates.
 */
final class MovingMetrics implements Metrics {

    private final Cells cells;
    private final Geometry geometry;
    private final Vec3 resting;
    private final Vec3 d;
    private final Map<Strip, Real> changes = new HashMap<>();
    private final Map<Strip, Real> widths = new HashMap<>();
    private final Map<Strip, Real> values = new HashMap<>();
    private final List<FourVector> normals;

    /** A factor along an axis. */
    private record Strip(int axis, Factor factor) {}

    MovingMetrics(Cells cells, Vec3 displacement, Vec3 velocity) {

        this.cells = cells;
        geometry = cells.grid.geometry();
        resting = Vec3.of(axis -> cells.coordinate(axis).real());
        d = Pass.store(displacement::map);
        List<Vec3> potentials = IntStream.range(0, 3).mapToObj(this::potential).toList();
        Vec3 physical = physical(velocity);
        normals = IntStream.range(0, cells.grid.dimensions())
                .mapToObj(k -> curl(k, potentials, physical))
                .toList();
    }

    /** P̃ */
    private Real change(Strip strip) {
        return changes.computeIfAbsent(
                strip,
                s -> d.get(s.axis).isZero() ? ZERO : Pass.store(s.factor.integral(resting.get(s.axis), d.get(s.axis))));
    }

    /** δ_k P₀ */
    private Real width(Strip strip, int k) {
        return k != strip.axis
                ? ZERO
                : widths.computeIfAbsent(
                        strip, s -> cells.width(s.axis, s.factor).real());
    }

    /** δ_k P */
    private Real tangent(Strip strip, int k) {
        return difference(change(strip), k, side -> k == strip.axis && cells.isAxis(side))
                .add(width(strip, k));
    }

    private Real value(int axis, Factor factor) {
        return values.computeIfAbsent(new Strip(axis, factor), s -> factor.value(position(axis)));
    }

    /** P of the component j if {@code next} is 1, and Q if it is 2. */
    private Strip strip(int j, int next) {
        return new Strip((j + next) % 3, geometry.area(j, (j + next) % 3));
    }

    /** Component m of the three potentials. */
    private Vec3 potential(int m) {
        Vec3 potential = Vec3.of(j -> change(strip(j, 1))
                .mul(width(strip(j, 2), m))
                .sub(change(strip(j, 2)).mul(tangent(strip(j, 1), m))));
        return Pass.store(potential::map);
    }

    private FourVector curl(int k, List<Vec3> potentials, Vec3 velocity) {
        int l = (k + 1) % 3;
        int m = (k + 2) % 3;
        Vec3 n = Vec3.of(j -> difference(potentials.get(m).get(j), l, side -> l != j && cells.isAxis(side))
                .sub(difference(potentials.get(l).get(j), m, side -> m != j && cells.isAxis(side)))
                .add(width(strip(j, 1), l).mul(width(strip(j, 2), m)))
                .mul(value(j, geometry.area(j, j))));
        return Pass.store(new FourVector(n.dot(velocity).neg(), n)::map);
    }

    /** δ_k of a quantity that vanishes on some sides. */
    private Real difference(Real a, int k, Predicate<Side> vanishes) {
        Real open = cells.off(k, vanishes);
        if (open.isConstant() || a.isZero()) return cells.stencil.difference(a, k);
        Real face = Pass.store(cells.stencil.interpolate(a, k).mul(open));
        return face.sub(face.shift(k, -1));
    }

    @Override
    public FourVector normal(int axis) {
        return normals.get(axis);
    }

    @Override
    public double area(int axis) {
        return 1;
    }

    @Override
    public Real geometricVolume() {
        IntFunction<Vec3> edge = k -> Vec3.of(j -> difference(
                        change(new Strip(j, geometry.volume(j))), k, side -> j == k && cells.boundsTheVolume(side))
                .add(j == k ? cells.extent(j).real() : ZERO));
        return edge.apply(0).dot(edge.apply(1).cross(edge.apply(2)));
    }

    @Override
    public Real volumeRate() {
        Real rate = ZERO;
        for (int k = 0; k < normals.size(); k++)
            rate = rate.sub(difference(normal(k).t(), k, cells.boundaries::isShut));
        return rate;
    }

    @Override
    public Real divergence(int component) {
        Real sum = ZERO;
        for (int k = 0; k < normals.size(); k++)
            sum = sum.add(difference(normal(k).space().get(component), k, cells::isAxis));
        return sum;
    }

    @Override
    public Real position(int axis) {
        return resting.get(axis).add(d.get(axis));
    }

    @Override
    public Real scale(int j) {
        return value(0, geometry.scale(j, 0)).mul(value(1, geometry.scale(j, 1)));
    }
}
