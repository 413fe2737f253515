package dev.rapidity.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Cuts a formula into numbers, names and signs, as they are typed or pasted from a typeset page. */
final class Lexer {
    enum Kind {
        NUMBER,
        NAME,
        SIGN,
        END
    }

    /** A token, and the number of its first character from 1. */
    record Token(Kind kind, String text, int column) {}

    static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}0-9_]*");

    private static final Pattern TOKEN = Pattern.compile("(?<space>[\\s\\p{Z}\\p{Cf}]+)"
            + "|(?<number>(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eEdD][-+]?[0-9]+)?)"
            + "|(?<name>" + NAME + ")"
            + "|\\*\\*|[<>=!]=|&&|\\|\\||[-+*/^()<>,≤≥≠]");

    private static final Map<String, String> SYNONYMS =
            Map.of("**", "^", "≤", "<=", "≥", ">=", "≠", "!=", "&&", "and", "||", "or");

    private Lexer() {}

    static List<Token> tokens(String text) {
        String plain = StringUtils.replaceChars(text, "−–‐‑×·⋅∗÷", "----****/");
        List<Token> tokens = new ArrayList<>();
        Matcher token = TOKEN.matcher(plain);
        for (int at = 0; at < plain.length(); at = token.end()) {
            if (!token.region(at, plain.length()).lookingAt()) throw stray(plain.codePointAt(at), at + 1);
            String word = token.group();
            String lower = word.toLowerCase(Locale.ROOT);
            if (token.group("number") != null) {
                tokens.add(new Token(Kind.NUMBER, word, at + 1));
            } else if (token.group("name") != null && !Parser.WORDS.contains(lower)) {
                tokens.add(new Token(Kind.NAME, word, at + 1));
            } else if (token.group("space") == null) {
                tokens.add(new Token(Kind.SIGN, SYNONYMS.getOrDefault(word, lower), at + 1));
            }
        }
        tokens.add(new Token(Kind.END, "", plain.length() + 1));
        return tokens;
    }

    private static FormulaException stray(int character, int column) {
        String advice = switch (character) {
            case '=' -> " Write == to compare.";
            case '%' -> " Write mod(a, b).";
            case '[', ']', '{', '}' -> " Brackets are round.";
            case '²', '³' -> " Write a power with ^.";
            case '?', ':' -> " Write if(condition, a, b).";
            default -> "";
        };
        return new FormulaException(String.format(
                Locale.ROOT,
                "%s (U+%04X) at character %d has no meaning in a formula.%s",
                Spelling.quoted(Character.toString(character)),
                character,
                column,
                advice));
    }
}
