package org.emucalc.symbolic.syntax;

import java.util.List;
import java.util.Map;
import org.emucalc.symbolic.input.Source;

/** Splits a text in the modelling language into tokens. */
final class Lexer extends TextScanner {
    /** Longer symbols stand before their prefixes, and those of tables first. */
    private static final List<String> SYMBOLS = List.of(
            ",", "{", "}", "<sys>", "<env>", "<->", "->", "<=", ">=", "!=", "==", "&&", "||", ":=", "..", "(", ")", "[",
            "]", ";", ":", ".", "'", "?", "!", "&", "|", "=", "<", ">", "+", "-", "*", "/", "%", "μ", "µ", "ν", "¬",
            "∧", "∨", "→", "↔", "≤", "≥", "≠", "−", "′", "’", "○", "◯", "◇", "◊", "□");

    private static final Map<String, String> PLAIN = Map.ofEntries(
            Map.entry("==", "="),
            Map.entry("&&", "&"),
            Map.entry("||", "|"),
            Map.entry("μ", "mu"),
            Map.entry("µ", "mu"),
            Map.entry("ν", "nu"),
            Map.entry("◯", "○"),
            Map.entry("◊", "◇"),
            Map.entry("¬", "!"),
            Map.entry("∧", "&"),
            Map.entry("∨", "|"),
            Map.entry("→", "->"),
            Map.entry("↔", "<->"),
            Map.entry("≤", "<="),
            Map.entry("≥", ">="),
            Map.entry("≠", "!="),
            Map.entry("−", "-"),
            Map.entry("′", "'"),
            Map.entry("’", "'"));

    Lexer(Source source) {
        super(source, List.of("//"), false);
    }

    @Override
    protected void scan(int start) {
        int first = text.codePointAt(start);
        if (skipOneOf(SYMBOLS)) {
            add(Token.Kind.SYMBOL, start);
        } else if (Character.isLetter(first) || first == '_') {
            while (at < text.length() && (Character.isLetterOrDigit(text.codePointAt(at)) || text.charAt(at) == '_')) {
                at = text.offsetByCodePoints(at, 1);
            }
            add(Token.Kind.WORD, start);
        } else {
            throw unexpected(
                    switch (first) {
                        case '#' -> "; a comment starts with //";
                        case '~' -> "; negation is written !";
                        case '^' -> "; exclusive or is written !=";
                        case '@', '$', '`' -> "; a name with such characters goes in double quotes";
                        default -> "";
                    });
        }
    }

    @Override
    protected String plain(String spelling) {
        return PLAIN.getOrDefault(spelling, spelling);
    }
}
