package org.emucalc.symbolic.syntax;

import java.util.List;
import java.util.function.IntPredicate;
import org.emucalc.symbolic.input.Source;

/** The tokens of another tool's language. Longer symbols must precede their prefixes. */
public record Lexicon(List<String> symbols, List<String> lineComments, IntPredicate inWord, boolean commentsNest) {
    public Tokens tokens(Source input) {
        TextScanner scanner = new TextScanner(input, lineComments, commentsNest) {
            @Override
            protected void scan(int start) {
                char first = text.charAt(start);
                if (Character.isLetter(first) || first == '_' || (first == '@' && inWord.test(first))) {
                    at++;
                    skipWhile(c -> Character.isLetterOrDigit(c) || inWord.test(c));
                    add(Token.Kind.WORD, start);
                } else if (first == '\'') {
                    quotation(start);
                } else if (skipOneOf(symbols)) {
                    add(Token.Kind.SYMBOL, start);
                } else {
                    throw unexpected("");
                }
            }
        };
        return new Tokens(scanner.scanAll());
    }
}
