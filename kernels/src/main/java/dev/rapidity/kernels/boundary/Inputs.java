package dev.rapidity.kernels.boundary;

import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Corners;
import dev.rapidity.kernels.block.Parity;
import dev.rapidity.kernels.block.Source;
import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Pipeline;
import dev.rapidity.kernels.lanes.Plane;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.physics.Primitive;
import dev.rapidity.kernels.physics.Vec3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The columns that one pipeline reads, each continued beyond the domain in its own way. */
public final class Inputs {

    private record Use(String column, Pass pass) {}

    private final Boundaries boundaries;
    private final Columns columns;
    private final Ghosts meshGhosts;
    private final List<Use> uses = new ArrayList<>();
    private final Map<String, Real> single = new HashMap<>();
    private final Map<String, Real> bounded = new HashMap<>();
    private final Reading reading = new Reading();
    private @Nullable Pass inflowPass;
    private @Nullable Nozzle nozzle;

    public Inputs(Boundaries boundaries, Columns columns) {
        this.boundaries = boundaries;
        this.columns = columns;
        this.meshGhosts = new Ghosts(boundaries, true);
    }

    /** Reads from this source, when a part of a stride has elapsed. */
    public void open(Source source, Stride stride, double elapsed) {
        reading.source = source;
        reading.turn++;
        reading.stride = stride;
        reading.elapsed = elapsed;
        reading.time = stride.time() + elapsed * stride.dt();
    }

    /** For formulas that read neither the time nor a place. */
    public void open(Source source) {
        open(source, Stride.still(0, Corners.AT_REST), 0);
    }

    public Positions positions() {
        return new Positions(boundaries, columns.movingAxes(), reading);
    }

    /** Lets go of the source, which may hold a whole tile. */
    public void close() {
        reading.source = Reading.CLOSED;
    }

    /** The source that is open. */
    public Source source() {
        return reading.source;
    }

    public Nozzle nozzle(Inflow inflow) {
        if (nozzle == null) nozzle = new Nozzle(boundaries, columns, inflow, reading);
        return nozzle;
    }

    /** A column, mirrored in every face. */
    public Real scalar(String column) {
        return mirrored(column, Parity.SCALAR);
    }

    /** A vector with so many components, mirrored in every face: points then slide along it. */
    public Vec3 vector(List<String> components) {
        return Vec3.of(
                axis -> axis < components.size() ? mirrored(components.get(axis), Parity.velocity(axis)) : Real.ZERO);
    }

    private Real mirrored(String column, Parity parity) {
        return single.computeIfAbsent(column, unused -> read(column, parity, meshGhosts));
    }

    private Real read(String column, Parity parity, Ghosts ghosts) {
        Pass pass = Pass.input(1, plane -> ghosts.fill(reading.source, column, parity, plane, 0));
        uses.add(new Use(column, pass));
        return pass.results().get(0);
    }

    /** A column that follows each face's kind, as the state does. */
    public Real underBoundaries(String column, Parity parity) {
        Ghosts ghosts = new Ghosts(boundaries, false);
        return single.computeIfAbsent(column, unused -> read(column, parity, ghosts));
    }

    /** The state with every column mirrored as a scalar. Only the columns in use are read. */
    public Primitive mirroredState() {
        return Primitive.of(columns.all(n -> scalar(columns.primitive().get(n)), Real.ZERO));
    }

    /** The state under the boundary conditions. */
    public Primitive state(Inflow inflow) {
        List<String> names = columns.primitive();
        List<Parity> parities = columns.parities();
        Ghosts ghosts = new Ghosts(boundaries, false);
        ColdOutflow coldOutflow = new ColdOutflow(boundaries, columns, reading);
        boolean flowsIn = boundaries.faces().contains(BoundaryKind.INFLOW);
        InflowGhosts inflowGhosts = new InflowGhosts(boundaries, columns, inflow, reading, nozzle(inflow));
        Pass pass = Pass.input(names.size(), (Plane plane) -> {
            for (int n = 0; n < names.size(); n++) ghosts.fill(reading.source, names.get(n), parities.get(n), plane, n);
            coldOutflow.fill(plane);
            if (flowsIn) inflowGhosts.fill(plane);
        });
        names.forEach(name -> uses.add(new Use(name, pass)));
        for (int n = 0; n < names.size(); n++)
            bounded.put(names.get(n), pass.results().get(n));
        if (flowsIn) inflowPass = pass;
        return Primitive.of(columns.all(pass.results()::get, Real.ZERO));
    }

    /** A column of the state that {@link #state} has read. */
    public Real value(String column) {
        return Objects.requireNonNull(bounded.get(column), column);
    }

    /** How far beyond a box a pipeline reads each column that it needs there. */
    public Map<String, Integer> halo(Pipeline pipeline, int extraLayers) {
        Map<String, Integer> halo = new TreeMap<>();
        for (Use use : uses) {
            int depth = pipeline.depth(use.pass());
            if (depth >= 0 && depth + extraLayers > 0) halo.merge(use.column(), depth + extraLayers, Math::max);
        }
        for (int axis = 0; inflowPass != null && axis < columns.movingAxes(); axis++) {
            int depth = pipeline.depth(inflowPass) + extraLayers + Nozzle.REACH;
            halo.merge(Columns.DISPLACEMENT.get(axis), depth, Math::max);
            halo.computeIfPresent(Columns.MOVE.get(axis), (column, before) -> Math.max(before, depth));
        }
        return halo;
    }

    /** The tracers of the state that {@link #state} has read. */
    public List<Real> tracers() {
        return columns.tracers().stream()
                .map(tracer -> value(Columns.share(tracer)))
                .toList();
    }
}
