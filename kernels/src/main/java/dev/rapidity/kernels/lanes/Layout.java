package dev.rapidity.kernels.lanes;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Where a pipeline's fields and scratch rows lie in its one array. A field keeps only the planes still to be read. */
final class Layout {
    /** Doubles in the widest vector and in a cache line. Rows and loops are padded to it, so no loop has a tail. */
    static final int LANES = 8;

    /** Points in a scratch row: those of a kernel then fit the first-level cache. */
    static final int CHUNK = 256;

    /** After an array's 16-byte header, this element starts a cache line. G1 aligns large arrays, others may not. */
    private static final int ALIGNED = 6;

    /** The planes of one field, used in turn. */
    record Ring(int first, int planes, int planeStride) {
        int start(int z) {
            return planes == 1 ? first : first + Math.floorMod(z, planes) * planeStride;
        }
    }

    private final Map<Field, Ring> rings = new HashMap<>();
    private final int scratchStart;
    private int scratchRows;

    Layout(Plan plan, int planePoints) {
        // An odd number of cache lines keeps planes out of each other's cache sets. The rest is room for padded loops.
        int stride = ((planePoints / LANES + 4) | 1) * LANES;
        int origin = ALIGNED + stride;
        Slots slots = new Slots();
        Map<Field, Integer> brief = new HashMap<>();
        for (Plan.Entry entry : plan.entries) {
            int newest = entry.reach().z1() - 1;
            for (Field field : entry.fields()) {
                int planes = newest - plan.oldestPlane.getOrDefault(field, newest) + 1;
                int slot = planes == 1 ? slots.take() : slots.takeNew(planes);
                if (planes == 1) brief.put(field, slot);
                rings.put(field, new Ring(origin + slot * stride, planes, stride));
            }
            brief.entrySet().stream()
                    .filter(held -> plan.lastReader
                            .getOrDefault(held.getKey(), held.getKey().pass())
                            .equals(entry.pass()))
                    .map(Map.Entry::getValue)
                    .sorted()
                    .forEach(slots::giveBack);
        }
        scratchStart = origin + (slots.count() + 1) * stride;
    }

    static int padded(int points) {
        return (points + LANES - 1) / LANES * LANES;
    }

    Ring ring(Field field) {
        return Objects.requireNonNull(rings.get(field));
    }

    int scratch(int row) {
        return scratchStart + row * (CHUNK + LANES);
    }

    void reserveScratch(int rows) {
        scratchRows = Math.max(scratchRows, rows);
    }

    int size() {
        return scratch(scratchRows);
    }
}
