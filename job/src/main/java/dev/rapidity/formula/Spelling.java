package dev.rapidity.formula;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** The nearest candidate that is at most a third of the word's letters away, whatever their case. */
    public static Optional<String> nearest(String word, Collection<String> candidates) {
        LevenshteinDistance distance = new LevenshteinDistance(Math.min(3, (word.length() + 2) / 3));
        ToDoubleFunction<String> edits =
                name -> distance.apply(word.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
        return candidates.stream()
                .filter(name -> edits.applyAsDouble(name) >= 0 && edits.applyAsDouble(name) < word.length())
                .min(Comparator.comparingDouble(edits).thenComparing(Comparator.naturalOrder()));
    }

    /** A question that names the nearest candidate, or else the given sentence. */
    public static String advice(String word, Collection<String> candidates, String otherwise) {
        return nearest(word, candidates)
                .map(name -> "Did you mean `" + name + "`?")
                .orElse(otherwise);
    }

    /** Users' text in a message: on one line, and not too long. */
    public static String quoted(String text) {
        return "`" + StringUtils.abbreviate(text.replaceAll("\\p{Cntrl}", " "), 120) + "`";
    }
}
