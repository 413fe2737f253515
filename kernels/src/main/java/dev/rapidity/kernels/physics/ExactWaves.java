package dev.rapidity.kernels.physics;

import dev.rapidity.kernels.lanes.Real;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The eigenvectors of RMHD: the closed form, turned at each point. */
final class ExactWaves implements Waves {
    private final List<Conserved> columns;

    ExactWaves(Gas gas, Primitive state, Frame frame) {
        Waves closed = Waves.magnetic(gas, state, frame);
        List<Direction> directions = Direction.all(frame.axes());
        columns = Eigenvectors.of(
                closed.columns(),
                directions.stream().map(d -> d.conserved(gas, state)).toList(),
                directions.stream().map(d -> d.flux(gas, state, frame.normal())).toList());
    }

    @Override
    public List<Kind> kinds() {
        return Collections.nCopies(columns.size(), Kind.FIELD);
    }

    @Override
    public Conserved combine(List<Real> c) {
        return IntStream.range(0, c.size())
                .mapToObj(n -> columns.get(n).mul(c.get(n)))
                .reduce(Conserved.ZERO, Conserved::add);
    }

    @Override
    public List<Real> project(Conserved dV) {
        return columns.stream().map(dV::dot).toList();
    }

    @Override
    public List<Real> amplitudes(Conserved change) {
        throw new UnsupportedOperationException("They are damped by the entropy variables");
    }
}
