package org.emucalc.spectroscopy.symbolic;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.limit.Limits;

/**
 * The bits of a game: a context's number, the defender's choice of move, and four registers that each hold a state,
 * interleaved bit by bit. Systems and sets of states are written over register {@link #P}.
 */
final class Layout {
    static final int P = 0;
    static final int Q = 1;
    static final int R = 2;

    /** The state that the defender chooses. Only its next variables are used. */
    static final int CHOSEN = 3;

    static final int CONTEXT_BITS = 26;
    static final int CHOICE_BITS = 2;

    private static final int REGISTERS = 4;
    private static final int FIRST = CONTEXT_BITS + CHOICE_BITS;

    final Manager manager;

    private final Map<Integer, UnaryOperator<Diagram>> renamings = new HashMap<>();
    private final Map<Integer, Diagram> equalities = new HashMap<>();

    Layout(Limits limits) {
        manager = new Manager(limits);
        // Sifting would pull the registers apart, and every move relates two of them.
        manager.setReordering(false);
        manager.setThreads(Runtime.getRuntime().availableProcessors());
        for (int i = 0; i < FIRST; i++) manager.addBit();
    }

    /** A register's current variables, as an argument of the methods below. */
    static int now(int register) {
        return Manager.current(register);
    }

    /** A register's next variables. */
    static int then(int register) {
        return Manager.next(register);
    }

    /** Adds a bit to every register; returns that of register P. */
    int addStateBit() {
        for (int i = 0; i < REGISTERS; i++) manager.addBit();
        return manager.bits() - REGISTERS;
    }

    /** The bit with place value 2^place in a context's number. */
    static int contextBit(int place) {
        return CONTEXT_BITS - 1 - place;
    }

    static int choiceBit(int place) {
        return CONTEXT_BITS + place;
    }

    BitSet variables(int... slots) {
        BitSet variables = new BitSet();
        for (int base = 2 * FIRST; base < 2 * manager.bits(); base += 2 * REGISTERS) {
            for (int slot : slots) variables.set(base + slot);
        }
        return variables;
    }

    /** Moves a set over register P to another slot. */
    Diagram moved(Diagram set, int slot) {
        return moved(set, slot, then(P));
    }

    /** Moves a relation from the current and next variables of register P to two slots. */
    Diagram moved(Diagram relation, int source, int target) {
        if (source == now(P) && target == then(P)) return relation;
        return renamings
                .computeIfAbsent(
                        8 * source + target, key -> manager.renaming(v -> (v & ~1) + ((v & 1) == 0 ? source : target)))
                .apply(relation);
    }

    /** Moves a set from a slot back to the current variables of register P. */
    Diagram home(Diagram set, int slot) {
        return renamings
                .computeIfAbsent(-1 - slot, key -> manager.renaming(v -> v - slot))
                .apply(set);
    }

    /** Exchanges the current variables of registers P and Q. */
    Diagram converse(Diagram pairs) {
        BitSet first = variables(now(P));
        return manager.renaming(variable -> first.get(variable) ? variable + now(Q) : variable - now(Q))
                .apply(pairs);
    }

    /** Holds where two slots hold the same state. */
    Diagram equal(int a, int b) {
        return equalities.computeIfAbsent(
                8 * a + b,
                key -> manager.all(variables(now(P)).stream()
                        .mapToObj(base -> manager.variable(base + a).iff(manager.variable(base + b)))
                        .toList()));
    }
}
