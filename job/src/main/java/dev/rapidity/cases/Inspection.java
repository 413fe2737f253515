package dev.rapidity.cases;

import dev.rapidity.BadInputException;
import dev.rapidity.input.Faults;
import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Corners;
import dev.rapidity.kernels.block.Grid;
import dev.rapidity.kernels.boundary.BoundaryKind;
import dev.rapidity.kernels.boundary.Inflow;
import dev.rapidity.kernels.mesh.Motion;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Tries a case's formulas on its mesh before anything is run or written. Of a large mesh it tries every n-th point;
 * the solver then refuses what lies between, still before the first step.
 */
public final class Inspection {
    /** Operations that take some tenths of a second. */
    public static final long USUAL_EFFORT = 30_000_000;

    private static final int MESH_TIMES = 32;

    private final Case subject;
    private final Grid grid;
    private final long effort;
    private final double[] state = new double[Columns.MOST_ENTRIES];

    private Inspection(Case subject, long effort) {
        this.subject = subject;
        this.grid = subject.grid();
        this.effort = effort;
    }

    /** Throws what it finds. */
    public static void inspect(Case subject, long effort) {
        Inspection inspection = new Inspection(subject, effort);
        Faults faults = new Faults();
        if (subject.imports().seed() == null) faults.note(inspection::initialState);
        faults.note(inspection::heldState);
        faults.note(inspection::box);
        faults.note(inspection::inflowState);
        if (subject.mesh().motion() == Motion.PRESCRIBED) faults.note(inspection::prescribedMesh);
        faults.throwIfAny();
    }

    /** Inspects a case with the usual effort, and returns all warnings about it. */
    public static List<String> warnings(Case subject) {
        inspect(subject, USUAL_EFFORT);
        List<String> warnings = new ArrayList<>(subject.warnings());
        boolean ownField = subject.columns().magnetic() && subject.imports().seed() == null;
        if (ownField && Monopoles.areClear(subject)) {
            warnings.add(
                    "The initial field is clearly not divergence-free. What the scheme makes of it is not the flow that you meant. Check initial."
                            + String.join(", ", subject.grid().geometry().components("b"))
                            + ", or give a vector potential: initial."
                            + String.join(", ", subject.grid().geometry().components("a")) + ".");
        }
        if (ownField) warnings.addAll(ThreadedWalls.warnings(subject));
        return warnings;
    }

    private void initialState() {
        Inflow initial = subject.initial().sampler();
        forPoints(
                subject.initial().program().size(),
                point -> initial.state(at(0, point), at(1, point), at(2, point), time(0), state));
    }

    private void inflowState() {
        Inflow inflow = subject.inflow().sampler();
        List<BoundaryKind> faces = subject.method().boundaries().faces();
        for (int face = 0; face < faces.size(); face++) {
            if (faces.get(face) != BoundaryKind.INFLOW) continue;
            int axis = face / 2;
            int ghost = face % 2 == 0 ? -1 : grid.points(axis);
            forPoints(subject.inflow().program().size(), point -> {
                if (point[axis] > 0) return;
                point[axis] = ghost;
                inflow.state(at(0, point), at(1, point), at(2, point), time(0), state);
            });
        }
    }

    private void heldState() {
        if (subject.hold().appliesNowhere()) return;
        Inflow hold = subject.hold().sampler();
        forPoints(
                subject.hold().program().size(),
                point -> hold.state(at(0, point), at(1, point), at(2, point), time(0), state));
    }

    private void box() {
        for (int n = 0; n <= MESH_TIMES; n++) subject.box().at(time(n));
    }

    /** The times are spread irregularly, so that they do not all meet the nodes of an oscillation. */
    private double time(int n) {
        return subject.timing().start()
                + (subject.timing().end() - subject.timing().start()) * Math.pow((double) n / MESH_TIMES, 1.1);
    }

    private void prescribedMesh() {
        Mesh.Track track = subject.mesh().track(grid);
        for (int n = 0; n <= MESH_TIMES; n++) {
            double time = time(n);
            Corners box = subject.box().at(time);
            forPoints(subject.mesh().position().size() * 7L * MESH_TIMES, point -> {
                for (int side = -1; side <= 1; side += 2) {
                    if (volume(track, point, side, time, box) > 0) continue;
                    String formulas = String.join("; ", subject.mesh().written().subList(1, 1 + grid.dimensions()));
                    throw new BadInputException(formulas + ": The mesh folds, or leaves the box,"
                            + StateFormulas.at(
                                    grid.geometry(), new double[] {at(0, point), at(1, point), at(2, point), time})
                            + ". Move the points less.");
                }
            });
        }
    }

    /** The volume between a point and its neighbours on one side. Beyond a wall lies its mirror image. */
    private double volume(Mesh.Track track, int[] point, int side, double time, Corners box) {
        double[] here = new double[3];
        track.displacement(grid.label(point), time, box, here);
        double[][] edges = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            int[] near = point.clone();
            near[axis] = Math.floorMod(point[axis] + side, grid.points(axis));
            double[] there = here.clone();
            if (near[axis] == point[axis] + side
                    || subject.method().boundaries().isPeriodic(axis)) {
                track.displacement(grid.label(near), time, box, there);
            } else {
                there[axis] = -here[axis];
            }
            for (int j = 0; j < 3; j++) edges[axis][j] += side * (there[j] - here[j]) / grid.spacing(j);
        }
        double volume = 0;
        for (int j = 0; j < 3; j++) {
            volume += edges[0][j]
                    * (edges[1][(j + 1) % 3] * edges[2][(j + 2) % 3] - edges[1][(j + 2) % 3] * edges[2][(j + 1) % 3]);
        }
        return volume;
    }

    private double at(int axis, int[] point) {
        return grid.coordinate(axis, point[axis]);
    }

    /** As many points as the effort allows. */
    private void forPoints(long operations, Consumer<int[]> check) {
        Lattice.over(grid.box(), (double) effort / (operations + 20), check);
    }
}
