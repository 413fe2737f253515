package dev.rapidity.kernels.physics;

import dev.rapidity.kernels.lanes.Real;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** U = (D, m, E, B), or anything else with one entry an equation: a flux, a wave, the entropy variables. */
public record Conserved(Real mass, Vec3 momentum, Real energy, Vec3 field) {
    public static final int SIZE = 8;
    public static final Conserved ZERO = new Conserved(Real.ZERO, Vec3.ZERO, Real.ZERO, Vec3.ZERO);

    public static Conserved of(List<Real> values) {
        return new Conserved(values.get(0), Vec3.of(values, 1), values.get(4), Vec3.of(values, 5));
    }

    public List<Real> list() {
        return List.of(mass, momentum.x(), momentum.y(), momentum.z(), energy, field.x(), field.y(), field.z());
    }

    public Conserved map(UnaryOperator<Real> f) {
        return of(list().stream().map(f).toList());
    }

    public Conserved mapVectors(UnaryOperator<Vec3> f) {
        return new Conserved(mass, f.apply(momentum), energy, f.apply(field));
    }

    public Conserved zip(Conserved b, BinaryOperator<Real> f) {
        List<Real> these = list();
        List<Real> those = b.list();
        return of(IntStream.range(0, SIZE)
                .mapToObj(n -> f.apply(these.get(n), those.get(n)))
                .toList());
    }

    public Conserved add(Conserved b) {
        return zip(b, Real::add);
    }

    public Conserved sub(Conserved b) {
        return zip(b, Real::sub);
    }

    public Conserved mul(Real factor) {
        return map(factor::mul);
    }

    public Real dot(Conserved b) {
        return zip(b, Real::mul).list().stream().reduce(Real.ZERO, Real::add);
    }
}
