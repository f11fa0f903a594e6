package org.emucalc.symbolic.encoding;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/**
 * Gives each variable its bits, which hold the number of its value, and turns terms into diagrams. On spare bit
 * patterns a term's diagram means nothing: mask it with {@link #domain}.
 */
public final class Encoding {
    private final Manager manager;
    private final Map<Variable, int[]> bits = new HashMap<>();

    /** Adds bits for {@code variables} to the manager, in an order that suits {@code constraints}. */
    public Encoding(Manager manager, List<Variable> variables, List<Term> constraints) {
        this(manager, VariableOrder.groups(variables, constraints, manager.limits()), manager::addBit);
    }

    private Encoding(Manager manager, List<List<Variable>> groups, IntSupplier newBit) {
        this.manager = manager;
        for (List<Variable> group : groups) {
            manager.limits().check();
            int width = group.stream()
                    .mapToInt(variable -> variable.type().width())
                    .max()
                    .orElse(0);
            for (Variable variable : group) {
                bits.put(variable, new int[variable.type().width()]);
            }
            for (int place = width - 1; place >= 0; place--) {
                for (Variable variable : group) {
                    if (place < bitsOf(variable).length) bitsOf(variable)[place] = newBit.getAsInt();
                }
            }
        }
    }

    /** Lays the groups out in this order, each interleaved, with bits from {@code newBit}. */
    public static Encoding inOrder(Manager manager, List<List<Variable>> groups, IntSupplier newBit) {
        return new Encoding(manager, groups, newBit);
    }

    /** This encoding with more variables, one after another below all others. */
    public Encoding with(List<Variable> more) {
        Encoding wider = new Encoding(manager, more.stream().map(List::of).toList(), manager::addBit);
        wider.bits.putAll(bits);
        return wider;
    }

    /** An encoding of just the variables that a term reads. */
    public static Encoding of(Term term, Limits limits) {
        return new Encoding(new Manager(limits), reads(term), List.of(term));
    }

    public Manager manager() {
        return manager;
    }

    public BitSet current(Collection<Variable> variables) {
        return diagramVariables(variables, Manager::current);
    }

    public BitSet next(Collection<Variable> variables) {
        return diagramVariables(variables, Manager::next);
    }

    /** Holds where the current bits of each variable stand for a value. */
    public Diagram domain(Collection<Variable> variables) {
        return manager.scoped(() -> manager.all(variables.stream()
                .map(variable -> index(variable, false)
                        .lessThan(BitVector.constant(manager, variable.type().size())))
                .toList()));
    }

    /** The Boolean diagram of a Boolean term. */
    public Diagram bool(Term term) {
        return bools(List.of(term)).get(0);
    }

    /** The diagrams of several Boolean terms. What they share is compiled once. */
    public List<Diagram> bools(List<Term> terms) {
        return manager.scoped(
                () -> terms.stream().map(new TermCompiler(this, terms)::bool).toList());
    }

    /** The diagram whose leaves are an integer term's values where {@code guard} holds, and 0 elsewhere. */
    public Diagram integer(Term term, Diagram guard) {
        if (BitVector.width(term.range()) >= Long.SIZE - 1) {
            throw new LimitException(LimitException.Kind.SIZE, "the values of " + term + " do not fit in 62 bits");
        }
        return manager.scoped(
                () -> new TermCompiler(this, List.of(term)).integer(term).toLeaves(guard));
    }

    /** The values that an integer term takes, in ascending order. */
    public long[] values(Term term) {
        List<Variable> reads = reads(term);
        Diagram valid = domain(reads).and(domain(reads).prime());
        return Arrays.stream(valid.ite(integer(term, valid), manager.bottom()).leaves())
                .filter(value -> value != Lattice.BOTTOM)
                .toArray();
    }

    /** Sets the current bits of a variable, in an assignment to diagram variables, to the value with this number. */
    public void assign(BitSet assignment, Variable variable, BigInteger index) {
        int[] own = bitsOf(variable);
        for (int place = 0; place < own.length; place++) {
            assignment.set(Manager.current(own[place]), index.testBit(place));
        }
    }

    /** The value that an assignment to diagram variables gives a variable. */
    public Object value(BitSet assignment, Variable variable) {
        BigInteger index = BigInteger.ZERO;
        int[] own = bitsOf(variable);
        for (int place = 0; place < own.length; place++) {
            if (assignment.get(Manager.current(own[place]))) index = index.setBit(place);
        }
        return variable.type().value(index);
    }

    /** The bits of a variable, lowest first. */
    public int[] bits(Variable variable) {
        return bitsOf(variable).clone();
    }

    /** The number of the variable's current or next value. */
    BitVector index(Variable variable, boolean next) {
        return BitVector.unsigned(
                manager,
                Arrays.stream(bitsOf(variable))
                        .mapToObj(bit -> manager.variable(next ? Manager.next(bit) : Manager.current(bit)))
                        .toList());
    }

    private static List<Variable> reads(Term term) {
        return Stream.concat(term.currentReads().stream(), term.nextReads().stream())
                .distinct()
                .toList();
    }

    private BitSet diagramVariables(Collection<Variable> variables, IntUnaryOperator ofBit) {
        BitSet set = new BitSet();
        for (Variable variable : variables) {
            for (int bit : bitsOf(variable)) set.set(ofBit.applyAsInt(bit));
        }
        return set;
    }

    private int[] bitsOf(Variable variable) {
        int[] own = bits.get(variable);
        if (own == null) throw new IllegalArgumentException("the variable " + variable + " belongs to another model");
        return own;
    }
}
