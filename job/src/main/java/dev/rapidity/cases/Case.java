package dev.rapidity.cases;

import dev.rapidity.contents.Contents;
import dev.rapidity.files.Storage;
import dev.rapidity.formula.Program;
import dev.rapidity.input.Entry;
import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Grid;
import dev.rapidity.kernels.scheme.Discretisation;
import dev.rapidity.kernels.scheme.Forcing;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;

/**
 * A problem that is ready to run.
 *
 * @param toml the resolved case, with its defaults written out: the same text means the same case
 * @param exact whether the initial formulas hold at every time
 * @param source gives the force and the heat, of the place, t and the state
 * @param defaulted the keys that the user left out and whose default was once another
 * @param warnings what is allowed but looks like a mistake
 */
public record Case(
        String toml,
        Discretisation method,
        StateFormulas initial,
        boolean exact,
        StateFormulas inflow,
        StateFormulas hold,
        Program source,
        Probes probes,
        BoxMotion box,
        Mesh mesh,
        Timing timing,
        Imports imports,
        List<String> defaulted,
        List<String> warnings)
        implements Serializable {
    /** Reads settings, and refuses all that can be seen without evaluating the formulas on the mesh. */
    public static Case of(Settings settings) {
        return new CaseReader(settings).read();
    }

    public Grid grid() {
        return method.grid();
    }

    public Columns columns() {
        return method.columns();
    }

    public Contents contents() {
        return Contents.of(method);
    }

    public long points() {
        return (long) grid().points(0) * grid().points(1) * grid().points(2);
    }

    /** Whether a held region or a source may put in mass or energy. */
    public boolean isDriven() {
        return !hold.appliesNowhere()
                || IntStream.range(0, 4).anyMatch(n -> source.constant(n).orElse(1) != 0);
    }

    /** Whether most of a static mesh starts with one state. */
    public boolean startsMostlyUniform() {
        if (columns().moving() || isDriven() || imports.seed() != null) return false;
        Map<List<Double>, Integer> counts = new HashMap<>();
        Lattice.over(
                grid().box(),
                200,
                point -> counts.merge(
                        Arrays.stream(initial.variablesAt(grid().place(point), timing.start()))
                                .skip(4)
                                .boxed()
                                .toList(),
                        1,
                        Integer::sum));
        return 2 * Collections.max(counts.values())
                > counts.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** Its formulas, as the kernels call them. Use it from one thread. */
    public Forcing forcing() {
        return new Forcing(
                inflow.sampler(),
                hold.everywhere(),
                hold.region(),
                StateVariables.inLanes(source),
                probes.columns().stream()
                        .map(probe -> new Forcing.Probe(probe.measure(), StateVariables.inLanes(probe.formula())))
                        .toList(),
                isDriven());
    }

    /** This case, once a run's directory holds copies of its files. */
    public Case keptIn(Storage storage, Path run) throws IOException {
        return new Case(
                toml,
                method,
                initial,
                exact,
                inflow,
                hold,
                source,
                probes,
                box,
                mesh,
                timing,
                imports.keptIn(storage, run),
                defaulted,
                warnings);
    }

    /** This case with the defaults of the release that stored another, as far as they have changed since. */
    public Case withDefaultsOf(Settings stored) {
        List<Entry> former = defaulted.stream()
                .flatMap(key -> FormerDefaults.kept(key, stored).stream())
                .toList();
        return former.isEmpty() ? this : of(settings().with(former));
    }

    /** The keys in which another case differs from this one, but for those that a resumed run may change. */
    public List<String> departures(Settings other) {
        Map<String, Object> ours = meanings();
        Map<String, Object> theirs = of(other).withDefaultsOf(other).meanings();
        return Stream.concat(ours.keySet().stream(), theirs.keySet().stream())
                .distinct()
                .filter(key -> !key.startsWith("output.")
                        && !List.of("time.end", "time.max_steps", "time.until").contains(key))
                .filter(key -> !Objects.equals(ours.get(key), theirs.get(key)))
                .sorted()
                .toList();
    }

    private Settings settings() {
        return Settings.parse("", toml).using(imports);
    }

    private Map<String, Object> meanings() {
        Values values = new Values(settings());
        Probes unused = Probes.of(values);
        return values.meanings();
    }
}
