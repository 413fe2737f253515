package dev.rapidity.kernels.scheme;

import static dev.rapidity.kernels.lanes.Real.ZERO;

import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.lanes.Parameter;
import dev.rapidity.kernels.physics.Conserved;
import dev.rapidity.kernels.physics.Primitive;
import java.util.List;
import java.util.stream.Stream;

/** A state that Java code hands to a patch, anew for each point. */
final class GivenState {
    private final List<Parameter> entries =
            Stream.generate(Parameter::new).limit(Conserved.SIZE).toList();

    /** From (ρ, u, p, B). */
    void set(double[] state) {
        for (int n = 0; n < entries.size(); n++) entries.get(n).set(state[n]);
    }

    Primitive along(Line line) {
        Columns columns = line.method.columns();
        return Primitive.of(columns.all(n -> columns.present(entries).get(n).real(), ZERO))
                .mapVectors(line::turn);
    }
}
