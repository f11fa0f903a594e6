package org.emucalc.symbolic.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.emucalc.symbolic.input.Source;

/** The tokens of another tool's language: words, numbers, quoted texts and some symbols. */
public record Lexicon(List<String> symbols, List<String> lineComments, IntPredicate inWord, boolean commentsNest) {
    public Lexicon(List<String> symbols, List<String> lineComments, IntPredicate inWord) {
        this(symbols, lineComments, inWord, false);
    }

    /** Splits a text. A quoted text is a symbol that keeps its quotes. Longer symbols must precede their prefixes. */
    public Tokens tokens(Source source) {
        String text = source.text();
        List<Token> tokens = new ArrayList<>();
        for (int at = skip(source, 0); at < text.length(); at = skip(source, at)) {
            if (tokens.size() % Tokens.BETWEEN_CHECKS == 0) source.limits().check();
            tokens.add(token(source, at));
            at = tokens.get(tokens.size() - 1).end();
        }
        int end = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).end();
        tokens.add(new Token(Token.Kind.END, "", source, end, end));
        return new Tokens(tokens);
    }

    /** The offset just after the quoted text that begins at {@code start}. */
    static int endOfQuote(Source source, int start) {
        String text = source.text();
        for (int at = start + 1; at < text.length(); at += text.charAt(at) == '\\' ? 2 : 1) {
            if (text.charAt(at) == text.charAt(start)) return at + 1;
        }
        throw source.error(start, "this quotation is never closed");
    }

    private Token token(Source source, int start) {
        String text = source.text();
        char first = text.charAt(start);
        Token.Kind kind = Token.Kind.SYMBOL;
        int end = start + 1;
        if (first >= '0' && first <= '9') {
            kind = Token.Kind.NUMBER;
            while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') end++;
        } else if (Character.isLetter(first) || first == '_' || (first == '@' && inWord.test(first))) {
            kind = Token.Kind.WORD;
            while (end < text.length()
                    && (Character.isLetterOrDigit(text.charAt(end)) || inWord.test(text.charAt(end)))) {
                end++;
            }
        } else if (first == '"' || first == '\'') {
            end = endOfQuote(source, start);
        } else {
            end = start + symbolAt(source, start).length();
        }
        return new Token(kind, text.substring(start, end), source, start, end);
    }

    private String symbolAt(Source source, int start) {
        for (String symbol : symbols) {
            if (source.text().startsWith(symbol, start)) return symbol;
        }
        throw source.error(
                start, "unexpected character " + Token.show(source.text().codePointAt(start)));
    }

    private int endOfComment(Source source, int start) {
        String text = source.text();
        int at = start + 2;
        for (int open = 1; open > 0; ) {
            if (at >= text.length()) throw source.error(start, "this comment is never closed; end it with */");
            int change = text.startsWith("*/", at) ? -1 : commentsNest && text.startsWith("/*", at) ? 1 : 0;
            open += change;
            at += change == 0 ? 1 : 2;
        }
        return at;
    }

    private int skip(Source source, int from) {
        String text = source.text();
        int at = from;
        while (at < text.length()) {
            int here = at;
            if (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at))) {
                at++;
            } else if (text.startsWith("/*", at)) {
                at = endOfComment(source, at);
            } else if (lineComments.stream().anyMatch(opener -> text.startsWith(opener, here))) {
                at = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
            } else {
                break;
            }
        }
        return at;
    }
}
