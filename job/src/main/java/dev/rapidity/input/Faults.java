package dev.rapidity.input;

import dev.rapidity.BadInputException;
import java.util.LinkedHashSet;
import java.util.Set;

/** Gathers what is wrong with an input, so that all of it is told at once. */
public final class Faults {
    private static final int MOST_SHOWN = 20;

    private final Set<String> messages = new LinkedHashSet<>();
    private boolean more;

    public void add(String message) {
        if (messages.size() < MOST_SHOWN) {
            messages.add(message);
        } else {
            more |= !messages.contains(message);
        }
    }

    public void add(Entry entry, String cause) {
        add(entry.where() + ": " + cause);
    }

    /** Runs a check, and notes what it refuses. */
    public void note(Runnable check) {
        try {
            check.run();
        } catch (BadInputException e) {
            String.valueOf(e.getMessage()).lines().forEach(this::add);
        }
    }

    /** Whether so much is wrong that it is no use to look further. */
    public boolean isFull() {
        return more;
    }

    public void throwIfAny() {
        if (!messages.isEmpty()) {
            throw new BadInputException(String.join("\n", messages) + (more ? "\n... and more." : ""));
        }
    }
}
