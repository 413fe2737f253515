package dev.rapidity.formula;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A formula's text, and its terms in postfix order. */
public final class Formula {
    public static final int MOST_CHARACTERS = 10_000;
    public static final int MOST_NESTING = 100;

    sealed interface Term {}

    record Literal(double value) implements Term {}

    record Name(String name) implements Term {}

    /** The coordinate along an axis, whatever its name. */
    record Place(int axis) implements Term {}

    /** A call of one of the user's tables. */
    record Lookup(String name, int arguments) implements Term {}

    record Call(Operator operator) implements Term {}

    final List<Term> terms;
    private final String text;

    private Formula(String text, List<Term> terms) {
        this.text = text;
        this.terms = terms;
    }

    public static Formula parse(String text) {
        if (text.length() > MOST_CHARACTERS) {
            throw new FormulaException("It has " + text.length() + " characters, and the limit is " + MOST_CHARACTERS
                    + ". Name its parts in [define].");
        }
        return new Formula(text, new Parser(Lexer.tokens(text)).terms());
    }

    public static Formula of(double value) {
        return new Formula(Double.toString(value), List.of(new Literal(value)));
    }

    /** Whether a formula would read this text as one name, and not as one of its own words. */
    public static boolean isName(String text) {
        return Lexer.NAME.matcher(text).matches() && !Parser.WORDS.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Two formulas are equal if they differ only in how they are written. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Formula formula && terms.equals(formula.terms);
    }

    @Override
    public int hashCode() {
        return terms.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }

    public boolean uses(String name) {
        return terms.contains(new Name(name));
    }

    public Formula renamed(UnaryOperator<String> names) {
        return new Formula(
                text,
                terms.stream()
                        .map(term -> term instanceof Name name ? new Name(names.apply(name.name())) : term)
                        .toList());
    }

    public Formula negated() {
        return new Formula(
                "-(" + text + ")",
                Stream.concat(terms.stream(), Stream.of(new Call(Operator.NEGATE)))
                        .toList());
    }
}
