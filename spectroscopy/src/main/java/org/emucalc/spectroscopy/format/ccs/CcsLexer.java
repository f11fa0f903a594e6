package org.emucalc.spectroscopy.format.ccs;

import java.util.ArrayList;
import java.util.List;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.syntax.Token;

/** Splits CCS into tokens. A string is a word whose text keeps its opening quotation mark. */
final class CcsLexer {
    private CcsLexer() {}

    static List<Token> tokens(Source source, int from, int to, Dialect dialect) {
        String text = source.text();
        List<Token> tokens = new ArrayList<>();
        for (int at = from, end; at < to; at = end) {
            char first = text.charAt(at);
            end = at + 1;
            if (text.startsWith("//", at)
                    || (first == '*' && dialect.isWorkbench())
                    || (first == '#' && dialect == Dialect.PSEUCO)) {
                while (end < to && text.charAt(end) != '\n') end++;
            } else if (dialect == Dialect.PSEUCO && text.startsWith("(*", at)) {
                end = afterComment(source, at, to);
            } else if (first == '"') {
                while (end < to && text.charAt(end) != '"' && text.charAt(end) != '\n') end++;
                if (end == to || text.charAt(end) != '"') {
                    throw source.error(at, "this string is not closed on its line");
                }
                tokens.add(new Token(Token.Kind.WORD, text.substring(at, end), source, at, ++end));
            } else if (Character.isLetterOrDigit(text.codePointAt(at))
                    || first == '_'
                    || (first == '-' && dialect != Dialect.PSEUCO)) {
                while (end < to && isName(text.charAt(end), dialect)) end++;
                tokens.add(new Token(Token.Kind.WORD, text.substring(at, end), source, at, end));
            } else if (!Character.isWhitespace(first) && !Character.isSpaceChar(first)) {
                if (Character.isISOControl(first) || Character.getType(first) == Character.FORMAT) {
                    throw source.error(at, "unexpected invisible character U+%04X".formatted((int) first));
                }
                if (text.startsWith(":=", at)) end++;
                tokens.add(new Token(Token.Kind.SYMBOL, text.substring(at, end), source, at, end));
            }
        }
        int end = tokens.isEmpty() ? from : tokens.get(tokens.size() - 1).end();
        tokens.add(new Token(Token.Kind.END, "", source, end, end));
        return tokens;
    }

    static boolean isString(Token token) {
        return token.text().startsWith("\"");
    }

    /** The text of a word, or the content of a string. */
    static String content(Token token) {
        return token.text().substring(isString(token) ? 1 : 0);
    }

    /** Comments in {@code (* *)} nest. */
    private static int afterComment(Source source, int start, int to) {
        int depth = 0;
        for (int at = start; at < to; at++) {
            int change = source.text().startsWith("(*", at) ? 1 : source.text().startsWith("*)", at) ? -1 : 0;
            if (change != 0) at++;
            depth += change;
            if (depth == 0) return at + 1;
        }
        throw source.error(start, "this comment is not closed with *)");
    }

    private static boolean isName(char character, Dialect dialect) {
        return Character.isLetterOrDigit(character)
                || Character.isSurrogate(character)
                || dialect.nameSigns.indexOf(character) >= 0;
    }
}
