package org.emucalc.spectroscopy.lts;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.symbolic.limit.Limits;

/** The truth of formulas in listed states. It looks only at the states that a formula speaks of, each once. */
public final class Semantics {
    private static final int UNKNOWN = -1;

    private final Lts lts;
    private final Limits limits;
    private final IdentityHashMap<Hml, Int2IntOpenHashMap> truths = new IdentityHashMap<>();
    private int evaluations;

    public Semantics(Lts lts, Limits limits) {
        this.lts = lts;
        this.limits = limits;
    }

    /** Recurses as deep as the formula is. */
    public boolean holds(Hml formula, int state) {
        if (formula.isTrue()) return true;
        if (formula.kind() == Hml.Kind.NOT) return !holds(formula.operand(), state);
        Int2IntOpenHashMap known = truths.computeIfAbsent(formula, key -> new Int2IntOpenHashMap(2));
        int truth = known.getOrDefault(state, UNKNOWN);
        if (truth != UNKNOWN) return truth == 1;
        if (++evaluations % 4096 == 0) limits.check();
        boolean holds = switch (formula.kind()) {
            case DELAY -> eventually(formula.operand(), state, known);
            case AND -> all(formula.operands(), state);
            case OPTIONAL ->
                (formula.action().equals(Hml.SILENT) && holds(formula.operand(), state)) || after(formula, state);
            default -> after(formula, state);
        };
        known.put(state, holds ? 1 : 0);
        return holds;
    }

    private boolean all(List<Hml> conjuncts, int state) {
        for (Hml conjunct : conjuncts) {
            if (!holds(conjunct, state)) return false;
        }
        return true;
    }

    private boolean after(Hml observation, int state) {
        int action = lts.alphabet().find(observation.action());
        for (int t = lts.first(state, action); lts.has(state, t, action); t++) {
            if (holds(observation.operand(), lts.target(t))) return true;
        }
        return false;
    }

    /** Settles all the states on the way, so that no silent step is followed twice. */
    private boolean eventually(Hml goal, int state, Int2IntOpenHashMap known) {
        Int2ObjectMap<IntArrayList> predecessors = new Int2ObjectOpenHashMap<>();
        predecessors.put(state, new IntArrayList());
        IntArrayList pending = IntArrayList.of(state);
        IntArrayList reached = new IntArrayList();
        while (!pending.isEmpty()) {
            int s = pending.popInt();
            int truth = known.getOrDefault(s, UNKNOWN);
            known.put(s, 0);
            if (truth == 1 || (truth == UNKNOWN && holds(goal, s))) {
                reached.push(s);
                continue;
            }
            for (int t = lts.first(s); truth == UNKNOWN && lts.has(s, t, Alphabet.SILENT); t++) {
                if (predecessors.putIfAbsent(lts.target(t), new IntArrayList(1)) == null) pending.push(lts.target(t));
                predecessors.get(lts.target(t)).add(s);
            }
        }
        while (!reached.isEmpty()) {
            int s = reached.popInt();
            if (known.put(s, 1) == 0) reached.addAll(predecessors.get(s));
        }
        return known.get(state) == 1;
    }
}
