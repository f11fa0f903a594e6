package org.emucalc.mucalc.engine.diagram;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.dd.Product;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.term.Variable;

/** Between assignments and diagrams, over the current or the next values of some variables. */
public final class Points {
    private final Encoding encoding;
    private final Manager manager;
    private final List<Variable> variables;
    private final int shift;

    /** The diagram variables, each variable's most significant first: an order that no reordering changes. */
    private final int[] order;

    private final Diagram[] literals;
    private final BitSet all = new BitSet();
    private final Product cofactor;

    public Points(Encoding encoding, List<Variable> variables, boolean next) {
        this.encoding = encoding;
        this.variables = variables;
        manager = encoding.manager();
        shift = next ? 1 : 0;
        order = variables.stream()
                .flatMapToInt(variable -> Arrays.stream(IntArrays.reverse(encoding.bits(variable))))
                .map(bit -> Manager.current(bit) + shift)
                .toArray();
        Arrays.stream(order).forEach(all::set);
        literals = Arrays.stream(order).mapToObj(manager::variable).toArray(Diagram[]::new);
        cofactor = manager.relationalProduct(all);
    }

    /** Holds where the variables have the values that an assignment gives them. */
    public Diagram cube(Assignment assignment) {
        BitSet bits = bits(assignment);
        return manager.cube(all, variable -> bits.get(variable - shift));
    }

    private BitSet bits(Assignment assignment) {
        BitSet bits = new BitSet();
        Assignment own = assignment.variables().equals(variables) ? assignment : assignment.only(variables);
        for (int i = 0; i < variables.size(); i++) {
            encoding.assign(
                    bits,
                    variables.get(i),
                    variables.get(i).type().index(own.values().get(i)).orElseThrow());
        }
        return bits;
    }

    /** A diagram with the values of a {@link #cube} put in. */
    public Diagram at(Diagram diagram, Diagram cube) {
        return cube.apply(cofactor, diagram);
    }

    /** Holds where a Boolean diagram does for some values of the variables. */
    public Diagram exists(Diagram set) {
        return set.apply(cofactor, manager.top());
    }

    /** The size of a set over just these variables. */
    public BigInteger count(Diagram set) {
        return set.histogram(all).getOrDefault(Lattice.TOP, BigInteger.ZERO);
    }

    /** Holds where the variables come after an assignment, in lexicographic order. */
    public Diagram after(Assignment assignment) {
        BitSet bits = bits(assignment);
        Diagram later = manager.bottom();
        for (int i = order.length - 1; i >= 0; i--) {
            later = bits.get(order[i] - shift) ? literals[i].and(later) : literals[i].or(later);
        }
        return later;
    }

    /** A member of a non-empty set. Where a bit is free, {@code choice} sets it. */
    public Assignment pick(Diagram set, BooleanSupplier choice) {
        BitSet bits = new BitSet();
        Diagram rest = set;
        for (int i = 0; i < order.length; i++) {
            boolean wanted = choice.getAsBoolean();
            Diagram narrowed = wanted ? rest.and(literals[i]) : rest.andNot(literals[i]);
            bits.set(order[i] - shift, wanted != narrowed.isBottom());
            if (!narrowed.isBottom()) rest = narrowed;
        }
        return new Assignment(
                variables,
                variables.stream()
                        .map(variable -> encoding.value(bits, variable))
                        .toList());
    }
}
