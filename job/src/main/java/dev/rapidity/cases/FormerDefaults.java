package dev.rapidity.cases;

import dev.rapidity.input.Entry;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The defaults of earlier releases, which a run that was made with them keeps. */
final class FormerDefaults {
    /** A key that is newer than a stored case has here the value that says what was done before. */
    private static final Map<String, Object> FORMER =
            Map.of(Key.SCHEME_WENO.dotted(), "z", Key.SCHEME_CLEANING.dotted(), false);

    private FormerDefaults() {}

    static List<String> leftOutOf(Settings settings) {
        return FORMER.keySet().stream()
                .filter(key -> !settings.entries.containsKey(key))
                .sorted()
                .toList();
    }

    /** A key's former default, if a stored case was made with it. */
    static Optional<Entry> kept(String key, Settings stored) {
        Entry former = new Entry(key, Objects.requireNonNull(FORMER.get(key)), stored.source);
        return Optional.of(former)
                .filter(unused ->
                        stored.entries.getOrDefault(key, former).value().equals(former.value()));
    }
}
