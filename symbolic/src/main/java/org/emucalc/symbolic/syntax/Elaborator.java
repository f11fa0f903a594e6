package org.emucalc.symbolic.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;

/** Turns an expression into a term: resolves names, unrolls quantifiers and checks types, with located errors. */
public final class Elaborator {
    /** Far beyond any use, and short of numbers that take long to multiply. */
    private static final int MAX_BITS = 4096;

    private final Scope scope;
    private final Access access;
    private final boolean primed;

    /** In a branch that a constant rules out, as in {@code i > 0 -> a[i-1]}, an index or a divisor may be anything. */
    private final boolean dead;

    public Elaborator(Scope scope, Access access) {
        this(scope, access, false, false);
    }

    private Elaborator(Scope scope, Access access, boolean primed, boolean dead) {
        this.scope = scope;
        this.access = access;
        this.primed = primed;
        this.dead = dead;
    }

    /** The value of a constant integer expression. */
    public static BigInteger constant(Expr expr, Scope scope) {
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
            term = name(name);
        } else if (expr instanceof Expr.Apply apply) {
            term = apply(apply);
        } else if (expr instanceof Expr.Quantifier quantifier) {
            term = quantifier(quantifier);
        } else if (expr instanceof Expr.Literal) {
            term = literal(expr.start());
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

    private Term name(Expr.Name name) {
        Scope.Meaning meaning = scope.resolve(name.start());
        Term term;
        if (meaning instanceof Scope.Array array) {
            term = element(name, array);
        } else if (meaning instanceof Scope.Value value) {
            if (!name.children().isEmpty()) throw name.error(name.start().quoted() + " is not an array");
            term = value.term();
        } else {
            throw formulaOnly(name, name.start().quoted());
        }
        if (primed && !term.nextReads().isEmpty()) {
            throw name.error(name.start().quoted() + " already reads next values, so it cannot be primed");
        }
        Term read = primed ? term.next() : term;
        if (access != Access.ANY) access.check(read, name.start());
        return read;
    }

    private Term element(Expr.Name name, Scope.Array array) {
        String id = name.start().text();
        if (name.children().size() != array.lengths().size()) {
            throw name.error("'" + id + "' is an array; name an element, as in " + id
                    + "[0]".repeat(array.lengths().size()));
        }
        int position = 0;
        for (int i = 0; i < array.lengths().size(); i++) {
            int length = array.lengths().get(i);
            BigInteger index = constant(name.children().get(i), "an array index");
            boolean inside = index.signum() >= 0 && index.compareTo(BigInteger.valueOf(length)) < 0;
            if (!inside && !dead) {
                String indices = length == 0 ? "it has no elements" : "its indices are 0.." + (length - 1);
                throw name.children().get(i).error("'" + id + "' has no element " + index + "; " + indices);
            }
            position = position * length + (inside ? index.intValue() : 0);
        }
        if (array.elements().isEmpty()) throw name.error("'" + id + "' has no elements");
        return array.elements().get(position);
    }

    private Term quantifier(Expr.Quantifier quantifier) {
        boolean sum = quantifier.start().is("sum");
        List<Term> instances = new ArrayList<>();
        scope.repeat(quantifier.loop(), inner -> {
            Elaborator body = new Elaborator(inner, access, primed, dead);
            instances.add(sum ? body.integer(quantifier.body()) : body.bool(quantifier.body()));
        });
        return sum ? Term.sum(instances) : quantifier.start().is("forall") ? Term.all(instances) : Term.any(instances);
    }

    private Term apply(Expr.Apply apply) {
        Expr first = apply.operand(0);
        Expr last = apply.operand(apply.children().size() - 1);
        return switch (apply.operator()) {
            case "'" -> {
                if (primed) throw apply.error("a value can be primed only once");
                yield new Elaborator(scope, access, true, dead).term(first);
            }
            case "!" -> negation(first);
            case "&" -> Term.all(junction(apply.children(), Term.FALSE));
            case "|" -> Term.any(junction(apply.children(), Term.TRUE));
            case "->" -> {
                Term premise = bool(first);
                yield premise.implies(deadIf(premise.equals(Term.FALSE)).bool(last));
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

    private List<Term> junction(List<Expr> operands, Term absorbing) {
        List<Term> terms = new ArrayList<>();
        Elaborator rest = this;
        for (Expr operand : operands) {
            Term term = rest.bool(operand);
            rest = rest.deadIf(term.equals(absorbing));
            terms.add(term);
        }
        return terms;
    }

    private Term choice(Term condition, Expr then, Expr otherwise) {
        Term first = deadIf(condition.equals(Term.FALSE)).term(then);
        return condition.ifElse(first, deadIf(condition.equals(Term.TRUE)).like(otherwise, first.type()));
    }

    private Term equality(Expr left, Expr right) {
        Term first = term(left);
        return first.is(matching(right, first.type()));
    }

    private Term like(Expr expr, Type other) {
        Term term = term(expr);
        if (term.type().getClass() == other.getClass()) return term;
        throw expr.error("expected " + describe(other) + ", but this is " + describe(term.type()));
    }

    private List<Term> integers(Expr.Apply apply) {
        List<Term> terms = new ArrayList<>();
        for (Expr operand : apply.children()) terms.add(integer(operand));
        return terms;
    }

    private BigInteger divisor(Expr expr) {
        BigInteger divisor = constant(expr, "a divisor");
        if (divisor.signum() == 0 && !dead) throw expr.error("division by zero");
        return divisor.signum() == 0 ? BigInteger.ONE : divisor;
    }

    private BigInteger constant(Expr expr, String what) {
        return new Elaborator(scope, Access.ANY, false, dead)
                .integer(expr)
                .constant()
                .orElseThrow(() -> expr.error(what + " must be constant: use numbers, constants and loop variables"));
    }

    private Elaborator deadIf(boolean ruledOut) {
        return ruledOut && !dead ? new Elaborator(scope, access, primed, true) : this;
    }

    private static InputException formulaOnly(Expr expr, String what) {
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
