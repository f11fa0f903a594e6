package org.emucalc.symbolic.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;

/** Turns an expression into a term: resolves names, unrolls quantifiers and checks types, with located errors. */
public final class Elaborator {
    /** Far beyond any use, and short of numbers that take long to multiply. */
    private static final int MAX_BITS = 4096;

    final SymbolTable scope;

    private final Access access;
    private final boolean primed;

    /** Where the value matters. Elsewhere an index may be anything, and so may a divisor if that is everywhere. */
    private final Term guard;

    private final Consumer<Hazard> hazards;

    /** Refuses an index that is out of range in any state or pair of states. */
    public Elaborator(SymbolTable scope, Access access) {
        this(scope, access, hazard -> hazard.refute(scope.limits()));
    }

    /** Hands over the indices that may be out of range, unless they are so in every state. */
    public Elaborator(SymbolTable scope, Access access, Consumer<Hazard> hazards) {
        this(scope, access, false, Term.TRUE, hazard -> {
            if (hazard.condition().equals(Term.TRUE)) hazard.refute(scope.limits());
            hazards.accept(hazard);
        });
    }

    private Elaborator(SymbolTable scope, Access access, boolean primed, Term guard, Consumer<Hazard> hazards) {
        this.scope = scope;
        this.access = access;
        this.primed = primed;
        this.guard = guard;
        this.hazards = hazards;
    }

    /** This elaborator, for expressions whose value matters only where {@code condition} holds. */
    public Elaborator assuming(Term condition) {
        return new Elaborator(scope, access, primed, guard.and(condition), hazards);
    }

    /** An expression that a name is to stand for. Its indices are checked where that name is used. */
    public SymbolTable.Value deferred(Expr expr, SymbolTable where) {
        List<Hazard> found = new ArrayList<>();
        Term term = new Elaborator(where, Access.ANY, false, Term.of(!isDead()), found::add).term(expr);
        return new SymbolTable.Value(term, Hazard.merged(found));
    }

    /** The value of a constant integer expression. */
    public static BigInteger constant(Expr expr, SymbolTable scope) {
        return new Elaborator(scope, Access.ANY).constant(expr, "this");
    }

    public Term bool(Expr expr) {
        Term term = term(expr);
        if (term.type() instanceof Type.Bool) return term;
        throw expr.error("expected a Boolean, but this is " + describe(term.type()));
    }

    public Term integer(Expr expr) {
        Term term = term(expr);
        if (term.type() instanceof Type.Range) return term;
        String hint = term.type() instanceof Type.Bool ? "; to count it, write (c ? 1 : 0)" : "";
        throw expr.error("expected an integer, but this is " + describe(term.type()) + hint);
    }

    /** A term that can be compared with, or assigned to, something of type {@code other}. */
    public Term matching(Expr expr, Type other) {
        Term term = like(expr, other);
        if (term.type() instanceof Type.Enumeration own
                && other instanceof Type.Enumeration wanted
                && Collections.disjoint(own.symbols(), wanted.symbols())
                && !(own.symbols().size() == 1 && wanted.symbols().size() == 1)) {
            throw expr.error("expected one of " + wanted + ", but this is " + describe(own));
        }
        return term;
    }

    public Term term(Expr expr) {
        Term term;
        if (expr instanceof Expr.Name name) {
            term = new References(this).name(name);
        } else if (expr instanceof Expr.Member member) {
            term = new References(this).member(member);
        } else if (expr instanceof Expr.NextElement element) {
            term = new References(this).nextElement(element);
        } else if (expr instanceof Expr.Call call) {
            term = new References(this).call(call);
        } else if (expr instanceof Expr.Apply apply) {
            term = apply(apply);
        } else if (expr instanceof Expr.Quantifier quantifier) {
            term = quantifier(quantifier);
        } else if (expr instanceof Expr.Literal) {
            term = literal(expr.start());
        } else if (expr instanceof Expr.Temporal temporal) {
            throw temporal.misplaced();
        } else {
            throw formulaOnly(expr, "a fixpoint");
        }
        if (term.type() instanceof Type.Range range && range.magnitude().bitLength() > MAX_BITS) {
            throw expr.error("this number can have more than " + MAX_BITS + " bits");
        }
        return term;
    }

    private static Term literal(Token token) {
        if (token.kind() != Token.Kind.NUMBER) return Term.of(token.is("true"));
        if (token.text().length() > MAX_BITS) throw token.error("this number has more than " + MAX_BITS + " bits");
        return Term.of(new BigInteger(token.text()));
    }

    /** Reads a value here: primed if this stands under a prime, and with its hazards under the guard. */
    Term read(SymbolTable.Value value, Token place) {
        if (primed
                && Stream.concat(
                                Stream.of(value.term()),
                                value.hazards().stream().map(Hazard::condition))
                        .anyMatch(term -> !term.nextReads().isEmpty())) {
            throw place.error(place.quoted() + " already reads next values, so it cannot be primed");
        }
        Term read = primed ? value.term().next() : value.term();
        if (access != Access.ANY) access.check(read, place);
        for (Hazard hazard : value.hazards()) report(primed ? hazard.next() : hazard);
        return read;
    }

