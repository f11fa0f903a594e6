package org.emucalc.spectroscopy.logic;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.emucalc.symbolic.input.Source;
import org.jspecify.annotations.Nullable;

/** An immutable formula of Hennessy–Milner logic with silent steps. Formulas compare by structure, and may share parts. */
public final class Hml {
    /** The outermost operator. */
    public enum Kind {
        /** {@code <a>F}. */
        OBSERVE,
        /** {@code <a?>F}: an a step, or no step if a is silent. */
        OPTIONAL,
        /** {@code <*>F}: after any number of silent steps. */
        DELAY,
        NOT,
        /** With no operand, truth. */
        AND
    }

    /** The silent action. */
    public static final String SILENT = "tau";

    /** Stands for a visible label spelt {@code tau}, in a system whose silent label is another. */
    public static final String VISIBLE_TAU = "\"tau\"";

    public static final Hml TRUE = and(List.of());

    /** No silent step is possible. */
    public static final Hml STABLE = not(observe(SILENT, TRUE));

    private final Kind kind;
    private final String action;
    private final List<Hml> operands;
    private final int hash;

    private Hml(Kind kind, String action, List<Hml> operands) {
        this.kind = kind;
        this.action = action;
        this.operands = List.copyOf(operands);
        hash = HashCommon.mix(31 * (31 * kind.name().hashCode() + action.hashCode()) + this.operands.hashCode());
    }

    public static Hml observe(String action, Hml then) {
        return new Hml(Kind.OBSERVE, action, List.of(then));
    }

    public static Hml optional(String action, Hml then) {
        return new Hml(Kind.OPTIONAL, action, List.of(then));
    }

    public static Hml delay(Hml then) {
        return new Hml(Kind.DELAY, "", List.of(then));
    }

    public static Hml not(Hml operand) {
        return new Hml(Kind.NOT, "", List.of(operand));
    }

    public static Hml and(List<Hml> conjuncts) {
        return new Hml(Kind.AND, "", conjuncts);
    }

    /** Reads the syntax of {@link #toString}; throws {@link InputException} on anything else. */
    public static Hml parse(Source text) {
        return new HmlParser(text).read();
    }

    public Kind kind() {
        return kind;
    }

    /** The label of an observation; empty for the other kinds. */
    public String action() {
        return action;
    }

    public List<Hml> operands() {
        return operands;
    }

    /** The one operand of anything but a conjunction. */
    public Hml operand() {
        return operands.get(0);
    }

    public boolean isTrue() {
        return operands.isEmpty();
    }

    /** The parts, each once however often it is shared, each after its operands, and this formula last. */
    public List<Hml> subformulas() {
        List<Hml> order = new ArrayList<>();
        IdentityHashMap<Hml, Boolean> finished = new IdentityHashMap<>();
        Deque<Hml> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            Hml part = pending.element();
            if (finished.putIfAbsent(part, false) == null) {
                for (int i = part.operands.size() - 1; i >= 0; i--) pending.push(part.operands.get(i));
            } else if (finished.replace(pending.pop(), false, true)) {
                order.add(part);
            }
        }
        return order;
    }

    /** The formula for mCRL2, unless it is too long without shared parts, which that syntax lacks. */
    public Optional<String> toMcf() {
        return HmlPrinter.mcf(this);
    }

    /** For example {@code <a>{!<b>true, <*><"any label">true}}. Long formulas name shared parts with {@code let}. */
    @Override
    public String toString() {
        return HmlPrinter.hml(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Hml that
                        && hash == that.hash
                        && kind == that.kind
                        && action.equals(that.action)
                        && operands.equals(that.operands));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
