package dev.rapidity.cases;

import dev.rapidity.formula.Formula;
import dev.rapidity.formula.FormulaException;
import dev.rapidity.formula.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** What a key takes. */
interface Kind {
    /** A value is not of the kind; the message says what is wanted. */
    final class Mismatch extends RuntimeException {
        Mismatch(Kind kind, Object found) {
            this("It must be " + kind.description() + ", not " + Spelling.quoted(found.toString()) + ".");
        }

        Mismatch(String message) {
            super(message);
        }
    }

    /** The value's meaning: a Double, Long, Boolean, enum constant, {@link Formula} or a list of them. */
    Object read(Object value, ToDoubleFunction<Formula> constants);

    String description();

    static Kind formula() {
        return new Expression();
    }

    static Kind flag() {
        return new Flag();
    }

    static Kind text() {
        return new Text();
    }

    static Kind moving() {
        return new Moving();
    }

    static Kind above(double lower, double upper) {
        return new Range(lower, false, upper, false);
    }

    static Kind atLeast(double lower, double upper) {
        return new Range(lower, true, upper, false);
    }

    static Kind whole(long lower, long upper) {
        return new Range((double) lower, true, (double) upper, true);
    }

    static Kind choice(Class<? extends Enum<?>> type) {
        return choice(type.getEnumConstants());
    }

    static Kind choice(Enum<?>... constants) {
        Map<String, Object> choices = new LinkedHashMap<>();
        for (Enum<?> constant : constants) {
            choices.put(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'), constant);
        }
        return new Choice(choices);
    }

    static Kind list(Kind element, int least, int most) {
        return new Several(element, least, most);
    }

    record Expression() implements Kind {
        @Override
        public Formula read(Object value, ToDoubleFunction<Formula> constants) {
            if (value instanceof String text) return Formula.parse(text);
            if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
                return Formula.of(number.doubleValue());
            }
            throw new Mismatch(this, value);
        }

        @Override
        public String description() {
            return "a number or a formula";
        }
    }

    record Text() implements Kind {
        @Override
        public Object read(Object value, ToDoubleFunction<Formula> constants) {
            if (value instanceof String text && !text.isBlank()) return text;
            throw new Mismatch(this, value);
        }

        @Override
        public String description() {
            return "a path in quotes";
        }
    }

    /** A number, or else a formula that is no constant. */
    record Moving() implements Kind {
        @Override
        public Object read(Object value, ToDoubleFunction<Formula> constants) {
            try {
                return atLeast(-Double.MAX_VALUE, Double.MAX_VALUE).read(value, constants);
            } catch (FormulaException e) {
                return formula().read(value, constants);
            }
        }

        @Override
        public String description() {
            return "a number or a formula of t";
        }
    }

    record Flag() implements Kind {
        @Override
        public Object read(Object value, ToDoubleFunction<Formula> constants) {
            String word = value.toString().strip().toLowerCase(Locale.ROOT);
            if (word.equals("true") || word.equals("false")) return word.equals("true");
            throw new Mismatch(this, value);
        }

        @Override
        public String description() {
            return "true or false";
        }
    }

    record Range(double lower, boolean fromLower, double upper, boolean whole) implements Kind {
        @Override
        public Object read(Object value, ToDoubleFunction<Formula> constants) {
            if (!(value instanceof Number || value instanceof String)) throw new Mismatch(this, value);
            double number = value instanceof Number plain
                    ? plain.doubleValue()
                    : constants.applyAsDouble(Formula.parse((String) value));
            if (!((fromLower ? number >= lower : number > lower) && number <= upper) || (whole && number % 1 != 0)) {
                throw new Mismatch(this, value instanceof String ? value + " = " + number : value);
            }
            return whole ? (Object) (long) number : (Object) number;
        }

        @Override
        public String description() {
            String from = lower == -Double.MAX_VALUE ? "" : (fromLower ? " from " : " above ") + plain(lower);
            return (whole ? "a whole number" : "a number")
                    + from
                    + (upper == Double.MAX_VALUE ? "" : " up to " + plain(upper));
        }

        private static String plain(double bound) {
            return String.format(Locale.ROOT, "%,.0f", bound);
        }
    }

    record Choice(Map<String, Object> choices) implements Kind {
        @Override
        public Object read(Object value, ToDoubleFunction<Formula> constants) {
            String word = value.toString().strip().toLowerCase(Locale.ROOT);
            Object chosen = choices.get(word.replaceAll("[_ –—−‐‑]", "-"));
            if (chosen != null) return chosen;
            throw new Mismatch(
                    (new Mismatch(this, value).getMessage() + " " + Spelling.advice(word, choices.keySet(), ""))
                            .strip());
        }

        @Override
        public String description() {
            return "one of " + String.join(", ", choices.keySet());
        }
    }

    /** A single value counts as a list of one. */
    record Several(Kind element, int least, int most) implements Kind {
        @Override
        public Object read(Object value, ToDoubleFunction<Formula> constants) {
            List<?> values = value instanceof List<?> list ? list : List.of(value);
            if (value instanceof String text && text.matches("[^(]*,.*|\\[.*")) {
                throw new Mismatch("Write a list in square brackets, with its words in quotes, not "
                        + Spelling.quoted(text) + ".");
            }
            if (values.size() < least || values.size() > most) throw new Mismatch(this, value);
            return values.stream().map(one -> element.read(one, constants)).toList();
        }

        @Override
        public String description() {
            return String.format(Locale.ROOT, "a list of %d to %,d, each %s", least, most, element.description());
        }
    }
}
