package dev.rapidity.kernels.scheme;

import dev.rapidity.kernels.block.Block;
import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Source;
import dev.rapidity.kernels.boundary.Side;
import dev.rapidity.kernels.lanes.Backend;
import dev.rapidity.kernels.lanes.Box;
import dev.rapidity.kernels.mesh.Cells;
import dev.rapidity.kernels.physics.Repair;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One Runge-Kutta stage of a block, under the guard. Use it from one thread. */
public final class Stage {
    /** The size of the boxes that are updated again around a refused point. */
    private static final List<Integer> BRICK = List.of(32, 8, 8);

    private final Discretisation method;
    private final Update update;
    private final Cells cells;
    private final Map<String, String> currentOfStart;

    private final Forcing forcing;
    private final Backend backend;
    private final @Nullable Activity activity;
    private @Nullable Adiabat adiabat;
    private @Nullable Hold hold;
    private Supply supply = Supply.NONE;
    private long skipped;

    public Stage(Discretisation method, Forcing forcing, Backend backend) {
        this.method = method;
        this.forcing = forcing;
        this.backend = backend;
        cells = method.cells();
        update = new Update(method, forcing, backend);
        activity = Stillness.appliesTo(method, forcing) && method.scheme().guard() ? new Activity(method) : null;
        currentOfStart =
                remembered(method.columns()).stream().collect(Collectors.toMap(Stage::atStart, column -> column));
    }

    /** The columns that the later stages also need as they were at the start of the step. */
    public static List<String> remembered(Columns columns) {
        return Stream.concat(columns.evolved().stream(), Adiabat.AT_START.stream())
                .toList();
    }

    /** What the last run has put in by the end of its step. */
    public Supply supply() {
        return supply;
    }

    /** The points of its target that the last run has left out. */
    public long skipped() {
        return skipped;
    }

    /** The column in which the later stages find one of those. */
    public static String atStart(String column) {
        return "start_" + column;
    }

    /** How far around a tile it reads each column, given the fewest points that a tile has along each axis. */
    public Map<String, Integer> halo(RungeKutta stage, IntUnaryOperator thinnest) {
        Map<String, Integer> halo = update.halo(method.scheme().guard() ? 1 : 0);
        for (Side side : method.boundaries().sides()) {
            if (ShockExit.isOn(method.boundaries(), side) && thinnest.applyAsInt(side.axis()) < ShockExit.REACH) {
                method.columns().primitive().forEach(column -> halo.merge(column, ShockExit.REACH, Math::max));
            }
        }
        if (stage == RungeKutta.FIRST) halo.keySet().removeAll(currentOfStart.keySet());
        return halo;
    }

    /** The size of its work space. */
    public long bytes() {
        return update.bytes();
    }

    /** Fills the target's evolved and primitive columns. */
    public GuardReport run(Source before, Block target, RungeKutta stage, Step step) {
        Source source = stage != RungeKutta.FIRST
                ? before
                : (column, lower, upper, into, at, rowStride, planeStride) -> before.read(
                        currentOfStart.getOrDefault(column, column), lower, upper, into, at, rowStride, planeStride);
        Box own = target.box();
        boolean guard = method.scheme().guard();
        // Both sides of a face must take the same flux, so we also need to know which of our neighbours are refused.
        Box tried = guard ? method.boundaries().withNeighbours(own, 1) : own;
        update.forced.clear(tried);
        update.refused.clear(tried);
        update.cold.clear(own);
        update.held.clear(own);
        long blended = 0;
        List<Box> busy = activity == null || step.caution() > 0 ? List.of(tried) : activity.within(source, tried);
        skipped = keepOutside(busy, source, target);
        for (Box box : busy) blended += update.run(source, box, target, stage, step);
        supply = new Supply(0, update.supplied() * stage.share);
        long corrected = 0;
        if (guard && !update.refused.isEmpty()) {
            List<Box> refused = update.refused.points();
            update.forced.addAll(update.refused);
            update.refused.clear(tried);
            for (Box brick : bricksAround(refused, own)) {
                update.cold.remove(brick);
                update.run(source, brick, target, stage, step);
            }
            corrected = refused.stream().filter(point -> contains(own, point)).count();
        }
        double added = 0;
        if (!update.cold.isEmpty()) {
            // Few flows need it, so it is compiled when one does.

            if (adiabat == null) adiabat = new Adiabat(method, forcing, backend);
            added = adiabat.run(update.cold, update.refused, source, target, stage, step) * stage.share;
        }
        if (!update.held.isEmpty()) {
            if (hold == null) hold = new Hold(method, forcing.hold());
            supply = supply.plus(hold.apply(update.held, source, target, stage, step));
        }
        GuardReport report = new GuardReport(blended, corrected, update.cold.size(), 0, added, null);
        for (Box point : update.refused.points()) report = report.merge(repair(source, target, point, stage));
        return report;
    }

