package org.emucalc.symbolic.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.emucalc.symbolic.input.Source;

/** Parses expressions by precedence climbing. */
public final class ExpressionParser {
    private static final int CHOICE = 1;
    private static final int IMPLICATION = 3;
    private static final int TEMPORAL = 6;
    private static final int COMPARISON = 7;
    private static final int ADDITION = 8;
    private static final int UNARY = 10;

    private static final int INNER_LEVELS = 3;

    private static final Set<String> PREFIXES = Set.of("!", "-", "<sys>", "<env>");
    private static final Set<String> QUANTIFIERS = Set.of("forall", "exists", "sum");
    static final List<String> FUNCTIONS = List.of("abs", "min", "max");

    private final Tokens tokens;
    private final TemporalWords words;

    /** A parser that knows no temporal operator. */
    public ExpressionParser(Tokens tokens) {
        this(tokens, new TemporalWords(false));
    }

    ExpressionParser(Tokens tokens, TemporalWords words) {
        this.tokens = tokens;
        this.words = words;
    }

    /** Parses a text that is one expression, with or without a closing semicolon. */
    public static Expr parse(Source source) {
        Tokens tokens = new Tokens(source);
        Expr expression = new ExpressionParser(tokens).expression();
        tokens.accept(";");
        if (!tokens.atEnd()) throw tokens.expected("an operator or the end");
        return expression;
    }

    public Expr expression() {
        return expression(CHOICE);
    }

    /** Parses {@code i in A..B}. */
    public Expr.Loop loop() {
        Token variable = tokens.word("the name of a loop variable");
        tokens.expect("in");
        Expr from = rangeEnd();
        tokens.expect("..");
        return new Expr.Loop(variable, from, rangeEnd());
    }

    /** Parses one end of a range, which stops short of comparisons: {@code var x : 0..3 = 0} has one after it. */
    public Expr rangeEnd() {
        return expression(ADDITION);
    }

    /** Parses a name and its indices. */
    public Expr.Name name(String what) {
        return new Expr.Name(tokens.word(what), indices());
    }

    /** Parses the use of a name, which may be in quotes or belong to a process. */
    public Expr reference(String what) {
        Expr.Name name = tokens.peek().isQuotation() ? new Expr.Name(tokens.next(), indices()) : name(what);
        return tokens.accept(".") ? new Expr.Member(name, name("a name of this process")) : name;
    }

    /** Parses {@code (e, …)}. */
    public List<Expr> arguments() {
        return arguments(false);
    }

    private List<Expr> arguments(boolean builtIn) {
        tokens.expect("(");
        List<Expr> arguments = new ArrayList<>();
        do {
            arguments.add(builtIn ? expression() : inner());
        } while (tokens.accept(","));
        tokens.expect(")");
        return arguments;
    }

    private List<Expr> indices() {
        List<Expr> indices = new ArrayList<>();
        while (tokens.accept("[")) {
            indices.add(inner());
            tokens.expect("]");
        }
        return indices;
    }

    /** An index or an argument counts as several levels, since it takes that much more stack to elaborate. */
    private Expr inner() {
        for (int level = 0; level < INNER_LEVELS; level++) tokens.descend();
        Expr inner = expression();
        tokens.ascend(INNER_LEVELS);
        return inner;
    }

    private Expr expression(int loosest) {
        tokens.descend();
        int levels = 1;
        Expr left = operand();
        for (int rank = rank(tokens.peek()); rank >= loosest; rank = rank(tokens.peek())) {
            left = infix(left, rank);
            tokens.descend();
            levels++;
        }
        tokens.ascend(levels);
        return left;
    }

