package dev.rapidity.kernels.boundary;

import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Source;
import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Pipeline;
import dev.rapidity.kernels.lanes.Plane;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.physics.Primitive;
import dev.rapidity.kernels.physics.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The columns that one pipeline reads, each continued beyond the domain in its own way. */
public final class Inputs {
    /** Of (ρ, u, p, B), the axis along which each is a component. */
    private static final List<Integer> COMPONENT = List.of(Ghosts.SCALAR, 0, 1, 2, Ghosts.SCALAR, 0, 1, 2);

    private static final Source CLOSED = (column, lower, upper, into, at, rowStride, planeStride) -> {
        throw new IllegalStateException("No source is open for " + column);
    };

    private record Use(String column, Pass pass) {}

    private final Boundaries boundaries;
    private final Columns columns;
    private final Ghosts meshGhosts;
    private final List<Use> uses = new ArrayList<>();
    private Source source = CLOSED;
    private double time;
    private double moved;

    public Inputs(Boundaries boundaries, Columns columns) {
        this.boundaries = boundaries;
        this.columns = columns;
        this.meshGhosts = new Ghosts(boundaries, true);
    }

    /** Reads from this source, whose points have made the fraction {@code moved} of their move by this time. */
    public void open(Source source, double time, double moved) {
        this.source = source;
        this.time = time;
        this.moved = moved;
    }

    /** Lets go of the source, which may hold a whole tile. */
    public void close() {
        source = CLOSED;
    }

    /** A column, mirrored in every face. */
    public Real scalar(String column) {
        return mirrored(column, Ghosts.SCALAR);
    }

    /** A vector with so many components, mirrored in every face: points then slide along it. */
    public Vec3 vector(List<String> components) {
        return Vec3.of(axis -> axis < components.size() ? mirrored(components.get(axis), axis) : Real.ZERO);
    }

    private Real mirrored(String column, int component) {
        Pass pass = Pass.input(1, plane -> meshGhosts.fill(source, column, component, plane, 0));
        uses.add(new Use(column, pass));
        return pass.results().get(0);
    }

    /** The state with every column mirrored as a scalar. Only the columns in use are read. */
    public Primitive mirroredState() {
        return Primitive.of(columns.all(n -> scalar(columns.primitive().get(n)), Real.ZERO));
    }

    /** The state under the boundary conditions. */
    public Primitive state(Inflow inflow) {
        List<String> names = columns.primitive();
        List<Integer> components = columns.present(COMPONENT);
        Ghosts ghosts = new Ghosts(boundaries, false);
        boolean flowsIn = boundaries.faces().contains(BoundaryKind.INFLOW);
        InflowGhosts inflowGhosts = new InflowGhosts(boundaries, columns, inflow);
        Pass pass = Pass.input(names.size(), (Plane plane) -> {
            for (int n = 0; n < names.size(); n++) ghosts.fill(source, names.get(n), components.get(n), plane, n);
            if (flowsIn) inflowGhosts.fill(source, plane, time, moved);
        });
        names.forEach(name -> uses.add(new Use(name, pass)));
        if (flowsIn) columns.displacement().forEach(name -> uses.add(new Use(name, pass)));
        return Primitive.of(columns.all(pass.results()::get, Real.ZERO));
    }

    /** How far beyond a box a pipeline reads each column that it needs there. */
    public Map<String, Integer> halo(Pipeline pipeline, int extraLayers) {
        Map<String, Integer> halo = new TreeMap<>();
        for (Use use : uses) {
            int depth = pipeline.depth(use.pass());
            if (depth >= 0 && depth + extraLayers > 0) halo.merge(use.column(), depth + extraLayers, Math::max);
        }
        return halo;
    }
}
