package org.emucalc.symbolic.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.emucalc.symbolic.input.Source;

/** Splits a text in the modelling language into tokens. */
final class Lexer {
    /** Longer symbols stand before their prefixes. */
    private static final List<String> SYMBOLS = List.of(
            "<sys>", "<env>", "<->", "->", "<=", ">=", "!=", "==", "&&", "||", ":=", "..", "(", ")", "[", "]", "{", "}",
            ",", ";", ":", ".", "'", "?", "!", "&", "|", "=", "<", ">", "+", "-", "*", "/", "%", "μ", "µ", "ν", "¬",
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

    private final Source source;
    private final String text;
    private int at;

    private Lexer(Source source) {
        this.source = source;
        text = source.text();
    }

    static List<Token> tokens(Source source) {
        Lexer lexer = new Lexer(source);
        List<Token> tokens = new ArrayList<>();
        for (lexer.skipBlanks(); lexer.at < lexer.text.length(); lexer.skipBlanks()) {
            if (tokens.size() % Tokens.BETWEEN_CHECKS == 0) source.limits().check();
            tokens.add(lexer.token());
        }
        int end = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).end();
        tokens.add(new Token(Token.Kind.END, "", source, end, end));
        return tokens;
    }

    private void skipBlanks() {
        while (at < text.length()) {
            if (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at))) {
                at++;
            } else if (text.startsWith("//", at)) {
                skipWhile(c -> c != '\n');
            } else if (text.startsWith("/*", at)) {
                int end = text.indexOf("*/", at + 2);
                if (end < 0) throw source.error(at, "this comment is never closed; end it with */");
                at = end + 2;
            } else {
                return;
            }
        }
    }

    private Token token() {
        int start = at;
        int first = text.codePointAt(at);
        if (first >= '0' && first <= '9') {
            skipWhile(c -> c >= '0' && c <= '9');
            return new Token(Token.Kind.NUMBER, text.substring(start, at), source, start, at);
        }
        if (first == '"') {
            at = Lexicon.endOfQuote(source, start);
            return new Token(Token.Kind.SYMBOL, text.substring(start, at), source, start, at);
        }
        for (String symbol : SYMBOLS) {
            if (text.startsWith(symbol, at)) {
                at += symbol.length();
                return new Token(Token.Kind.SYMBOL, PLAIN.getOrDefault(symbol, symbol), source, start, at);
            }
        }
        if (Character.isLetter(first) || first == '_') {
            skipWhile(c -> Character.isLetterOrDigit(c) || c == '_');
            return new Token(Token.Kind.WORD, text.substring(start, at), source, start, at);
        }
        String hint = switch (first) {
            case '#' -> "; a comment starts with //";
            case '~' -> "; negation is written !";
            case '^' -> "; exclusive or is written !=";
            case '@', '$', '`' -> "; a name with such characters goes in double quotes";
            default -> "";
        };
        throw source.error(at, "unexpected character " + Token.show(first) + hint);
    }

    private void skipWhile(IntPredicate test) {
        while (at < text.length() && test.test(text.codePointAt(at))) at += Character.charCount(text.codePointAt(at));
    }
}
