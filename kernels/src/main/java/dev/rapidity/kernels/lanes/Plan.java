package dev.rapidity.kernels.lanes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What some outputs need: which passes, which of their fields, and how far around a block. */
final class Plan {
    /** @param reach the points that the pass must cover for the outputs at the point (0, 0, 0) */
    record Entry(
            Pass pass, Box reach, List<Field> fields, Schedule formulas, Schedule iteration, List<Schedule> patches) {
        List<Load> loadsOfOthers() {
            Set<Load> loads = new HashSet<>(formulas.loads());
            loads.addAll(iteration.loads());
            patches.forEach(patch -> loads.addAll(patch.loads()));
            return loads.stream()
                    .filter(load -> !load.field().pass().equals(pass))
                    .toList();
        }
    }

    final List<Entry> entries = new ArrayList<>();

    /** Of each field, the last pass that reads it, and the lowest plane that any reads while the outputs are at z = 0. */
    final Map<Field, Pass> lastReader = new HashMap<>();

    final Map<Field, Integer> oldestPlane = new HashMap<>();

    Plan(List<Pass> outputs) {
        TreeMap<Pass, Box> wanted = new TreeMap<>(Comparator.comparingLong(pass -> pass.order));
        outputs.forEach(output -> wanted.put(output, Box.point(0, 0, 0)));
        while (!wanted.isEmpty()) {
            Map.Entry<Pass, Box> latest = wanted.pollLastEntry();
            Entry entry = entry(latest.getKey(), latest.getValue());
            entries.add(entry);
            for (Load load : entry.loadsOfOthers()) {
                Box read = entry.reach().moved(load.dx(), load.dy(), load.dz());
                wanted.merge(load.field().pass(), read, Box::hull);
                lastReader.putIfAbsent(load.field(), entry.pass());
                oldestPlane.merge(load.field(), read.z1() - 1, Math::min);
            }
        }
        Collections.reverse(entries);
    }

    private Entry entry(Pass pass, Box reach) {
        List<Field> fields = IntStream.range(0, pass.fields)
                .mapToObj(index -> new Field(pass, index))
                .filter(field -> pass.isWhole() || lastReader.containsKey(field))
                .toList();
        // An input reaches as far on both sides, so that it holds the mirror image of each point beyond a wall.
        Box covered = pass.formulas.isEmpty() ? reach.hull(reach.mirrored()) : reach;
        List<Schedule> patches = pass.patches.stream()
                .map(patch -> schedule(fields, pass.patched(patch)))
                .toList();
        return new Entry(
                pass, covered, fields, schedule(fields, pass.formulas), schedule(fields, pass.iteration), patches);
    }

    private static Schedule schedule(List<Field> fields, List<Real> formulas) {
        Map<Field, Real> stores = new LinkedHashMap<>();
        for (Field field : fields) {
            if (field.index() < formulas.size()) stores.put(field, formulas.get(field.index()));
        }
        return new Schedule(stores);
    }

    Box reach() {
        return entries.stream().map(Entry::reach).reduce(Box.point(0, 0, 0), Box::hull);
    }
}
