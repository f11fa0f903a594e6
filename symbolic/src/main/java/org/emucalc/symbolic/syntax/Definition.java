package org.emucalc.symbolic.syntax;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.term.Term;

/** A {@code define} with parameters. Its body is read anew at each call, in the scope it was written in. */
public final class Definition implements SymbolTable.Meaning {
    /** Stands for a name whose value only a call gives, and which no loop can therefore count to. */
    private static final SymbolTable.Value UNKNOWN = new SymbolTable.Value(Term.symbol("?"));

    private final Token name;
    private final List<Token> parameters;
    private final Expr body;
    private final SymbolTable scope;
    private final boolean modal;

    /** The operators and operands of the body itself, and of the calls that it makes. */
    private long ownSize;

    private long calledSize;
    private int depth;

    /** Checks the names in the body at once, so that it can use neither itself nor anything that follows it. */
    Definition(Token name, List<Token> parameters, Expr body, SymbolTable scope) {
        this.name = name;
        this.parameters = parameters;
        this.body = body;
        this.scope = scope;
        SymbolTable inner = scope;
        for (Token parameter : parameters) inner = inner.with(parameter, UNKNOWN);
        survey(body, inner, 1);
        modal = ModelParser.isModal(body, inner);
    }

    /** The definition that a call names. */
    public static Definition called(Expr.Call call, SymbolTable scope) {
        Token name = call.start();
        if (name.is("next") && scope.find("next").isEmpty()) {
            throw name.error("there is no function 'next'; the next value of x is written x'");
        }
        if (!(scope.resolve(name) instanceof Definition definition)) {
            throw name.error(name.quoted() + " is not a function; there are abs, min, max and defines with parameters");
        }
        if (definition.parameters.size() != call.children().size()) throw definition.misused(name);
        return definition;
    }

    public Expr body() {
        return body;
    }

    /** The scope for a call in a formula, whose arguments may be formulas too. {@code caller} reads the others. */
    public SymbolTable bindInFormula(Expr.Call call, Elaborator caller) {
        return bind(
                call,
                argument -> ModelParser.isModal(argument, caller.scope)
                        ? new SymbolTable.Argument(argument, caller.scope)
                        : caller.deferred(argument, caller.scope));
    }

    /** The scope in which to read the body for one call. */
    SymbolTable bind(Expr.Call call, Function<Expr, SymbolTable.Meaning> argument) {
        scope.expand(ownSize, calledSize, call.start());
        SymbolTable inner = scope;
        for (int i = 0; i < parameters.size(); i++) {
            inner = inner.with(parameters.get(i), argument.apply(call.children().get(i)));
        }
        return inner;
    }

    boolean isModal() {
        return modal;
    }

    InputException misused(Token use) {
        return use.error(use.quoted() + " takes " + parameters.size() + " argument" + (parameters.size() > 1 ? "s" : "")
                + ": " + name.text()
                + parameters.stream().map(Token::text).collect(Collectors.joining(", ", "(", ")")));
    }

    /** How often a loop is sure to repeat, whatever the arguments are. */
    private static long turns(Expr.Loop loop, SymbolTable scope) {
        try {
            BigInteger span = Elaborator.constant(loop.to(), scope).subtract(Elaborator.constant(loop.from(), scope));
            return span.add(BigInteger.ONE)
                    .max(BigInteger.ZERO)
                    .min(BigInteger.valueOf(SymbolTable.MAX_REPETITIONS))
                    .longValue();
        } catch (InputException e) {
            return 0;
        }
    }

    private void survey(Expr expr, SymbolTable inner, int level) {
        ownSize++;
        depth = Math.max(depth, level);
        if (expr instanceof Expr.Call call) {
            Definition called = called(call, inner);
            calledSize = Math.min(SymbolTable.MAX_EXPANSION, calledSize + called.ownSize + called.calledSize);
            depth = Math.max(depth, level + 3 + called.depth);
            if (depth > Tokens.MAX_NESTING / 2) {
                throw call.error("with its calls, this is nested more than " + Tokens.MAX_NESTING / 2 + " levels deep");
            }
        } else if (expr instanceof Expr.Name || expr instanceof Expr.NextElement) {
            inner.resolve(expr.start());
        }
        if (expr instanceof Expr.Quantifier quantifier) {
            survey(quantifier.loop().from(), inner, level + 1);
            survey(quantifier.loop().to(), inner, level + 1);
            long before = calledSize;
            survey(quantifier.body(), inner.with(quantifier.loop().variable(), UNKNOWN), level + 1);
            calledSize = Math.min(
                    SymbolTable.MAX_EXPANSION, before + (calledSize - before) * turns(quantifier.loop(), inner));
        } else {
            SymbolTable below =
                    expr instanceof Expr.Fixpoint fixpoint ? inner.with(fixpoint.variable(), UNKNOWN) : inner;
            for (Expr child : expr.children()) survey(child, below, level + 1);
        }
    }
}
