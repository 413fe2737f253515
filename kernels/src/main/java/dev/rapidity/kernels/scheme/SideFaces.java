package dev.rapidity.kernels.scheme;

import static dev.rapidity.kernels.lanes.Real.ZERO;
import static dev.rapidity.kernels.lanes.Real.ifPositive;

import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Parity;
import dev.rapidity.kernels.boundary.Boundaries;
import dev.rapidity.kernels.boundary.BoundaryKind;
import dev.rapidity.kernels.boundary.Inflow;
import dev.rapidity.kernels.boundary.Inputs;
import dev.rapidity.kernels.boundary.Nozzle;
import dev.rapidity.kernels.boundary.Side;
import dev.rapidity.kernels.lanes.Parameter;
import dev.rapidity.kernels.lanes.Patch;
import dev.rapidity.kernels.lanes.Real;
import dev.rapidity.kernels.physics.Conserved;
import dev.rapidity.kernels.physics.Gas;
import dev.rapidity.kernels.physics.Primitive;
import dev.rapidity.kernels.physics.SafeFlux;
import dev.rapidity.kernels.physics.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The fluxes through one side of the domain, where its ghosts alone would give wrong ones. */
final class SideFaces {
    private final Line line;
    private final Side side;
    private final Gas gas;
    private final BoundaryKind kind;
    private final Nozzle nozzle;
    private final double[] state = new double[Columns.MOST_ENTRIES];

    private SideFaces(Line line, Side side, Nozzle nozzle) {
        this.line = line;
        this.side = side;
        this.nozzle = nozzle;
        gas = line.method.gas();
        kind = line.method.boundaries().kind(side);
    }

    /** For both sides of a line's axis. */
    static List<Patch> patches(Line line, Inputs inputs, Inflow inflow) {
        Boundaries boundaries = line.method.boundaries();
        List<Patch> patches = new ArrayList<>();
        for (Side side : boundaries.sides(line.axis)) {
            SideFaces faces = new SideFaces(line, side, inputs.nozzle(inflow));
            boolean flowsIn = boundaries.flowsIn(side);

            if (faces.kind == BoundaryKind.DIODE) patches.add(faces.diode(flowsIn));
            if (faces.kind.isMirror() && boundaries.isUneven(side)) patches.add(faces.shut(flowsIn));
            if (flowsIn) patches.addAll(faces.inflow());
        }
        return patches;
    }

    private boolean isCovered(int i, int j, int k) {
        return nozzle.share(side, i, j, k, state) > 0;
    }

    /** Nothing passes the axis. A wall keeps its mass and energy; beside a nozzle, but for what the volume law sweeps up. */
    private Patch shut(boolean besideInflow) {
        return new Patch(
                usual -> {
                    if (kind == BoundaryKind.AXIS) return new FaceFlux(Conserved.ZERO, ZERO).list();
                    FaceFlux flux = FaceFlux.of(usual);
                    Conserved swept = line.state(side.offset(0))
                            .conserved(gas)
                            .mul(besideInflow ? line.faceNormal().t() : ZERO);
                    return new FaceFlux(
                                    new Conserved(
                                            swept.mass(),
                                            flux.flux().momentum(),
                                            swept.energy(),
                                            flux.flux().field()),
                                    flux.normalField())
                            .list();
                },
                (plane, apply) -> plane.forLayer(side.axis(), side.face(0), (i, j) -> {
                    if (!(besideInflow && isCovered(i, j, plane.z()))) apply.at(i, j);
                }));
    }

    /** Where mass would enter, the flux of the nearest point and its ghost, which lets none in. */
    private Patch diode(boolean besideInflow) {
        return new Patch(
                unused -> {
                    FaceFlux flux = withoutInflow();
                    Conserved rest = flux.flux();
                    Real mass = rest.mass().mul(side.outward()).max(ZERO).mul(side.outward());
                    return new FaceFlux(
                                    new Conserved(mass, rest.momentum(), rest.energy(), rest.field()),
                                    flux.normalField())
                            .list();
                },
                (plane, apply) -> plane.forLayer(side.axis(), side.face(0), (i, j) -> {
                    boolean enters = plane.memory()[plane.at(1, i, j)] * side.outward() < 0;
                    if (enters && !(besideInflow && isCovered(i, j, plane.z()))) apply.at(i, j);
                }));
    }

