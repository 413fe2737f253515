package dev.rapidity.solver;

import dev.rapidity.BadInputException;
import dev.rapidity.UnphysicalFlowException;
import dev.rapidity.cases.Case;
import dev.rapidity.cases.Timing;
import dev.rapidity.kernels.boundary.Stride;
import dev.rapidity.kernels.mesh.Monitor;
import dev.rapidity.kernels.mesh.Motion;
import dev.rapidity.kernels.scheme.GuardReport;
import dev.rapidity.kernels.scheme.Measure;
import dev.rapidity.kernels.scheme.Measures;
import dev.rapidity.kernels.scheme.RungeKutta;
import dev.rapidity.kernels.scheme.Step;
import dev.rapidity.partitioner.Exchange;
import dev.rapidity.partitioner.Phase;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Leads the steps of a case. Only maxima steer them, so they are the same for any tiling. */
public final class Solver {
    private static final int FIRST_ADAPTATIONS = 20;
    private static final int MOST_HALVINGS = 8;

    /** Hydrodynamics needs no repair once the step is short enough, and then keeps its energy. */
    private static final int HALVINGS_BEFORE_REPAIR = 4;

    private final Case subject;
    private final Exchange exchange;
    private final Phases phases;
    private final Forecast forecast;
    private Clock clock;
    private Report latest = Report.NOTHING;

    public Solver(Case subject, Kernels kernels, Exchange exchange) {
        this.subject = subject;
        this.exchange = exchange;
        this.phases = new Phases(subject, kernels, exchange);
        this.forecast = new Forecast(subject);
        clock = Clock.start(subject.timing().start(), Monitor.Scales.FLAT);
    }

    public Clock clock() {
        return clock;
    }

    public Measures measures() {
        return latest.measures();
    }

    public boolean ranScalar() {
        return latest.scalar();
    }

    public boolean isAtEnd() {
        return !Timing.isBefore(clock.time(), subject.timing().end())
                || subject.probes().endTheRun(clock.time(), measures());
    }

    public boolean hasStepsLeft() {
        return !isAtEnd() && clock.step() < subject.timing().maxSteps();
    }

    /** Sets up the initial state, on a mesh that has adapted to it. */
    public void start() {
        Monitor.Scales scales = Monitor.Scales.FLAT;
        settle(List.of(phases.sample(), phases.start(), phases.survey(ahead(clock.time(), 0), scales)));
        // The first round only finds the monitor's scales.
        for (int round = 0; round <= FIRST_ADAPTATIONS && subject.mesh().motion() == Motion.ADAPTIVE; round++) {
            scales = latest.scales();
            settle(List.of(
                    phases.resample(safeFraction()), phases.start(), phases.survey(ahead(clock.time(), 0), scales)));
        }
        clock = Clock.start(clock.time(), scales);
    }

    /** Goes on from the state that a phase loads. */
    public void resume(Phase<Report> load, Clock stored) {
        clock = stored;
        settle(List.of(load, phases.survey(ahead(stored.time(), stored.dt()), stored.scales())));
    }

    private void settle(List<Phase<Report>> work) {
        latest = attempt(work);
        if (folds(latest)) {
            throw new BadInputException("The mesh folds at t = " + clock.time() + ". "
                    + (subject.mesh().motion() == Motion.PRESCRIBED
                            ? "Let its formulas move the points less."
                            : "Lower mesh.alpha, or raise mesh.filter_passes."));
        }
        if (!Double.isFinite(latest.measures().get(Measure.ENERGY))) {
            throw new BadInputException("The initial energy is beyond the range of numbers. Choose other units.");
        }
        exchange.accept();
    }

    /** Takes one step towards a time. It lands on it exactly, and shares the last stretch so as to leave no sliver. */
    public void step(double target) {
        long began = System.nanoTime();
        Step step = plan(target);
        for (int halvings = 0; ; halvings++) {
            double time = step.dt() == target - step.time() ? target : step.time() + step.dt();
            if (!(time > step.time())) throw unphysical("The step has shrunk to nothing");
            Report report = attempt(phases(step, time));
            GuardReport guard = report.guard();
            boolean sound = guard.failure() == null && !folds(report);
            if (sound
                    && (guard.repaired() == 0 || subject.columns().magnetic() || halvings >= HALVINGS_BEFORE_REPAIR)) {
                exchange.accept();
                clock = new Clock(
                        clock.step() + 1,
                        time,
                        step.dt(),
                        latest.scales(),
                        clock.guard().merge(guard),
                        clock.rejected() + halvings,
                        Math.max(clock.volumeDrift(), report.measures().get(Measure.VOLUME_DRIFT)),
                        clock.intake().after(step.dt(), measures()),
                        step.tracers(),
                        clock.supply().plus(report.supply()),
                        clock.skipped() + report.skipped(),
                        clock.seconds() + (System.nanoTime() - began) * 1e-9);
                latest = report;
                return;
            }
            if (halvings == MOST_HALVINGS || !subject.method().scheme().guard()) {
                throw unphysical(guard.failure() == null ? "The mesh folds" : describe(guard.failure()));
            }
            step = halved(step);
        }
    }

