package dev.rapidity.cases;

import dev.rapidity.contents.Contents;
import dev.rapidity.input.Entry;
import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Grid;
import dev.rapidity.kernels.scheme.Discretisation;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A problem that is ready to run.
 *
 * @param toml the resolved case, with its defaults written out: the same text means the same case
 * @param exact whether the initial formulas hold at every time
 * @param defaulted the keys that the user left out and whose default was once another
 * @param warnings what is allowed but looks like a mistake
 */
public record Case(
        String toml,
        Discretisation method,
        StateFormulas initial,
        boolean exact,
        StateFormulas inflow,
        Mesh mesh,
        Timing timing,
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

    /** This case with the defaults of the release that stored another, as far as they have changed since. */
    public Case withDefaultsOf(Settings stored) {
        List<Entry> former = defaulted.stream()
                .flatMap(key -> FormerDefaults.kept(key, stored).stream())
                .toList();
        return former.isEmpty() ? this : of(Settings.parse("", toml).with(former));
    }

    /** The keys in which another case differs from this one, but for those that a resumed run may change. */
    public List<String> departures(Settings other) {
        Map<String, Object> ours = meanings(Settings.parse("", toml));
        Map<String, Object> theirs =
                meanings(Settings.parse("", of(other).withDefaultsOf(other).toml()));
        return Stream.concat(ours.keySet().stream(), theirs.keySet().stream())
                .distinct()
                .filter(key -> !key.startsWith("output.")
                        && !List.of("time.end", "time.max_steps").contains(key))
                .filter(key -> !Objects.equals(ours.get(key), theirs.get(key)))
                .sorted()
                .toList();
    }

    private static Map<String, Object> meanings(Settings resolved) {
        return new Values(resolved).meanings();
    }
}