    /** Where all its waves enter, the inflow has its own flux: on whole faces, and on those that its rim cuts. */
    private List<Patch> inflow() {
        Parameter share = new Parameter();
        GivenState given = new GivenState();
        Patch whole = new Patch(
                usual -> supersonic(ghost(1), upwindAtAJump(FaceFlux.of(usual)), own(FaceFlux.of(usual))),
                (plane, apply) -> plane.forLayer(side.axis(), side.face(0), (i, j) -> {
                    if (nozzle.share(side, i, j, plane.z(), state) == 1) apply.at(i, j);
                }));
        Patch cut = new Patch(
                usual -> {
                    Primitive inflow = given.along(line);
                    FaceFlux both = withoutInflow().towards(FaceFlux.of(gas, inflow, line.faceNormal()), share.real());
                    return supersonic(inflow, FaceFlux.of(usual), both);
                },
                (plane, apply) -> plane.forLayer(side.axis(), side.face(0), (i, j) -> {
                    share.set(nozzle.share(side, i, j, plane.z(), state));
                    given.set(state);
                    if (0 < share.get() && share.get() < 1) apply.at(i, j);
                }));
        return List.of(whole, cut);
    }

    /** Where the density jumps by more than a factor e, the usual damping would draw mass from the ghosts. */
    private FaceFlux upwindAtAJump(FaceFlux usual) {
        Real jump =
                line.point.lnRho().shift(line.axis, 1).sub(line.point.lnRho()).abs();
        Conserved upwind = SafeFlux.upwind(gas, line.state(0), line.state(1), line.faceNormal());
        return usual.towards(
                new FaceFlux(upwind, line.safeFlux().normalField()), jump.sub(1).max(ZERO));
    }

    private List<Real> supersonic(Primitive inflow, FaceFlux usual, FaceFlux own) {
        Real slowest = inflow.slowestSignal(gas, line.faceNormal().mul(Real.of(-side.outward())));
        return own.zip(usual, (a, b) -> ifPositive(slowest, a, b)).list();
    }

    /**
     * The flux that the three ghosts alone extrapolate to. Within their own variation the usual flux is kept, and so
     * its order on a smooth flow.
     */
    private FaceFlux own(FaceFlux usual) {
        List<List<Real>> ghosts = IntStream.rangeClosed(1, 3)
                .mapToObj(n -> FaceFlux.of(gas, ghost(n), line.faceNormal()).list())
                .toList();
        return FaceFlux.of(IntStream.range(0, usual.list().size())
                .mapToObj(n -> {
                    Real slope = ghosts.get(0).get(n).sub(ghosts.get(1).get(n));
                    Real bend = slope.sub(ghosts.get(1).get(n).sub(ghosts.get(2).get(n)));
                    Real upwind = ghosts.get(0).get(n).add(slope.mul(0.5)).add(bend.mul(1. / 3));
                    Real room = bend.abs().add(slope.abs().mul(0.125));
                    return usual.list().get(n).min(upwind.add(room)).max(upwind.sub(room));
                })
                .toList());
    }

    private Primitive ghost(int layer) {
        return line.state(side.offset(-layer));
    }

    /** The safe flux between the nearest point and the ghost that the side's own kind makes of it. */
    private FaceFlux withoutInflow() {
        Primitive inner = line.state(side.offset(0));
        Vec3 u = Vec3.of(c -> kind == BoundaryKind.DIODE && c == 0
                ? inner.u().x().abs().mul(side.outward())
                : mirrored(inner.u().get(c), Parity.velocity(line.turned(c))));
        Vec3 field = Vec3.of(c -> mirrored(inner.field().get(c), Parity.field(line.turned(c))));
        Primitive outer = new Primitive(inner.rho(), u, inner.p(), field);
        return FaceFlux.safe(gas, side.upper() ? inner : outer, side.upper() ? outer : inner, line.faceNormal());
    }

    private Real mirrored(Real value, Parity parity) {
        return kind.reverses(parity, side.axis(), line.method.grid().geometry()) ? value.neg() : value;
    }
}
