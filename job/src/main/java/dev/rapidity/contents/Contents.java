package dev.rapidity.contents;

import dev.rapidity.kernels.block.Geometry;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.physics.Conserved;
import dev.rapidity.kernels.physics.Gas;
import dev.rapidity.kernels.physics.Primitive;
import dev.rapidity.kernels.physics.Vec3;
import dev.rapidity.kernels.scheme.Discretisation;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The columns of a run's snapshots, and what it takes to read them. */
public record Contents(Geometry geometry, Gas gas, List<String> tracers) implements Serializable {
    public static Contents of(Discretisation method) {
        return new Contents(
                method.grid().geometry(), method.gas(), method.columns().tracers());
    }

    /** In the stored order. */
    public List<String> labels() {
        return Stream.of(
                        geometry.axes(),
                        List.of("volume", "rho"),
                        geometry.components("v"),
                        List.of("p"),
                        geometry.components("b"),
                        tracers)
                .flatMap(List::stream)
                .toList();
    }

    public List<String> labels(List<Column> columns) {
        return columns.stream().map(this::label).toList();
    }

    public String label(Column column) {
        return labels().get(column.index());
    }

    public List<Column> all() {
        return Column.range(0, labels().size());
    }

    /** The flow, then the tracers. */
    public List<Column> state() {
        return Column.range(Column.RHO.index(), labels().size());
    }

    public List<Column> tracerColumns() {
        return state().subList(Column.FLOW.size(), state().size());
    }

    /** D and E of the {@link Column#FLOW} that starts at {@code state[at]}. */
    public double[] massAndEnergy(double[] state, int at) {
        List<Real> flow = Arrays.stream(state, at, at + Column.FLOW.size())
                .mapToObj(Real::of)
                .toList();
        Primitive slow = Primitive.of(flow);
        Vec3 u = slow.u().mul(Real.ONE.sub(slow.u().squared()).sqrt().inverse());
        Conserved conserved = new Primitive(slow.rho(), u, slow.p(), slow.field()).conserved(gas);
        return new double[] {conserved.mass().constant(), conserved.energy().constant()};
    }
}
