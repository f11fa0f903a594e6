package org.emucalc.mucalc.format.slugs;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.syntax.Access;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.syntax.Tokens;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;

/** Parses an infix line of the structured Slugs format. */
final class SlugsInfix {
    /** Slugs' compiler reads operators character by character, so blanks may stand inside them. */
    private static final Pattern TOKEN = Pattern.compile(
            "([a-zA-Z_.'@][\\w.'@]*)|(\\d+)|(<\\h*)?-\\h*(-\\h*)?>|&\\h*&|\\|\\h*\\||/\\h*\\\\|\\\\\\h*/|[<>!]\\h*=|\\(\\s*\\)|[^\\s\\h]");

    private static final Pattern BLANK = Pattern.compile("\\h");
    private static final Map<String, String> PLAIN =
            Map.of("<-->", "<->", "-->", "->", "&&", "&", "/\\", "&", "||", "|", "\\/", "|", "~", "!", "next", "X");
    private static final List<String> CONNECTIVES = List.of("<->", "->", "|", "&");
    private static final Set<String> COMPARISONS = Set.of("=", "!=", "<", "<=", ">", ">=");
    private static final Set<String> TEMPORAL = Set.of("G", "F", "U", "W");
    private static final String OVERWRITES = "LEASTSIGNIFICANTBITOVERWRITES";

    /** A term, and for a number how many bits Slugs gives it, on which {@link #OVERWRITES} depends. */
    private record Operand(Term term, int width, Token start) {
        Term bool() {
            if (!term.type().equals(Type.bool())) throw start.error("expected a Boolean, but this is a number");
            return term;
        }

        Term number() {
            if (term.type().equals(Type.bool())) {
                throw start.error("expected a number, but this is a Boolean; compare those with <->");
            }
            return term;
        }
    }

    private final Tokens tokens;
    private final SlugsNames names;
    private final Access access;
    private boolean inNext;

    private SlugsInfix(Token line, SlugsNames names, Access access) {
        this.names = names;
        this.access = access;
        List<Token> list = new ArrayList<>();
        Matcher matcher = TOKEN.matcher(line.source().text()).region(line.offset(), line.end());
        while (matcher.find()) {
            Token.Kind kind = matcher.group(1) != null
                    ? Token.Kind.WORD
                    : matcher.group(2) != null ? Token.Kind.NUMBER : Token.Kind.SYMBOL;
            if (list.size() % Tokens.BETWEEN_CHECKS == 0) line.source().limits().check();
            String text = BLANK.matcher(matcher.group()).replaceAll("");
            String plain = text.length() > 1 && text.startsWith("(") ? "X" : PLAIN.getOrDefault(text, text);
            list.add(new Token(kind, plain, line.source(), matcher.start(), matcher.end()));
        }
        list.add(new Token(Token.Kind.END, "", line.source(), line.end(), line.end()));
        tokens = new Tokens(list);
    }

    static Term parse(Token line, SlugsNames names, Access access) {
        SlugsInfix parser = new SlugsInfix(line, names, access);
        Operand formula = parser.connectives(0);
        if (!parser.tokens.atEnd()) throw parser.unexpected("an operator");
        return formula.bool();
    }

    /** All connectives group to the left, implication too. */
    private Operand connectives(int loosest) {
        Operand left = unary();
        for (int rank = rank(); rank >= loosest; rank = rank()) {
            Term first = left.bool();
            String operator = tokens.next().text();
            Term second = connectives(rank + 1).bool();
            Term term = switch (operator) {
                case "<->" -> first.is(second);
                case "->" -> first.implies(second);
                case "|" -> first.or(second);
                default -> first.and(second);
            };
            left = new Operand(term, 0, left.start);
        }
        return left;
    }

    private int rank() {
        return CONNECTIVES.indexOf(tokens.peek().text());
    }

    private Operand unary() {
        Token first = tokens.peek();
        tokens.descend();
        Operand result;
        if (tokens.accept("!")) {
            result = new Operand(unary().bool().not(), 0, first);
        } else if (tokens.accept("X")) {
            if (inNext) throw first.error("next operators cannot be nested; Slugs looks only one step ahead");
            inNext = true;
            result = new Operand(unary().bool(), 0, first);
            inNext = false;
        } else {
            result = comparison();
        }
        tokens.ascend(1);
        return result;
    }

    private Operand comparison() {
        Operand left = sum();
        if (!COMPARISONS.contains(tokens.peek().text())) return left;
        Term a = left.number();
        String operator = tokens.next().text();
        Term b = sum().number();
        Term term = switch (operator) {
            case "=" -> a.is(b);
            case "!=" -> a.is(b).not();
            case "<" -> a.lessThan(b);
            case "<=" -> a.atMost(b);
            case ">" -> b.lessThan(a);
            default -> b.atMost(a);
        };
        return new Operand(term, 0, left.start);
    }

    /** Slugs groups sums to the right, which shows in their widths. */
    private Operand sum() {
        Deque<Operand> summands = new ArrayDeque<>();
        do {
            Operand atom = atom();
            summands.push(tokens.accept(OVERWRITES) ? overwrite(atom, atom()) : atom);
        } while (tokens.accept("+"));
        Operand sum = summands.pop();
        for (Operand left : summands) {
            sum = new Operand(left.number().plus(sum.number()), sumWidth(left.width, sum.width), left.start);
        }
        if (tokens.peek().is("-") || tokens.peek().is("*")) throw unexpected("+");
        return sum;
    }

    private static Operand overwrite(Operand low, Operand all) {
        Term replacement = low.number();
        if (low.width >= all.width) throw low.start.error("this must have fewer bits than the number it overwrites");
        Term kept = all.number().minus(all.number().floorMod(BigInteger.ONE.shiftLeft(low.width)));
        return new Operand(kept.plus(replacement), all.width, low.start);
    }

    private Operand atom() {
        Token first = tokens.peek();
        if (tokens.accept("(") || tokens.accept("[")) {
            Operand inner = connectives(0);
            String close = first.is("(") ? ")" : "]";
            if (!tokens.accept(close)) throw unexpected("'" + close + "'");
            return inner;
        }
        if (tokens.accept("TRUE") || tokens.accept("FALSE")) return new Operand(Term.of(first.is("TRUE")), 0, first);
        if (first.kind() == Token.Kind.NUMBER) {
            BigInteger value = SlugsReader.number(tokens.next(), first.text());
            return new Operand(Term.of(value), value.bitLength(), first);
        }
        if (first.kind() != Token.Kind.WORD || TEMPORAL.contains(first.text())) {
            throw unexpected("a variable, a number or a bracket");
        }
        Term term = names.resolve(tokens.next(), inNext, access);
        int width = term.type() instanceof Type.Range range
                ? sumWidth(range.width(), range.low().bitLength())
                : 0;
        return new Operand(term, width, first);
    }

    private static int sumWidth(int a, int b) {
        return a == 0 || b == 0 ? a + b : Math.max(a, b) + 1;
    }

    private InputException unexpected(String wanted) {
        Token token = tokens.peek();
        if (TEMPORAL.contains(token.text())) {
            return token.error(
                    "Slugs has no temporal operator " + token.text() + "; use the TRANS and LIVENESS sections");
        }
        return switch (token.text()) {
            case "-", "*" -> token.error("Slugs' arithmetic is + alone; move a subtrahend to the other side");
            case "^" -> token.error("Slugs has ^ only in prefix lines; write !(a <-> b)");
            case "#" -> token.error("a comment needs a line of its own");
            case "" -> token.error("expected " + wanted + ", but the line ends");
            default -> tokens.expected(wanted);
        };
    }
}
