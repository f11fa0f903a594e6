package org.emucalc.mucalc.format.hoa;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.syntax.Tokens;

/** Splits HOA into tokens. Its comments nest, and {@code --ABORT--} may take back an automaton at any point. */
final class HoaLexer {
    private static final List<String> MARKERS = List.of("--BODY--", "--END--", "--ABORT--");
    private static final String SYMBOLS = ":!&|()[]{}";

    private final Source source;
    private final String text;
    private int at;

    private HoaLexer(Source source) {
        this.source = source;
        text = source.text();
    }

    /** The tokens of the automata that were not aborted. */
    static Tokens tokens(Source source, List<String> warnings) {
        HoaLexer lexer = new HoaLexer(source);
        List<Token> tokens = new ArrayList<>();
        int finished = 0;
        boolean warned = false;
        while (lexer.skipBlanks()) {
            if (tokens.size() % Tokens.BETWEEN_CHECKS == 0) source.limits().check();
            Token token = lexer.token();
            tokens.add(token);
            if (token.is("--END--")) finished = tokens.size();
            if (!token.is("--ABORT--")) continue;
            tokens.subList(finished, tokens.size()).clear();
            if (lexer.skipBlanks() ? !lexer.text.startsWith("HOA", lexer.at) : finished == 0) {
                throw token.error("the tool that wrote this automaton gave it up with --ABORT--, so there is no game");
            }
            if (!warned) warnings.add(token.warning("an automaton that ends in --ABORT-- is left out"));
            warned = true;
        }
        int end = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).end();
        tokens.add(new Token(Token.Kind.END, "", source, end, end));
        return new Tokens(tokens);
    }

    /** The text of a quoted token. */
    static String unquote(Token string) {
        return string.text().substring(1, string.text().length() - 1).replaceAll("(?s)\\\\(.)", "$1");
    }

    private Token token() {
        int start = at;
        char first = text.charAt(at++);
        Token.Kind kind = Token.Kind.SYMBOL;
        if (first >= '0' && first <= '9') {
            kind = Token.Kind.NUMBER;
            skipWhile(c -> c >= '0' && c <= '9');
        } else if (Character.isLetter(first) || first == '_' || first == '@') {
            if (first != '@') kind = Token.Kind.WORD;
            // The dot is Spot's, as in v1.1 and spot.highlight.edges.
            skipWhile(c -> Character.isLetterOrDigit(c) || c == '_' || c == '-' || c == '.');
        } else if (first == '"' || first == '\'') {
            while (at < text.length() && text.charAt(at) != first) at += text.charAt(at) == '\\' ? 2 : 1;
            if (at++ >= text.length()) throw source.error(start, "this quotation is never closed");
        } else if (SYMBOLS.indexOf(first) < 0) {
            at = start + marker(start).length();
        }
        return new Token(kind, text.substring(start, at), source, start, at);
    }

    private String marker(int start) {
        for (String marker : MARKERS) {
            if (text.startsWith(marker, start)) return marker;
        }
        int character = text.codePointAt(start);
        String hint = switch (character) {
            case '-' -> "; the markers are --BODY-- and --END--, in capitals";
            case '#', '/' -> "; a comment is written /* so */";
            case ',', ';' -> "; blanks separate the items of a list";
            case '“', '”', '„' -> "; names stand in straight quotes";
            default -> "";
        };
        throw source.error(start, "unexpected character " + Token.show(character) + hint);
    }

    /** Moves to the next token; returns whether there is one. */
    private boolean skipBlanks() {
        while (true) {
            skipWhile(c -> Character.isWhitespace(c) || Character.isSpaceChar(c));
            if (!text.startsWith("/*", at)) return at < text.length();
            skipComment();
        }
    }

    private void skipComment() {
        int start = at;
        int depth = 0;
        do {
            if (at >= text.length()) {
                throw source.error(start, "this comment is never closed; comments nest, so each /* needs its own */");
            }
            int change = text.startsWith("/*", at) ? 1 : text.startsWith("*/", at) ? -1 : 0;
            depth += change;
            at += change == 0 ? 1 : 2;
        } while (depth > 0);
    }

    private void skipWhile(IntPredicate test) {
        while (at < text.length() && test.test(text.charAt(at))) at++;
    }
}
