package org.emucalc.symbolic.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Tells temporal operators from names. None is reserved: a word that is declared is never a prefix operator. */
final class TemporalWords {
    private final boolean enabled;

    /** How many declarations of each name are in force. */
    private final Map<String, Integer> declared = new HashMap<>();

    TemporalWords(boolean enabled) {
        this.enabled = enabled;
    }

    void declare(Token name) {
        declared.merge(name.text(), 1, Integer::sum);
    }

    /** Parses something in which some names are bound. */
    <T> T binding(List<Token> names, Supplier<T> parser) {
        names.forEach(this::declare);
        T parsed = parser.get();
        names.forEach(name -> declared.merge(name.text(), -1, Integer::sum));
        return parsed;
    }

    /** The short name of the prefix operator that comes next, if one does. */
    Optional<String> prefix(Tokens tokens) {
        Token word = tokens.peek();
        Token after = tokens.peek(1);
        boolean operand = after.kind() == Token.Kind.WORD
                || after.kind() == Token.Kind.NUMBER
                || after.isQuotation()
                || Set.of("(", "!", "<sys>", "<env>", "○", "◇", "□").contains(after.text());
        if (!enabled || !operand || declared.getOrDefault(word.text(), 0) > 0) return Optional.empty();
        return Optional.ofNullable(
                switch (word.text()) {
                    case "X", "next", "○" -> "X";
                    case "F", "eventually", "◇" -> "F";
                    case "G", "always", "□" -> "G";
                    case "GF", "FG" -> word.text();
                    case "Y", "previously" -> "Y";
                    case "O", "once" -> "O";
                    case "H", "historically" -> "H";
                    default -> null;
                });
    }

    /** The short name of an infix operator. */
    Optional<String> infix(Token word) {
        return Optional.ofNullable(
                switch (enabled ? word.text() : "") {
                    case "U", "until" -> "U";
                    case "W", "unless" -> "W";
                    case "R", "release" -> "R";
                    case "S", "since" -> "S";
                    default -> null;
                });
    }
}
