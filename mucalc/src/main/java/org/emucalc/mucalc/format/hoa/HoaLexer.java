package org.emucalc.mucalc.format.hoa;

import java.util.List;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.syntax.TextScanner;
import org.emucalc.symbolic.syntax.Token;

/** Splits HOA into tokens. Its comments nest, and {@code --ABORT--} may take back an automaton at any point. */
final class HoaLexer extends TextScanner {
    private static final List<String> SYMBOLS =
            List.of(":", "!", "&", "|", "(", ")", "[", "]", "{", "}", "--BODY--", "--END--", "--ABORT--");

    private final List<String> warnings;

    /** How many tokens belong to automata that have ended. */
    private int finished;

    private boolean warned;

    HoaLexer(Source source, List<String> warnings) {
        super(source, List.of(), true);
        this.warnings = warnings;
    }

    /** The text of a quoted token. */
    static String unquote(Token string) {
        return string.text().substring(1, string.text().length() - 1).replaceAll("(?s)\\\\(.)", "$1");
    }

    @Override
    protected void scan(int start) {
        char first = text.charAt(start);
        if (Character.isLetter(first) || first == '_' || first == '@') {
            at++;
            // The dot is Spot's, as in v1.1 and spot.highlight.edges.
            skipWhile(c -> Character.isLetterOrDigit(c) || c == '_' || c == '-' || c == '.');
            add(first == '@' ? Token.Kind.SYMBOL : Token.Kind.WORD, start);
        } else if (first == '\'') {
            quotation(start);
        } else if (skipOneOf(SYMBOLS)) {
            Token symbol = add(Token.Kind.SYMBOL, start);
            if (symbol.is("--END--")) finished = tokens.size();
            if (symbol.is("--ABORT--")) abort(symbol);
        } else {
            throw unexpected(
                    switch (first) {
                        case '-' -> "; the markers are --BODY-- and --END--, in capitals";
                        case '#', '/' -> "; a comment is written /* so */";
                        case ',', ';' -> "; blanks separate the items of a list";
                        case '“', '”', '„' -> "; names stand in straight quotes";
                        default -> "";
                    });
        }
    }

    @Override
    protected String unclosedCommentHint() {
        return "comments nest, so each /* needs its own */";
    }

    private void abort(Token marker) {
        tokens.subList(finished, tokens.size()).clear();
        if (skipBlanks() ? !text.startsWith("HOA", at) : finished == 0) {
            throw marker.error("the tool that wrote this automaton gave it up with --ABORT--, so there is no game");
        }
        if (!warned) warnings.add(marker.warning("an automaton that ends in --ABORT-- is left out"));
        warned = true;
    }
}
