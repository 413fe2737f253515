package dev.rapidity.formula;

import dev.rapidity.formula.Lexer.Kind;
import dev.rapidity.formula.Lexer.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Recursive descent, from the loosest binding to the tightest: or, and, not, comparison, sum, product, sign, power. */
final class Parser {
    static final Set<String> WORDS = Set.of("and", "or", "not");

    private static final Map<String, Operator> FUNCTIONS = Operator.functions();
    private static final Map<String, Operator> COMPARISONS = Map.of(
            "<", Operator.LESS,
            "<=", Operator.AT_MOST,
            ">", Operator.GREATER,
            ">=", Operator.AT_LEAST,
            "==", Operator.EQUAL,
            "!=", Operator.UNEQUAL);

    private final List<Token> tokens;
    private final List<Formula.Term> terms = new ArrayList<>();
    private int next;
    private int nesting;

    Parser(List<Token> tokens) {
        this.tokens = tokens;
    }

    List<Formula.Term> terms() {
        or();
        if (peek().kind() != Kind.END) throw expected("an operator");
        return List.copyOf(terms);
    }

    private void or() {
        chain(Map.of("or", Operator.OR), () -> chain(Map.of("and", Operator.AND), this::not));
    }

    private void not() {
        if (take("not")) {
            nested(this::not);
            emit(Operator.NOT);
            return;
        }
        sum();
        Operator comparison = COMPARISONS.get(peek().text());
        if (comparison == null) return;
        next++;
        sum();
        emit(comparison);
        if (COMPARISONS.containsKey(peek().text())) {
            throw new FormulaException("Comparisons do not chain. Write a < x and x < b.");
        }
    }

    private void sum() {
        chain(
                Map.of("+", Operator.ADD, "-", Operator.SUBTRACT),
                () -> chain(Map.of("*", Operator.MULTIPLY, "/", Operator.DIVIDE), this::signed));
    }

    private void signed() {
        if (take("-")) {
            nested(this::signed);
            emit(Operator.NEGATE);
        } else if (take("+")) {
            nested(this::signed);
        } else {
            operand();
            if (take("^")) {
                nested(this::signed);
                emit(Operator.POWER);
            }
        }
    }

    private void operand() {
        Token token = peek();
        if (take("(")) {
            nested(this::or);
            if (!take(")")) throw expected("`)`");
        } else if (token.kind() == Kind.NUMBER) {
            next++;
            double value = Double.parseDouble(token.text().replaceAll("[dD]", "e"));
            if (Double.isInfinite(value)) throw new FormulaException(Spelling.quoted(token.text()) + " is too large.");
            terms.add(new Formula.Literal(value));
        } else if (token.kind() == Kind.NAME) {
            next++;
            if (take("(")) {
                call(token.text());
            } else {
                terms.add(new Formula.Name(token.text()));
            }
        } else {
            throw expected("a number, a name or `(`");
        }
    }

    private void call(String name) {
        Operator function = FUNCTIONS.get(name.toLowerCase(Locale.ROOT));

        int count = 0;
        do {
            nested(this::or);
            count++;
        } while (take(","));
        if (!take(")")) throw expected("`)`");
        if (function == null) {
            terms.add(new Formula.Lookup(name, count));
            return;
        }
        int wanted = function == Operator.NOISE ? 1 : function.arity;
        boolean takesMore = function == Operator.MIN || function == Operator.MAX;
        if (count < wanted || (count > wanted && !takesMore)) {
            throw new FormulaException("`" + name + "` takes " + wanted + (wanted == 1 ? " argument" : " arguments")
                    + ", not " + count + ".");
        }
        if (function == Operator.NOISE) IntStream.range(0, 3).forEach(axis -> terms.add(new Formula.Place(axis)));
        for (int n = wanted; n <= count; n++) emit(function);
    }

    private void chain(Map<String, Operator> operators, Runnable operand) {
        operand.run();
        for (Operator operator; (operator = operators.get(peek().text())) != null; emit(operator)) {
            next++;
            operand.run();
        }
    }

    private void nested(Runnable part) {
        if (++nesting > Formula.MOST_NESTING) {
            throw new FormulaException(
                    "It is nested more than " + Formula.MOST_NESTING + " deep. Name its parts in [define].");
        }
        part.run();
        nesting--;
    }

    private void emit(Operator operator) {
        terms.add(new Formula.Call(operator));
    }

    private Token peek() {
        return tokens.get(next);
    }

    private boolean take(String sign) {
        boolean found = peek().text().equals(sign);
        if (found) next++;
        return found;
    }

    private FormulaException expected(String what) {
        Token found = peek();
        if (found.kind() == Kind.END) return new FormulaException("It ends where " + what + " should follow.");
        boolean afterValue = what.equals("an operator") || what.equals("`)`");
        String advice = !afterValue || found.text().equals(")")
                ? ""
                : found.text().equals(",") ? " The decimal mark is a point." : " A product needs a *.";
        return new FormulaException("At character " + found.column() + " stands " + Spelling.quoted(found.text())
                + " where " + what + " should be." + advice);
    }
}
