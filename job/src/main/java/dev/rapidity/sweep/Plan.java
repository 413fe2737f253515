package dev.rapidity.sweep;

import dev.rapidity.BadInputException;
import dev.rapidity.cases.Case;
import dev.rapidity.cases.Inspection;
import dev.rapidity.cases.Settings;
import dev.rapidity.files.Storage;
import dev.rapidity.input.Entry;
import dev.rapidity.input.Faults;
import dev.rapidity.input.TomlFile;
import dev.rapidity.loading.CaseFiles;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * The members of a sweep.
 *
 * @param base the case with the overrides of all members
 * @param keys those that vary
 * @param resumed the directory whose members have kept copies of files that may be gone
 */
public record Plan(
        Settings base,
        List<String> keys,
        Variation variation,
        @Nullable Path resumed) implements Serializable {
    public static final int MOST_MEMBERS = 100_000;

    /** Gives each member its entries, in the order of the keys. */
    interface Variation extends Serializable {
        int count();

        List<Entry> entries(int member);

        /** What is only carried along, by its heading. */
        default Map<String, String> labels(int member) {
            return Map.of();
        }
    }

    public int count() {
        return variation.count();
    }

    public Case member(int member) {
        Settings own = base.with(variation.entries(member));
        return Case.of(resumed == null ? own : CaseFiles.orKeptIn(own, Member.directory(resumed, member)));
    }

    Plan resumedIn(Path sweep) {
        return new Plan(base, keys, variation, sweep);
    }

    public String describe(int member) {
        List<Entry> entries = variation.entries(member);
        return IntStream.range(0, keys.size())
                .mapToObj(n ->
                        keys.get(n) + " = " + TomlFile.written(entries.get(n).value()))
                .collect(Collectors.joining(", "));
    }

    /** Refuses the sweep if any member is faulty. Shows each member, and returns the warnings. */
    public List<String> validate(BiConsumer<Integer, Case> sound) {
        Faults faults = new Faults();
        Set<String> told = new HashSet<>();
        List<String> warnings = new ArrayList<>();
        for (int member = 0; member < count() && !faults.isFull(); member++) {
            try {
                Case subject = member(member);
                Inspection.inspect(subject, 4 * Inspection.USUAL_EFFORT / count());
                if (member == 0) warnings.addAll(Inspection.warnings(subject));
                sound.accept(member, subject);
            } catch (BadInputException e) {
                for (String line : String.valueOf(e.getMessage()).lines().toList()) {
                    if (told.add(line)) faults.add("Member " + member + ": " + line);
                }
            }
        }
        faults.throwIfAny();
        return warnings;
    }

    public static Plan read(Storage storage, Path file, List<Entry> overrides) throws IOException {
        return new PlanReader(storage, file).read(overrides);
    }
}
