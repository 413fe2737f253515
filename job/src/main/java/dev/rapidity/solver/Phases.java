package dev.rapidity.solver;

import dev.rapidity.cases.Case;
import dev.rapidity.kernels.block.Block;
import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.boundary.Origin;
import dev.rapidity.kernels.boundary.Stride;
import dev.rapidity.kernels.lanes.Backend;
import dev.rapidity.kernels.mesh.Monitor;
import dev.rapidity.kernels.mesh.Motion;
import dev.rapidity.kernels.scheme.GuardReport;
import dev.rapidity.kernels.scheme.Measures;
import dev.rapidity.kernels.scheme.RungeKutta;
import dev.rapidity.kernels.scheme.Stage;
import dev.rapidity.kernels.scheme.Start;
import dev.rapidity.kernels.scheme.Step;
import dev.rapidity.kernels.scheme.Supply;
import dev.rapidity.partitioner.Neighbourhood;
import dev.rapidity.partitioner.NextTile;
import dev.rapidity.partitioner.Phase;
import dev.rapidity.partitioner.Region;
import dev.rapidity.partitioner.Tiling;
import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What the solver does to each tile. Between steps a tile holds the state, and on a moving mesh its next move. */
final class Phases {
    /** A phase's work, given the kernels. */
    private interface Work extends Serializable {
        Report on(Operators operators, Neighbourhood before, NextTile next);
    }

    private record Bound(Case subject, Kernels kernels, Map<String, Integer> halo, Work work) implements Phase<Report> {
        @Override
        public Report apply(Neighbourhood before, NextTile next) {
            return Operators.use(subject, kernels.backend(), operators -> work.on(operators, before, next));
        }
    }

    private final Case subject;
    private final Kernels kernels;
    private final Map<RungeKutta, Map<String, Integer>> stageHalos = new EnumMap<>(RungeKutta.class);
    private final Map<String, Integer> surveyHalo = new TreeMap<>();
    private final Map<String, Integer> startHalo = new TreeMap<>();

    Phases(Case subject, Kernels kernels, Tiling tiling) {
        this.subject = subject;
        this.kernels = kernels;
        // The driver of a cluster may lack the vector module. Halos are the same for both kinds.
        Operators.use(subject, (kernels == Kernels.SCALAR ? kernels : Kernels.AUTO).backend(), operators -> {
            for (RungeKutta stage : RungeKutta.values())
                stageHalos.put(stage, operators.stage.halo(stage, tiling::thinnest));
            startHalo.putAll(operators.start().halo());
            surveyHalo.putAll(operators.survey.halo());
            if (subject.mesh().motion() == Motion.ADAPTIVE) {
                operators
                        .redistribution()
                        .halo()
                        .forEach((column, depth) -> surveyHalo.merge(column, depth, Math::max));
            }
            return this;
        });
        if (Origin.of(subject.method().boundaries()).isPresent()
                && tiling.thinnest(1) < subject.grid().points(1)) {
            // The ghosts beyond the origin lie in a tile on its far side.

            for (Map<String, Integer> halo : Stream.concat(stageHalos.values().stream(), Stream.of(surveyHalo))
                    .toList()) {
                subject.columns()
                        .primitive()
                        .forEach(column -> halo.merge(column, subject.grid().points(1), Math::max));
                halo.computeIfPresent(
                        Columns.PSI, (column, depth) -> subject.grid().points(1));
            }
        }
    }

    /** Puts the initial formulas on the first mesh. */
    Phase<Report> sample() {
        return new Bound(subject, kernels, Map.of(), (operators, before, next) -> {
            Case subject = operators.subject;
            Block mesh = Blocks.create(before.region(), next, subject.columns().displacement());
            if (subject.mesh().motion() == Motion.PRESCRIBED) {
                PrescribedMesh.place(subject, mesh);
            } else {
                mesh.columns().values().forEach(column -> Arrays.fill(column, 0));
            }
            return sample(subject, before.region(), mesh, next);
        });
    }

    /** Moves the points by a fraction of their move, and samples the initial formulas anew. */
    Phase<Report> resample(double fraction) {
        return new Bound(
                subject,
                kernels,
                Map.of(),
                (operators, before, next) -> sample(
                        operators.subject,
                        before.region(),
                        Blocks.displace(operators.subject.columns(), before, next, fraction),
                        next));
    }

    private static Report sample(Case subject, Region region, Block mesh, NextTile next) {
        FirstState.sample(
                subject, mesh, Blocks.create(region, next, subject.columns().primitive()));
        return Report.NOTHING;
    }

    /** Adds the volumes and conserved values to sampled states. */
    Phase<Report> start() {
        return new Bound(subject, kernels, startHalo, (operators, before, next) -> {
            Columns columns = operators.subject.columns();
            operators.start().run(before::read, Blocks.create(before.region(), next, Start.made(columns)));
            next.keep(columns.tracers().stream().map(Columns::share).toList());
            next.keep(columns.displacement());
            return Report.NOTHING;
        });
    }

    /** Sets the move of a prescribed mesh for a step. */
    Phase<Report> prescribe(Step step) {
        return new Bound(subject, kernels, Map.of(), (operators, before, next) -> {
            Columns columns = operators.subject.columns();
            next.keep(columns.state());
            Block move = Blocks.create(before.region(), next, columns.move());
            PrescribedMesh.move(operators.subject, before, move, step.time() + step.dt());
            return Report.NOTHING;
        });
    }

    Phase<Report> stage(RungeKutta stage, Step step) {
        return new Bound(subject, kernels, Objects.requireNonNull(stageHalos.get(stage)), (operators, before, next) -> {
            Columns columns = operators.subject.columns();

            GuardReport guard = operators.stage.run(
                    before::read, Blocks.create(before.region(), next, columns.updated()), stage, step);
            if (stage == RungeKutta.THIRD) {
                Blocks.displace(columns, before, next, step.moveFraction());
            } else {
                next.keep(columns.displacement());
                next.keep(columns.move());
                for (String column : Stage.remembered(columns)) {
                    next.keep(stage == RungeKutta.FIRST ? column : Stage.atStart(column), Stage.atStart(column));
                }
            }
            return new Report(
                    guard,
                    operators.stage.supply(),
                    operators.stage.skipped(),
                    Measures.NONE,
                    Monitor.Scales.FLAT,
                    false);
        });
    }

    /** Finds the next move and measures the state. The move of a prescribed mesh is here that over the stretch ahead. */
    Phase<Report> survey(Stride ahead, Monitor.Scales scales) {
        return new Bound(subject, kernels, surveyHalo, (operators, before, next) -> {
            Case subject = operators.subject;
            next.keep(subject.columns().state());
            Block move = Blocks.create(before.region(), next, subject.columns().move());
            Monitor.Scales found = Monitor.Scales.FLAT;
            if (subject.mesh().motion() == Motion.ADAPTIVE) {
                found = operators.redistribution().run(before::read, move, scales);
            } else if (subject.mesh().motion() == Motion.PRESCRIBED) {
                PrescribedMesh.move(subject, before, move, ahead.time() + ahead.dt());
            } else {
                move.columns().values().forEach(column -> Arrays.fill(column, 0));
            }
            Measures measures = operators.survey.run(move.over(before::read), move.box(), ahead);
            return new Report(
                    GuardReport.NOTHING, Supply.NONE, 0, measures, found, operators.backend == Backend.SCALAR);
        });
    }
}
