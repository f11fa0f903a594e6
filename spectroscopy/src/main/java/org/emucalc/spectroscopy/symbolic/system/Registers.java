package org.emucalc.spectroscopy.symbolic.system;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.dd.Product;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.scope.Scope;

/**
 * The bits of a game: three registers that each hold a state, interleaved bit by bit. Systems and sets of states are
 * written over register {@link #P}.
 */
public final class Registers {
    public static final int P = 0;
    public static final int Q = 1;
    public static final int R = 2;

    private static final int REGISTERS = 3;

    final Manager manager;
    private final Scope outermost;

    private final Map<Integer, UnaryOperator<Diagram>> renamings = new HashMap<>();
    private final Map<Integer, UnaryOperator<Diagram>> exchanges = new HashMap<>();
    private final Map<Integer, Product> projections = new HashMap<>();
    private final Map<Integer, Diagram> equalities = new HashMap<>();

    Registers(Limits limits) {
        manager = new Manager(limits);
        // Sifting would pull the registers apart, and every move relates two of them.
        manager.setReordering(false);
        outermost = manager.scopes().current();
    }

    /** Makes a diagram that lasts as long as the manager, as one in a cache must. */
    public Diagram lasting(Supplier<Diagram> work) {
        return outermost.keep(manager.scoped(work));
    }

    /** A register's current variables, as an argument of the methods below. */
    public static int now(int register) {
        return Manager.current(register);
    }

    /** A register's next variables. */
    public static int then(int register) {
        return Manager.next(register);
    }

    /** Adds a bit to every register; returns that of register P. */
    int addStateBit() {
        for (int i = 0; i < REGISTERS; i++) manager.addBit();
        return manager.bits() - REGISTERS;
    }

    public BitSet variables(int... slots) {
        BitSet variables = new BitSet();
        for (int base = 0; base < 2 * manager.bits(); base += 2 * REGISTERS) {
            for (int slot : slots) variables.set(base + slot);
        }
        return variables;
    }

    /** Moves a set over register P to another slot. */
    public Diagram moved(Diagram set, int slot) {
        return moved(set, slot, then(P));
    }

    /** Moves a relation from the current and next variables of register P to two slots. */
    public Diagram moved(Diagram relation, int source, int target) {
        if (source == now(P) && target == then(P)) return relation;
        return renamings
                .computeIfAbsent(
                        8 * source + target, key -> manager.renaming(v -> (v & ~1) + ((v & 1) == 0 ? source : target)))
                .apply(relation);
    }

    /** Exchanges the current variables of two registers. */
    public Diagram exchanged(int a, int b, Diagram diagram) {
        IntUnaryOperator other = slot -> slot == now(a) ? now(b) : slot == now(b) ? now(a) : slot;
        return exchanges
                .computeIfAbsent(
                        REGISTERS * a + b,
                        key -> manager.renaming(v -> v - v % (2 * REGISTERS) + other.applyAsInt(v % (2 * REGISTERS))))
                .apply(diagram);
    }

    /** Forgets what a register holds. */
    public Diagram without(int register, Diagram set) {
        return set.apply(
                projections.computeIfAbsent(
                        register, key -> manager.product(manager.and(), manager.or(), variables(now(register)))),
                manager.top());
    }

    /** Holds where two slots hold the same state. */
    public Diagram equal(int a, int b) {
        return equalities.computeIfAbsent(
                8 * a + b,
                key -> lasting(() -> manager.all(variables(now(P)).stream()
                        .mapToObj(base -> manager.variable(base + a).iff(manager.variable(base + b)))
                        .toList())));
    }
}
