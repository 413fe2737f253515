package dev.rapidity.kernels.scheme;

import static dev.rapidity.kernels.lanes.Real.ZERO;
import static dev.rapidity.kernels.lanes.Real.ifPositive;

import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.boundary.Boundaries;
import dev.rapidity.kernels.boundary.BoundaryKind;
import dev.rapidity.kernels.lanes.Parameter;
import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Real;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A passive share X of the mass. Its flux is that of the mass times the upwind X on the face, so a uniform tracer stays
 * uniform. That value is held so near to the donor's that both it and what the donor keeps stay within the range.
 */
final class Tracer implements Term {
    /** With at most 0.4 of its mass leaving in a step, the donor keeps its range at this ratio of the two distances. */
    private static final Real STEEPEST = Real.of(1.5);

    final String name;
    private final Parameter least = new Parameter();
    private final Parameter greatest = new Parameter();
    private final Parameter epsilon = new Parameter();

    Tracer(String name) {
        this.name = name;
    }

    void setRange(double lower, double upper) {
        least.set(lower);
        greatest.set(upper);
        epsilon.set(Math.max(1e-6 * (upper - lower) * (upper - lower), 1e-80));
    }

    @Override
    public void addTo(Rates rates, Instant now) {
        rates.add(Columns.mass(name), now.inward(axis -> Pass.store(flux(now, axis))));
    }

    /** 1 where it keeps its values, as the flow does. */
    Real still(Instant now, Real flow, Real ownMass, Real mass) {
        return Stillness.ofTracer(
                flow,
                ownMass.sub(now.inputs().scalar(Columns.mass(name))),
                least.real().abs().max(greatest.real().abs()).mul(mass));
    }

    private Real flux(Instant now, int axis) {
        Real x = now.inputs().value(Columns.share(name));
        Real mass = now.faces().get(axis).flux().mass();
        List<Real> upwind = IntStream.rangeClosed(-2, 2)
                .mapToObj(s -> ifPositive(mass, x.shift(axis, s), x.shift(axis, 1 - s)))
                .toList();
        Real donor = upwind.get(2);
        Real step = Reconstruction.towardsFace(upwind, epsilon.real());

        Real content = now.point().rho().mul(now.point().lorentz());
        Real leaving = mass.abs()
                .mul(now.values().dt())
                .mul(now.faces().size() * now.metrics().area(axis));
        Real room = ifPositive(mass, content, content.shift(axis, 1)).mul(now.volume());
        Real ratio =
                room.div(leaving.add(Double.MIN_NORMAL)).sub(1).greatest(ZERO).least(STEEPEST);
        Real above = greatest.real().sub(donor).greatest(ZERO);
        Real below = donor.sub(least.real()).greatest(ZERO);
        Real rise = step.least(above.least(below.mul(ratio)));
        return mass.mul(donor.sub(rise.neg().least(below.least(above.mul(ratio)))));
    }

    /** X from its new mass and the gas's. The bounds hold it against round-off, and where a point is nearly emptied. */
    Real share(Instant now, Real ownMass, Real mass) {
        Real lower = least.real();
        Real upper = greatest.real();
        Real x = now.inputs().value(Columns.share(name));
        Boundaries boundaries = now.method().boundaries();
        if (boundaries.faces().contains(BoundaryKind.INFLOW)) {
            // What flows in may widen the range.

            Stream<Real> entering = boundaries.sides().stream()
                    .filter(boundaries::flowsIn)
                    .map(side -> x.shift(side.axis(), side.outward()));
            for (Real near : Stream.concat(Stream.of(x), entering).toList()) {
                lower = lower.min(near);
                upper = upper.max(near);
            }
        }
        return ifPositive(mass, ownMass.div(mass).max(lower).min(upper), x);
    }
}
