package dev.rapidity.cases;

import dev.rapidity.input.Entry;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The defaults of earlier releases, which a run that was made with them keeps. */
final class FormerDefaults {
    /** As stored cases have them written out. */
    private static final Map<String, List<String>> FORMER = Map.of(
            Key.SCHEME_WENO.dotted(), List.of("z"),
            Key.SCHEME_CLEANING.dotted(), List.of("false"),
            Key.MESH_ALPHA.dotted(), List.of("20"),
            Key.MESH_ITERATIONS.dotted(), List.of("10"),
            Key.TIME_CFL.dotted(), List.of("0.4", "0.3"));

    /** What was done before there was a key for it. */
    private static final Map<String, Object> UNWRITTEN = Map.of(Key.SCHEME_CLEANING.dotted(), false);

    private FormerDefaults() {}

    static List<String> leftOutOf(Settings settings) {
        return FORMER.keySet().stream()
                .filter(key -> !settings.entries.containsKey(key))
                .sorted()
                .toList();
    }

    /** A key's former default, if a stored case was made with it. */
    static Optional<Entry> kept(String key, Settings stored) {
        return Optional.ofNullable(stored.entries.get(key))
                .or(() -> Optional.ofNullable(UNWRITTEN.get(key)).map(value -> new Entry(key, value, stored.source)))
                .filter(entry -> FORMER.getOrDefault(key, List.of())
                        .contains(entry.value().toString()));
    }
}