    /** Returns the number of points that it has copied. */
    private long keepOutside(List<Box> busy, Source source, Block target) {
        List<Box> rest = List.of(target.box());
        for (Box box : busy)
            rest = rest.stream().flatMap(part -> part.outside(box).stream()).toList();
        rest.forEach(part -> target.copy(source, method.columns().updated(), part));
        return rest.stream().mapToLong(Box::size).sum();
    }

    private static boolean contains(Box box, Box point) {
        return box.contains(point.x0(), point.y0(), point.z0());
    }

    /** Boxes within our own that hold the points and their neighbours. Any other point there gets the same bits again. */
    private static Set<Box> bricksAround(List<Box> points, Box own) {
        Set<Box> bricks = new LinkedHashSet<>();
        for (Box point : points) {
            for (int axis = 0; axis < 3; axis++) {
                for (int index = point.lower(axis) - 1; index <= point.upper(axis); index++) {
                    Box near = point.along(axis, index, index + 1);
                    if (contains(own, near)) bricks.add(brickOf(near, own));
                }
            }
        }
        return bricks;
    }

    private static Box brickOf(Box point, Box own) {
        Box brick = point;
        for (int axis = 0; axis < 3; axis++) {
            int lower = point.lower(axis) - (point.lower(axis) - own.lower(axis)) % BRICK.get(axis);
            brick = brick.along(axis, lower, Math.min(lower + BRICK.get(axis), own.upper(axis)));
        }
        return brick;
    }

    /** Leaves a physical state at the point in any case, so that the later stages of a failed step do no harm. */
    private GuardReport repair(Source source, Block target, Box point, RungeKutta stage) {
        Columns columns = method.columns();
        int at = target.box().index(point.x0(), point.y0(), point.z0());
        double volume =
                columns.moving() ? target.column(Columns.VOLUME)[at] : cells.volume(point.x0(), point.y0(), point.z0());
        int[] lower = point.lower();
        double[] conserved = new double[Columns.CONSERVED.size()];
        double[] state = new double[conserved.length];
        for (int n = 0; n < conserved.length; n++) {
            if (!columns.has(n)) continue;
            conserved[n] = target.column(Columns.CONSERVED.get(n))[at] / volume;
            source.read(Columns.PRIMITIVE.get(n), lower, point.upper(), state, n, 0, 0);
        }
        double mass = conserved[0];
        double energy = conserved[4];

        GuardReport report;
        if (method.scheme().guard()
                && volume > 0
                && mass > 0
                && Arrays.stream(conserved).allMatch(Double::isFinite)) {
            Repair.onAdiabat(method.gas(), state[0], state[4], conserved, state);
            target.column(Columns.ENERGY)[at] = conserved[4] * volume;
            report = new GuardReport(0, 0, 0, 1, (conserved[4] - energy) * volume * stage.share, null);
        } else {
            var failure =
                    new GuardReport.Failure(lower[0], lower[1], lower[2], volume, mass, energy, state[0], state[4]);
            report = new GuardReport(0, 0, 0, 0, 0, failure);
        }
        for (int n = 0; n < state.length; n++) {
            if (columns.has(n)) target.column(Columns.PRIMITIVE.get(n))[at] = state[n];
        }
        return report;
    }
}
