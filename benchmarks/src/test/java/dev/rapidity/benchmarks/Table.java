package dev.rapidity.benchmarks;

import java.util.List;
import java.util.Locale;

/** Prints Markdown tables a row at a time, and remembers whether a check has failed. */
final class Table {
    private static boolean failed;

    private Table() {}

    /** Whether the command line asks for this part; with no arguments it asks for all. */
    static boolean wanted(String part, String[] arguments) {
        return arguments.length == 0 || List.of(arguments).contains(part);
    }

    static void head(String... columns) {
        System.out.println("\n| " + String.join(" | ", columns) + " |\n|" + "---|".repeat(columns.length));
    }

    static void row(String format, Object... values) {
        System.out.println("| " + String.format(Locale.ROOT, format, values) + " |");
    }

    static void check(boolean holds, String claim) {
        if (!holds) System.out.println("FAILED: " + claim);
        failed |= !holds;
    }

    static void exit() {
        System.exit(failed ? 1 : 0);
    }
}
