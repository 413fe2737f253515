package dev.rapidity.kernels.scheme;

import dev.rapidity.kernels.lanes.Pass;
import dev.rapidity.kernels.lanes.Plane;
import dev.rapidity.kernels.lanes.Real;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/** The fields of one output, each with the Java code that reads it. One that is known to be zero costs nothing. */
final class Findings {
    private final List<Real> values;
    private final List<Consumer<Plane>> readers = new ArrayList<>();

    /** It starts with some fields that are read together. */
    Findings(List<Real> first, Consumer<Plane> reader) {
        values = new ArrayList<>(first);
        readers.add(reader);
    }

    void add(Real value, ObjIntConsumer<Plane> reader) {
        if (value.isZero()) return;
        int field = values.size();
        values.add(value);
        readers.add(plane -> reader.accept(plane, field));
    }

    Pass output() {
        return Pass.output(values, readers.stream().reduce(Consumer::andThen).orElseThrow());
    }
}
