package dev.rapidity.cases;

import dev.rapidity.formula.Formula;
import dev.rapidity.formula.Spelling;
import dev.rapidity.input.Entry;
import dev.rapidity.kernels.block.Columns;
import dev.rapidity.kernels.block.Geometry;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds a case's tracers. Their names become variables and columns, so each must be free in both. */
final class TracerNames {
    private static final List<String> TAKEN = List.of(
            "t",
            "time",
            "i",
            "j",
            "k",
            "s",
            "volume",
            "snapshot",
            "member",
            "members",
            "rho",
            "p",
            "lorentz",
            "b",
            "v",
            "magnetisation",
            "magnetization",
            "beta",
            "entropy",
            "gamma",
            "pi",
            "points",
            "added");

    private TracerNames() {}

    static List<String> of(Values values) {
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.addAll(TAKEN);
        for (String prefix : List.of("", "v", "u", "b", "d")) {
            taken.addAll(values.geometry.components(prefix));
        }
        taken.addAll(Geometry.CARTESIAN.axes());
        List<String> names = new ArrayList<>();
        for (Entry entry : values.table("tracers")) {
            String name = Settings.name(entry.key());
            if (!name.matches("[A-Za-z][A-Za-z0-9_]{0,39}") || !Formula.isName(name)) {
                values.faults.add(
                        entry,
                        "A tracer's name is up to 40 plain letters, digits and _, starts with a letter, and is none of and, or, not.");
            } else if (values.definitions.containsKey(name) || !taken.add(name)) {
                values.faults.add(entry, "A formula or a column already has this name. Choose another for the tracer.");
            } else if (names.size() == Columns.MOST_TRACERS) {
                values.faults.add(entry, "A case may have at most " + Columns.MOST_TRACERS + " tracers.");
            } else {
                names.add(name);
            }
        }
        for (String table : Settings.TRACER_TABLES.subList(1, Settings.TRACER_TABLES.size())) {
            for (Entry entry : values.table(table)) {
                String name = Settings.name(entry.key());
                if (!values.entries.containsKey("tracers." + name))
                    values.faults.add(
                            entry,
                            "[tracers] has no such tracer. "
                                    + Spelling.advice(name, names, "Give it its value at the start there."));
            }
        }
        // The order of the columns must not depend on that in the file, which a resumed run may change.

        return names.stream().sorted().toList();
    }
}
