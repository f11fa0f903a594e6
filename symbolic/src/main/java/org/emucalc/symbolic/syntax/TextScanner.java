package org.emucalc.symbolic.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;

/** The part that lexers share: blanks, comments, numbers and texts in double quotes. A subclass scans all else. */
public abstract class TextScanner {
    protected final Source source;
    protected final String text;
    protected final List<Token> tokens = new ArrayList<>();
    protected int at;

    private final List<String> lineComments;
    private final boolean commentsNest;

    protected TextScanner(Source source, List<String> lineComments, boolean commentsNest) {
        this.source = source;
        this.lineComments = lineComments;
        this.commentsNest = commentsNest;
        text = source.text();
    }

    /** Moves past the token that begins here, and adds it. */
    protected abstract void scan(int start);

    /** All the tokens, with the end last. A quoted text is a symbol that keeps its quotes. */
    public final List<Token> scanAll() {
        while (skipBlanks()) {
            if (tokens.size() % Tokens.BETWEEN_CHECKS == 0) source.limits().check();
            int start = at;
            skipWhile(c -> c >= '0' && c <= '9');
            if (at > start) {
                add(Token.Kind.NUMBER, start);
            } else if (text.charAt(at) == '"') {
                quotation(start);
            } else {
                scan(start);
            }
        }
        int end = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).end();
        tokens.add(new Token(Token.Kind.END, "", source, end, end));
        return tokens;
    }

    /** Adds the text from {@code start} up to here. */
    protected final Token add(Token.Kind kind, int start) {
        Token token = new Token(kind, plain(text.substring(start, at)), source, start, at);
        tokens.add(token);
        return token;
    }

    /** The one spelling of a token that has several. */
    protected String plain(String spelling) {
        return spelling;
    }

    /** Scans up to the next unescaped copy of the quotation mark at {@code start}. */
    protected final void quotation(int start) {
        at = start + 1;
        while (at < text.length() && text.charAt(at) != text.charAt(start)) at += text.charAt(at) == '\\' ? 2 : 1;
        if (at++ >= text.length()) throw source.error(start, "this quotation is never closed");
        add(Token.Kind.SYMBOL, start);
    }

    /** Moves past the first of these spellings that stands here, if one does. */
    protected final boolean skipOneOf(List<String> spellings) {
        if (at >= text.length()) return false;
        char first = text.charAt(at);
        for (String spelling : spellings) {
            if (spelling.charAt(0) == first && text.startsWith(spelling, at)) {
                at += spelling.length();
                return true;
            }
        }
        return false;
    }

    protected final void skipWhile(IntPredicate test) {
        while (at < text.length() && test.test(text.charAt(at))) at++;
    }

    /** Moves to the next token; returns whether there is one. */
    protected final boolean skipBlanks() {
        while (true) {
            skipWhile(c -> Character.isWhitespace(c) || Character.isSpaceChar(c));
            if (text.startsWith("/*", at)) {
                skipComment(at);
            } else if (skipOneOf(lineComments)) {
                skipWhile(c -> c != '\n');
            } else {
                return at < text.length();
            }
        }
    }

    /** The error for a character here that begins no token. */
    protected final InputException unexpected(String hint) {
        return source.error(at, "unexpected character " + Token.show(text.codePointAt(at)) + hint);
    }

    protected String unclosedCommentHint() {
        return "end it with */";
    }

    private void skipComment(int start) {
        at += 2;
        for (int open = 1; open > 0; ) {
            if (at >= text.length()) {
                throw source.error(start, "this comment is never closed; " + unclosedCommentHint());
            }
            int change = text.startsWith("*/", at) ? -1 : commentsNest && text.startsWith("/*", at) ? 1 : 0;
            open += change;
            at += change == 0 ? 1 : 2;
        }
    }
}
