package dev.rapidity.sweep;

import dev.rapidity.input.Entry;
import dev.rapidity.input.Faults;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Every combination of some keys' values. The last key changes fastest. */
record Combinations(List<Entry> axes, int count) implements Plan.Variation {
    static Combinations of(List<Entry> axes) {
        Faults faults = new Faults();
        double count = 1;
        for (Entry axis : axes) {
            if (axis.value() instanceof List<?> values && !values.isEmpty()) {
                count *= values.size();
            } else {
                faults.add(
                        axis,
                        "In [grid] a key takes a list of its values. One value for all members belongs in [set].");
            }
        }
        if (count > Plan.MOST_MEMBERS) {
            faults.add(axes.get(0).place()
                    + String.format(
                            Locale.ROOT,
                            ": The grid has %,.0f members, and the limit is %,d.",
                            count,
                            Plan.MOST_MEMBERS));
        }
        faults.throwIfAny();
        return new Combinations(axes, (int) count);
    }

    @Override
    public List<Entry> entries(int member) {
        List<Entry> entries = new ArrayList<>();
        int stride = count;
        for (Entry axis : axes) {
            List<?> values = (List<?>) axis.value();
            stride /= values.size();
            entries.add(new Entry(axis.key(), values.get(member / stride % values.size()), axis.place()));
        }
        return entries;
    }
}
