package org.emucalc.symbolic.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;

/** A cursor over the tokens of a text. */
public final class Tokens {
    /** Keeps every recursion over a syntax tree within a default stack. */
    public static final int MAX_NESTING = 1000;

    /** How many tokens pass between two looks at the clock. */
    public static final int BETWEEN_CHECKS = 1024;

    private final List<Token> tokens;
    private int at;
    private int depth;

    public Tokens(Source source) {
        this(new Lexer(source).scanAll());
    }

    /** A cursor over the output of any lexer; the last token must be the end. */
    public Tokens(List<Token> tokens) {
        this.tokens = tokens;
    }

    public Token peek() {
        return peek(0);
    }

    public Token peek(int ahead) {
        return tokens.get(Math.min(at + ahead, tokens.size() - 1));
    }

    public Token next() {
        Token token = peek();
        if (!atEnd() && ++at % BETWEEN_CHECKS == 0) token.source().limits().check();
        return token;
    }

    public boolean atEnd() {
        return peek().kind() == Token.Kind.END;
    }

    public boolean accept(String spelling) {
        if (!peek().is(spelling)) return false;
        next();
        return true;
    }

    public Token expect(String spelling) {
        if (peek().is(spelling)) return next();
        // A missing terminator belongs to the line that lacks it.
        if (at > 0 && spelling.equals(";") && peek().line() > peek(-1).line()) {
            throw peek().source().error(peek(-1).end(), "expected ';' at the end of this statement");
        }
        throw expected("'" + spelling + "'");
    }

    public Token word(String what) {
        if (peek().kind() != Token.Kind.WORD) throw expected(what);
        return next();
    }

    /** One item or more, with commas between them. */
    public <T> List<T> commaSeparated(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        do {
            items.add(item.get());
        } while (accept(","));
        return items;
    }

    public InputException expected(String what) {
        return peek().error("expected " + what + ", but found " + peek().quoted());
    }

    /** Counts one more level of nesting, and refuses too many. */
    public void descend() {
        checkNesting(++depth, peek());
    }

    /** For a recursion that counts its own depth. */
    public static void checkNesting(int depth, Token place) {
        if (depth > MAX_NESTING) throw place.error("this is nested more than " + MAX_NESTING + " levels deep");
    }

    public void ascend(int levels) {
        depth -= levels;
    }
}