    void report(Hazard hazard) {
        if (!isDead() && !hazard.condition().equals(Term.FALSE)) hazards.accept(hazard.guarded(guard));
    }

    Elaborator priming(Expr place) {
        if (primed) throw place.error("a value can be primed only once");
        return new Elaborator(scope, access, true, guard, hazards);
    }

    private Term quantifier(Expr.Quantifier quantifier) {
        boolean sum = quantifier.start().is("sum");
        List<Term> instances = new ArrayList<>();
        scope.repeat(quantifier.loop(), end -> constant(end, "this"), inner -> {
            Elaborator body = new Elaborator(inner, access, primed, guard, hazards);
            instances.add(sum ? body.integer(quantifier.body()) : body.bool(quantifier.body()));
        });
        return sum ? Term.sum(instances) : quantifier.start().is("forall") ? Term.all(instances) : Term.any(instances);
    }

    private Term apply(Expr.Apply apply) {
        Expr first = apply.operand(0);
        Expr last = apply.operand(apply.children().size() - 1);
        return switch (apply.operator()) {
            case "'" -> priming(apply).term(first);
            case "!" -> negation(first);
            case "&" -> Term.all(junction(apply.children(), true));
            case "|" -> Term.any(junction(apply.children(), false));
            case "->" -> {
                Term premise = bool(first);
                yield premise.implies(assuming(premise).bool(last));
            }
            case "<->" -> bool(first).is(bool(last));
            case "?" -> choice(bool(first), apply.operand(1), last);
            case "=" -> equality(first, last);
            case "!=" -> equality(first, last).not();
            case "<" -> integer(first).lessThan(integer(last));
            case "<=" -> integer(first).atMost(integer(last));
            case ">" -> integer(first).atMost(integer(last)).not();
            case ">=" -> integer(first).lessThan(integer(last)).not();
            case "+" -> Term.sum(integers(apply));
            case "-" -> integer(first).negate();
            case "*" -> integer(first).times(integer(last));
            case "/" -> integer(first).floorDiv(divisor(last));
            case "%" -> integer(first).floorMod(divisor(last));
            case "abs" -> integer(first).abs();
            case "min" -> integers(apply).stream().reduce(Term::min).orElseThrow();
            case "max" -> integers(apply).stream().reduce(Term::max).orElseThrow();
            default -> throw formulaOnly(apply, apply.operator());
        };
    }

    private Term negation(Expr operand) {
        Term term = term(operand);
        if (term.type() instanceof Type.Bool) return term.not();
        throw operand.error("expected a Boolean, but this is " + describe(term.type())
                + "; ! binds tighter than a comparison, so write !(a = b)");
    }

    private List<Term> junction(List<Expr> operands, boolean conjunction) {
        List<Term> terms = new ArrayList<>();
        Elaborator rest = this;
        for (Expr operand : operands) {
            Term term = rest.bool(operand);
            rest = rest.assuming(conjunction ? term : term.not());
            terms.add(term);
        }
        return terms;
    }

    private Term choice(Term condition, Expr then, Expr otherwise) {
        Term first = assuming(condition).term(then);
        return condition.ifElse(first, assuming(condition.not()).like(otherwise, first.type()));
    }

    private Term equality(Expr left, Expr right) {
        Term first = term(left);
        return first.is(matching(right, first.type()));
    }

    private Term like(Expr expr, Type other) {
        return like(expr, term(expr), other);
    }

    static Term like(Expr place, Term term, Type other) {
        if (term.type().getClass() == other.getClass()) return term;
        throw place.error("expected " + describe(other) + ", but this is " + describe(term.type()));
    }

    private List<Term> integers(Expr.Apply apply) {
        List<Term> terms = new ArrayList<>();
        for (Expr operand : apply.children()) terms.add(integer(operand));
        return terms;
    }

    private BigInteger divisor(Expr expr) {
        BigInteger divisor = constant(expr, "a divisor");
        if (divisor.signum() == 0 && !isDead()) throw expr.error("division by zero");
        return divisor.signum() == 0 ? BigInteger.ONE : divisor;
    }

    private BigInteger constant(Expr expr, String what) {
        return new Elaborator(scope, Access.ANY, false, guard, hazards)
                .integer(expr)
                .constant()
                .orElseThrow(() -> expr.error(what + " must be constant: use numbers, constants and loop variables"));
    }

    private boolean isDead() {
        return guard.equals(Term.FALSE);
    }

    static InputException formulaOnly(Expr expr, String what) {
        return expr.error(what + " belongs in a μ-calculus formula, and there only under !, &, |, ->, <-> or ?:");
    }

    private static String describe(Type type) {
        if (type instanceof Type.Enumeration enumeration) {
            return enumeration.symbols().size() == 1
                    ? "the symbol " + enumeration.symbols().get(0)
                    : "one of " + type;
        }
        return type instanceof Type.Bool ? "a Boolean" : "an integer";
    }
}
