package org.emucalc.spectroscopy.ccs;

import java.util.ArrayList;
import java.util.List;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.syntax.Tokens;

/** Splits CCS into tokens. A string is a word whose text keeps its opening quotation mark. */
final class CcsLexer {
    private CcsLexer() {}

    static Tokens tokens(Source source, int from, int to) {
        String text = source.text();
        List<Token> tokens = new ArrayList<>();
        for (int at = from, end; at < to; at = end) {
            char first = text.charAt(at);
            end = at + 1;
            if (text.startsWith("//", at)) {
                while (end < to && text.charAt(end) != '\n') end++;
            } else if (first == '"') {
                while (end < to && text.charAt(end) != '"' && text.charAt(end) != '\n') end++;
                if (end == to || text.charAt(end) != '"') {

                    throw source.error(at, "this string is not closed on its line");
                }
                tokens.add(new Token(Token.Kind.WORD, text.substring(at, end), source, at, ++end));
            } else if (isName(first)) {
                while (end < to && isName(text.charAt(end))) end++;
                tokens.add(new Token(Token.Kind.WORD, text.substring(at, end), source, at, end));
            } else if ("=.!+|\\(){},@".indexOf(first) >= 0) {
                tokens.add(new Token(Token.Kind.SYMBOL, String.valueOf(first), source, at, end));
            } else if (!Character.isWhitespace(first) && !Character.isSpaceChar(first)) {
                String hint = first == '\''
                        ? "; an output is written a!"
                        : first == '[' ? "; there is no renaming, only \\hide {a}" : "";
                throw source.error(at, "unexpected character" + hint);
            }
        }
        int end = tokens.isEmpty() ? from : tokens.get(tokens.size() - 1).end();
        tokens.add(new Token(Token.Kind.END, "", source, end, end));
        return new Tokens(tokens);
    }

    static boolean isString(Token token) {
        return token.text().startsWith("\"");
    }

    /** The text of a word, or the content of a string. */
    static String content(Token token) {
        return token.text().substring(isString(token) ? 1 : 0);
    }

    private static boolean isName(char character) {
        return Character.isLetterOrDigit(character) || character == '_' || character == '-';
    }
}
