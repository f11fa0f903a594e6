package org.emucalc.mucalc.controller.build;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.emucalc.mucalc.controller.circuit.Netlist;
import org.emucalc.mucalc.game.Game;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.encoding.Subterms;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** Which signal stands for each variable of some diagrams, and with that the gates of any such diagram. */
final class Wiring {
    private final Netlist netlist;
    private final Encoding encoding;
    private final Map<Integer, Integer> literals = new HashMap<>();

    Wiring(Netlist netlist, Encoding encoding) {
        this.netlist = netlist;
        this.encoding = encoding;
    }

    void bind(int variable, int literal) {
        literals.put(variable, literal);
    }

    int literal(int variable) {
        return requireNonNull(literals.get(variable));
    }

    /** The signals of the current or the next value of a variable, lowest bit first. */
    int[] signals(Term read) {
        boolean next = read.op() == Term.Op.NEXT;
        return Arrays.stream(encoding.bits(requireNonNull(Subterms.variable(read))))
                .map(bit -> literal(next ? Manager.next(bit) : Manager.current(bit)))
                .toArray();
    }

    /** Lets each function, in their order, stand for its variable. */
    void define(Map<Integer, Diagram> functions) {
        functions.forEach((variable, function) -> bind(variable, gates(function)));
    }

    /** Lets some signals stand for the next value of a variable. */
    void define(Variable variable, int[] signals) {
        int[] bits = encoding.bits(variable);
        for (int i = 0; i < bits.length; i++) bind(Manager.next(bits[i]), signals[i]);
    }

    /** Gives the current values of the variables latches: those that they have already, or new ones. */
    void remember(List<Variable> variables, Map<Variable, int[]> latches) {
        for (Variable variable : variables) {
            int[] bits = encoding.bits(variable);
            int[] own = latches.computeIfAbsent(
                    variable,
                    key -> Arrays.stream(bits).map(bit -> netlist.latch()).toArray());
            for (int i = 0; i < bits.length; i++) bind(Manager.current(bits[i]), own[i]);
        }
    }

    /** Makes some signals the next values of remembered variables. */
    void feed(List<Variable> variables, int[] signals) {
        int[] bits = bits(variables);
        for (int i = 0; i < bits.length; i++) {
            bind(Manager.next(bits[i]), signals[i]);
            netlist.drive(literal(Manager.current(bits[i])), signals[i]);
        }
    }

    /** In the order of {@link Ports}. */
    int[] bits(List<Variable> variables) {
        return variables.stream()
                .flatMapToInt(variable -> Arrays.stream(encoding.bits(variable)))
                .toArray();
    }

    int gates(Term condition) {
        return gates(encoding.bool(condition));
    }

    int gates(Diagram function) {
        encoding.manager().limits().check();
        return function.<Integer>fold(
                leaf -> leaf == Lattice.TOP ? Netlist.TRUE : Netlist.FALSE,
                (variable, low, high) -> netlist.mux(literal(variable), high, low));
    }

    /** A number plus weights and a constant. The result must not be negative. */
    Word add(Word start, List<Game.Weight> weights, long constant) {
        Diagram valid = encoding.manager().top();
        Deque<Word> summands = new ArrayDeque<>();
        long shift = constant;
        for (Game.Weight weight : weights) {
            Type.Range range = weight.amount().range();
            long least = Math.min(0, range.low().longValueExact());
            long most = Math.max(0, range.high().longValueExact());
            Diagram amount = encoding.integer(weight.amount(), valid);
            Word raised = new Word(
                    netlist, most - least, k -> gates(amount.where(leaf -> (((leaf - least) >>> k) & 1) == 1)));
            summands.add(raised.when(gates(weight.condition()), Word.constant(netlist, -least)));
            shift += least;
        }
        summands.add(start);
        while (summands.size() > 1) summands.add(summands.remove().plus(summands.remove()));
        return summands.remove().plus(shift);
    }
}
