package dev.rapidity.sweep;

import dev.rapidity.BadInputException;
import dev.rapidity.cases.Settings;
import dev.rapidity.formula.Bits;
import dev.rapidity.formula.Formula;
import dev.rapidity.formula.FormulaException;
import dev.rapidity.formula.Scope;
import dev.rapidity.formula.Spelling;
import dev.rapidity.input.Entry;
import dev.rapidity.input.Faults;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;

/** Random values. Each depends on the seed, the member and the key alone, so more samples leave the first as they were. */
record Samples(int count, long seed, List<Draw> draws) implements Plan.Variation {
    private static final List<String> LAWS = List.of("uniform", "log_uniform", "normal");

    /** Of a uniform law a and b are the ends; of the normal one the mean and the standard deviation. */
    record Draw(String key, String law, double a, double b, String place) implements Serializable {
        double value(long state) {
            double u = unit(state);
            return switch (law) {
                case "uniform" -> a + (b - a) * u;
                case "log_uniform" -> a * StrictMath.pow(b / a, u);
                default ->
                    a + b * Math.sqrt(-2 * StrictMath.log(1 - u)) * StrictMath.cos(2 * Math.PI * unit(Bits.mix(state)));
            };
        }

        private static double unit(long state) {
            return (state >>> 11) * 0x1p-53;
        }
    }

    static Samples of(List<Entry> entries) {
        Faults faults = new Faults();
        Map<String, Long> numbers = new HashMap<>();
        List<Draw> draws = new ArrayList<>();
        for (Entry entry : entries) {
            String key = entry.key().toLowerCase(Locale.ROOT);
            if (key.contains(".")) {
                faults.note(() -> draws.add(draw(entry)));
            } else if (!List.of("samples", "seed").contains(key)) {
                faults.add(
                        entry,
                        "[random] has no such key. "
                                + Spelling.advice(
                                        key,
                                        List.of("samples", "seed"),
                                        "A case's key has its table, as in \"parameters.B0\"."));
            } else if (!(entry.value() instanceof Number number && number.doubleValue() % 1 == 0)
                    || numbers.put(key, number.longValue()) != null) {
                faults.add(entry, "It must be one whole number.");
            }
        }
        long count = numbers.getOrDefault("samples", 0L);
        if (count < 1 || count > Plan.MOST_MEMBERS) {
            faults.add(entries.get(0).place()
                    + String.format(
                            Locale.ROOT,
                            ": [random] needs samples, from 1 up to the limit of %,d.",
                            Plan.MOST_MEMBERS));
        }
        faults.throwIfAny();
        if (draws.isEmpty()) throw new BadInputException(entries.get(0).place() + ": [random] varies no key.");
        return new Samples((int) count, numbers.getOrDefault("seed", 0L), draws);
    }

    private static Draw draw(Entry entry) {
        String law = StringUtils.substringAfterLast(entry.key(), '.').toLowerCase(Locale.ROOT);
        if (!LAWS.contains(law)) {
            throw new BadInputException(entry.where() + ": "
                    + Spelling.advice(
                            law,
                            LAWS,
                            "Write { uniform = [a, b] }, { log_uniform = [a, b] } or { normal = [mean, deviation] }."));
        }
        double[] ends = entry.value() instanceof List<?> list
                ? list.stream().mapToDouble(Samples::constant).toArray()
                : new double[0];
        boolean sound = ends.length == 2
                && Double.isFinite(ends[1] - ends[0])
                && (law.equals("normal") ? ends[1] >= 0 : ends[0] <= ends[1] && (ends[0] > 0 || law.equals("uniform")));
        if (!sound) {
            throw new BadInputException(entry.where() + ": Give two numbers: "
                    + (law.equals("normal")
                            ? "the mean, and a standard deviation that is not negative."
                            : "the lower end, then the upper one; for log_uniform both positive."));
        }
        return new Draw(
                Settings.spelt(StringUtils.substringBeforeLast(entry.key(), ".")),
                law,
                ends[0],
                ends[1],
                entry.place());
    }

    /** NaN if it is none. */
    private static double constant(Object value) {
        try {
            return new Scope(List.of(), Map.of(), Map.of())
                    .check(Formula.parse(value.toString()))
                    .orElseThrow();
        } catch (FormulaException e) {
            return Double.NaN;
        }
    }

    @Override
    public List<Entry> entries(int member) {
        long state = Bits.mix(Bits.mix(seed) + member);
        return draws.stream()
                .map(draw -> new Entry(
                        draw.key(), draw.value(Bits.mix(state + draw.key().hashCode())), draw.place()))
                .toList();
    }
}
