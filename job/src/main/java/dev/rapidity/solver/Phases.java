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
import dev.rapidity.partitioner.Exchange;
import dev.rapidity.partitioner.Neighbourhood;
import dev.rapidity.partitioner.NextTile;
import dev.rapidity.partitioner.Phase;
import dev.rapidity.partitioner.Region;
import dev.rapidity.partitioner.Shared;
import dev.rapidity.partitioner.Tiling;
import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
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

    private record Bound(
            Shared<Case> subject, Kernels kernels, Map<String, Integer> halo, Map<String, String> kept, Work work)
            implements Phase<Report> {
        @Override
        public Report apply(Neighbourhood before, NextTile next) {
            return Operators.use(subject.get(), kernels.backend(), operators -> work.on(operators, before, next));
        }
    }

    private final Columns columns;
    private final Shared<Case> subject;
    private final Kernels kernels;
    private final Map<RungeKutta, Map<String, Integer>> stageHalos = new EnumMap<>(RungeKutta.class);
    private final Map<String, Integer> surveyHalo = new TreeMap<>();
    private final Map<String, Integer> startHalo = new TreeMap<>();

    Phases(Case subject, Kernels kernels, Exchange exchange) {
        Tiling tiling = exchange.tiling();
        this.columns = subject.columns();
        this.subject = exchange.share(subject);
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
        // The survey keeps the state, so its halo can serve the next step's first stage too.
        Objects.requireNonNull(stageHalos.get(RungeKutta.FIRST)).forEach((column, depth) -> {
            if (columns.state().contains(column)) surveyHalo.merge(column, depth, Math::max);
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
        return new Bound(subject, kernels, Map.of(), Map.of(), (operators, before, next) -> {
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
        Map<String, String> kept =
                unchanged(columns.tracers().stream().map(Columns::share).toList(), columns.displacement());
        return new Bound(subject, kernels, startHalo, kept, (operators, before, next) -> {
            operators
                    .start()
                    .run(before::read, Blocks.create(before.region(), next, Start.made(operators.subject.columns())));
            return Report.NOTHING;
        });
    }

    /** Sets the move of a prescribed mesh for a step. */
    Phase<Report> prescribe(Step step) {
        return new Bound(
                subject, kernels, Map.of(), unchanged(columns.state(), List.of()), (operators, before, next) -> {
                    Block move = Blocks.create(
                            before.region(), next, operators.subject.columns().move());
                    PrescribedMesh.move(operators.subject, before, move, step.time() + step.dt());
                    return Report.NOTHING;
                });
    }

    Phase<Report> stage(RungeKutta stage, Step step) {
        Map<String, String> kept = new TreeMap<>();
        if (stage != RungeKutta.THIRD) {
            kept.putAll(unchanged(columns.displacement(), columns.move()));
            for (String column : Stage.remembered(columns))
                kept.put(Stage.atStart(column), stage == RungeKutta.FIRST ? column : Stage.atStart(column));
        }
        return new Bound(
                subject, kernels, Objects.requireNonNull(stageHalos.get(stage)), kept, (operators, before, next) -> {
                    Columns columns = operators.subject.columns();

                    GuardReport guard = operators.stage.run(
                            before::read, Blocks.create(before.region(), next, columns.updated()), stage, step);
                    if (stage == RungeKutta.THIRD) Blocks.displace(columns, before, next, step.moveFraction());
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
        return new Bound(
                subject, kernels, surveyHalo, unchanged(columns.state(), List.of()), (operators, before, next) -> {
                    Case subject = operators.subject;

                    Block move = Blocks.create(
                            before.region(), next, subject.columns().move());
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

    private static Map<String, String> unchanged(List<String> some, List<String> more) {
        Map<String, String> kept = new TreeMap<>();
        Stream.concat(some.stream(), more.stream()).forEach(column -> kept.put(column, column));
        return kept;
    }
}
