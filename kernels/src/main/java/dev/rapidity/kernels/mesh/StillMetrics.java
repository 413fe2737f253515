package dev.rapidity.kernels.mesh;

import static dev.rapidity.kernels.lanes.Real.ONE;
import static dev.rapidity.kernels.lanes.Real.ZERO;

import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.physics.FourVector;
import dev.rapidity.kernels.physics.Vec3;
import java.util.List;
import java.util.stream.IntStream;

/** The metrics of a mesh at rest. Its normals lie along the axes, and each is a product of three tables. */
final class StillMetrics implements Metrics {
    private final Cells cells;
    private final Geometry geometry;
    private final List<Real> areas;
    private final Real volume;

    StillMetrics(Cells cells) {
        this.cells = cells;
        geometry = cells.grid.geometry();
        areas = IntStream.range(0, cells.grid.dimensions())
                .mapToObj(k -> across(k, cells.value(k, geometry.area(k, k))))
                .toList();
        volume = cells.volume().real();
    }

    private Real across(int k, Profile along) {
        return Profile.product(axis -> axis == k ? along : cells.width(axis, geometry.area(k, axis)))
                .real();
    }

    @Override
    public FourVector normal(int axis) {
        Real area = areas.get(axis);
        return new FourVector(ZERO, Vec3.unit(axis).mul(area.isConstant() ? ONE : area));
    }

    @Override
    public double area(int axis) {
        return areas.get(axis).isConstant() ? areas.get(axis).constant() : 1;
    }

    @Override
    public Real geometricVolume() {
        return volume;
    }

    @Override
    public Real volumeRate() {
        return ZERO;
    }

    @Override
    public Real divergence(int component) {
        return across(component, cells.slope(component, geometry.area(component, component)));
    }

    @Override
    public Real position(int axis) {
        return cells.coordinate(axis).real();
    }

    @Override
    public Real scale(int j) {
        return Profile.product(axis -> cells.value(axis, geometry.scale(j, axis)))
                .real();
    }
}
