package org.emucalc.mucalc.format.slugs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.emucalc.symbolic.syntax.Access;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.syntax.Tokens;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.jspecify.annotations.Nullable;

/** Parses a line in Slugs' prefix notation. Generated lines nest deeply, so it keeps its own stack. */
final class SlugsPrefix {
    /** An operator that still lacks operands. */
    private record Pending(Token operator, int arity, List<Term> operands) {}

    private final Deque<Pending> pending = new ArrayDeque<>();
    private final Deque<List<Term>> buffers = new ArrayDeque<>();
    private final List<Token> words;
    private int at;

    private SlugsPrefix(List<Token> words) {
        this.words = words;
    }

    /** Whether the structured format takes this line as prefix. */
    static boolean accepts(List<Token> words, SlugsNames names) {
        if (words.stream().anyMatch(word -> word.is("$"))) return true;
        int missing = 1;
        for (Token word : words) {
            if (missing == 0) return false;
            if (word.is("&") || word.is("|") || word.is("^")) {
                missing++;
            } else if (word.is("0") || word.is("1") || names.isBoolean(word.text())) {
                missing--;
            } else if (!word.is("!")) {
                return false;
            }
        }
        return missing == 0;
    }

    static Term parse(List<Token> words, SlugsNames names, Access access) {
        return new SlugsPrefix(words).formula(names, access);
    }

    private Term formula(SlugsNames names, Access access) {
        while (at < words.size()) {
            Token word = words.get(at++);
            if (at % Tokens.BETWEEN_CHECKS == 0) word.source().limits().check();
            Term term = switch (word.text()) {
                case "!" -> open(word, 1);
                case "&", "|", "^" -> open(word, 2);
                case "$" -> open(word, number(word, 1));
                case "?" -> recall(word);
                case "0", "1" -> Term.of(word.is("1"));
                default -> names.resolve(word, false, access);
            };
            if (term != null && !term.type().equals(Type.bool())) {
                throw word.error("a prefix formula cannot read an integer");
            }
            while (term != null && !pending.isEmpty()) term = supply(term);
            if (term == null) continue;
            if (at < words.size()) {
                String hint = words.get(at).text().startsWith("#")
                        ? "a comment needs a line of its own"
                        : "operators come first, as in & a b";
                throw words.get(at).error("the formula is complete before this; " + hint);
            }
            return term;
        }
        throw pending.element().operator.error("the line ends before this operator has all its operands");
    }

    private @Nullable Term open(Token operator, int arity) {
        pending.push(new Pending(operator, arity, new ArrayList<>()));
        if (operator.is("$")) buffers.push(pending.element().operands);
        return null;
    }

    /** Gives the innermost operator an operand; returns its value if that was the last one. */
    private @Nullable Term supply(Term operand) {
        List<Term> operands = pending.element().operands;
        operands.add(operand);
        if (operands.size() < pending.element().arity) return null;
        return switch (pending.pop().operator.text()) {
            case "!" -> operand.not();
            case "&" -> Term.all(operands);
            case "|" -> Term.any(operands);
            case "^" -> operands.get(0).is(operand).not();
            default -> buffers.pop().get(operands.size() - 1);
        };
    }

    private Term recall(Token operator) {
        int index = number(operator, 0);
        if (buffers.isEmpty()) throw operator.error("? recalls a formula of a $ buffer, but there is none around it");
        if (index >= buffers.element().size()) throw operator.error("the buffer has no formula " + index + " yet");
        return buffers.element().get(index);
    }

    private int number(Token operator, int least) {
        String text = at < words.size() ? words.get(at++).text() : "";
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < least) {
            throw operator.error(operator.quoted() + " must be followed by a number, at least " + least);
        }
        return Integer.parseInt(text);
    }
}