    private Expr infix(Expr left, int rank) {
        Token operator = tokens.peek();
        List<Expr> operands = new ArrayList<>(List.of(left));
        if (operator.is("&") || operator.is("|") || rank == ADDITION) {
            while (rank(tokens.peek()) == rank) {
                Token sign = tokens.next();
                Expr next = expression(rank + 1);
                operands.add(sign.is("-") ? new Expr.Apply(sign, "-", List.of(next)) : next);
            }
            return new Expr.Apply(left.start(), rank == ADDITION ? "+" : operator.text(), operands);
        }
        tokens.next();
        if (rank == TEMPORAL) {
            return new Expr.Temporal(
                    left.start(), operator, words.infix(operator).orElseThrow(), List.of(left, expression(rank)));
        }
        if (rank == CHOICE) {
            operands.add(expression());
            tokens.expect(":");
        }
        operands.add(expression(rank == CHOICE || rank == IMPLICATION ? rank : rank + 1));
        if (rank == COMPARISON && rank(tokens.peek()) == COMPARISON) {
            throw tokens.peek().error("comparisons do not chain; write a < b & b < c, or use brackets");
        }
        return new Expr.Apply(left.start(), operator.text(), operands);
    }

    private Expr operand() {
        Token first = tokens.peek();
        if (PREFIXES.contains(first.text())) {
            return new Expr.Apply(tokens.next(), first.text(), List.of(expression(UNARY)));
        }
        Optional<String> temporal = words.prefix(tokens);
        if (temporal.isPresent()) return temporal(tokens.next(), temporal.get());
        boolean binds = tokens.peek(1).kind() == Token.Kind.WORD;
        if (binds
                && QUANTIFIERS.contains(first.text())
                && (!first.is("sum") || tokens.peek(2).is("in"))) {
            tokens.next();
            Expr.Loop loop = loop();
            tokens.expect(":");
            return new Expr.Quantifier(first, loop, words.binding(List.of(loop.variable()), this::expression));
        }
        if (binds
                && (first.is("mu") || first.is("nu"))
                && !Set.of("if", "do").contains(tokens.peek(1).text())) {
            tokens.next();
            Token variable = tokens.next();
            tokens.expect(".");
            return new Expr.Fixpoint(first, variable, words.binding(List.of(variable), this::expression));
        }
        Expr atom = atom();
        if (!tokens.accept("'")) return atom;
        Expr primed = new Expr.Apply(first, "'", List.of(atom));
        if (tokens.peek().is("[")) {
            if (!(atom instanceof Expr.Name && atom.children().isEmpty())) {
                throw tokens.peek()
                        .error("a prime stands before all indices or after them: write a'[i][j] or a[i][j]'");
            }
            primed = new Expr.NextElement(atom.start(), indices());
        }
        if (tokens.peek().is("'")) throw tokens.peek().error("a value can be primed only once");
        return primed;
    }

    private Expr temporal(Token token, String operator) {
        Expr operand = expression(UNARY);
        if (rank(tokens.peek()) >= COMPARISON) {
            throw token.error(token.quoted() + " binds like !, tighter than a comparison, so write " + token.text()
                    + " (x = 1)" + (operator.equals("X") ? "; the next value of x is written x'" : ""));
        }
        return new Expr.Temporal(token, token, operator, List.of(operand));
    }

    private Expr atom() {
        Token first = tokens.peek();
        if (first.kind() == Token.Kind.NUMBER || first.is("true") || first.is("false")) {
            return new Expr.Literal(tokens.next());
        }
        if (tokens.accept("(")) {
            Expr inner = expression();
            tokens.expect(")");
            return inner;
        }
        if (first.kind() != Token.Kind.WORD || !tokens.peek(1).is("(")) return reference("an expression");
        if (!FUNCTIONS.contains(first.text())) return new Expr.Call(tokens.next(), arguments());
        Expr.Apply call = new Expr.Apply(tokens.next(), first.text(), arguments(true));
        if (first.is("abs") && call.children().size() > 1) throw call.operand(1).error("abs takes one argument");
        return call;
    }

    private int rank(Token token) {
        return switch (token.text()) {
            case "?" -> CHOICE;
            case "<->" -> 2;
            case "->" -> IMPLICATION;
            case "|" -> 4;
            case "&" -> 5;
            case "=", "!=", "<", "<=", ">", ">=" -> COMPARISON;
            case "+", "-" -> ADDITION;
            case "*", "/", "%" -> 9;
            default -> words.infix(token).isPresent() ? TEMPORAL : 0;
        };
    }
}