    /** The stretch over which a prescribed motion is taken as its speed: the last step's length, or a moment at first. */
    private Stride ahead(double time, double lastStep) {
        double moment = 1e-4 * subject.grid().spacing(0);
        return stride(time, Math.max(lastStep > 0 ? lastStep : moment, 1e-9 * time), 1);
    }

    /** Past the end, the formulas need not hold; the box then stays. */
    private Stride stride(double time, double dt, double moveFraction) {
        return new Stride(
                time,
                dt,
                moveFraction,
                subject.box().at(time),
                subject.box()
                        .at(Math.min(time + dt, Math.max(time, subject.timing().end()))));
    }

    private Step plan(double target) {
        double stable = subject.timing().courant().step(measures());
        double longest = Math.min(stable, subject.timing().maxDt());
        double left = target - clock.time();
        // The margin absorbs the round-off of many equal steps.

        double dt = left <= longest * (1 + 1e-9) ? left : left < 2 * longest ? left / 2 : longest;
        dt = forecast.limit(
                ahead(clock.time(), clock.dt()),
                dt,
                subject.timing().courant().cells() / measures().get(Measure.LIGHT_RATE));
        return step(dt, safeFraction() * Math.min(1, dt / stable), 0);
    }

    /** From the seventh try on, every face takes the safe flux. */
    private Step halved(Step step) {
        return step(step.dt() / 2, step.moveFraction() / 2, Math.max(1, 2 * step.caution()));
    }

    /** A prescribed mesh makes the whole move of any step. */
    private Step step(double dt, double adaptation, double caution) {
        return new Step(
                stride(clock.time(), dt, subject.mesh().motion() == Motion.ADAPTIVE ? adaptation : 1),
                caution,
                clock.tracers().with(measures(), subject.columns().tracers()));
    }

    private double safeFraction() {
        return Math.min(1, 1 / measures().get(Measure.MOVE));
    }

    private List<Phase<Report>> phases(Step step, double end) {
        List<Phase<Report>> work = new ArrayList<>();
        if (subject.mesh().motion() == Motion.PRESCRIBED) work.add(phases.prescribe(step));
        for (RungeKutta stage : RungeKutta.values()) work.add(phases.stage(stage, step));
        work.add(phases.survey(ahead(end, step.dt()), latest.scales()));
        return work;
    }

    private Report attempt(List<Phase<Report>> work) {
        Report report = exchange.attempt(work).stream().reduce(Report.NOTHING, Report::merge);
        Monitor.Scales scales = report.scales();
        if (report.guard().failure() == null && !Double.isFinite(scales.gradient() + scales.laplacian())) {
            throw new BadInputException(subject.mesh().written().get(0)
                    + ": It is not a finite number everywhere at t = " + clock.time() + ".");
        }
        if (report.guard().failure() == null && report.measures().get(Measure.FAULTY_SOURCE) > 0) {
            throw new BadInputException(
                    "[source]: A formula is not a finite number everywhere at t = " + clock.time() + ".");
        }
        return report;
    }

    private boolean folds(Report report) {
        return subject.columns().moving() && !(report.measures().get(Measure.NEGATIVE_VOLUME) < 0);
    }

    private String describe(GuardReport.Failure point) {
        double[] place =
                exchange.visit(Points.position(subject, clock.time(), point.i(), point.j(), point.k())).stream()
                        .filter(found -> found.length > 0)
                        .findAny()
                        .orElseThrow();
        return String.format(
                Locale.ROOT,
                "The flow leaves the physical states at %s (point %d, %d, %d), where rho = %.6g and p = %.6g would become D = %.6g and E = %.6g in a volume of %.6g,",
                subject.grid().geometry().shown(place),
                point.i(),
                point.j(),
                point.k(),
                point.rho(),
                point.p(),
                point.mass(),
                point.energy(),
                point.volume());
    }

    private UnphysicalFlowException unphysical(String what) {
        String remedy = subject.method().scheme().guard()
                ? "Shorter steps did not help. Try more points, a smoother start or a lower mesh.alpha."
                : "Try scheme.guard = true.";
        return new UnphysicalFlowException(String.format(
                Locale.ROOT, "%s in step %d, at t = %.8g. %s", what, clock.step() + 1, clock.time(), remedy));
    }
}
