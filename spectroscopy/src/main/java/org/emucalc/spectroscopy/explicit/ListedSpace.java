package org.emucalc.spectroscopy.explicit;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.emucalc.spectroscopy.game.Space;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.lts.Bisimilarity;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.lts.Semantics;
import org.emucalc.spectroscopy.lts.SequenceTable;
import org.emucalc.spectroscopy.lts.SilentCycles;
import org.emucalc.symbolic.limit.Limits;

/** The states of a listed system. A set is a sorted array, hash-consed. */
public final class ListedSpace implements Space {
    private final Lts lts;
    private final Semantics semantics;
    private final SequenceTable sets = new SequenceTable();
    private final Long2IntOpenHashMap afters = new Long2IntOpenHashMap();
    private final Int2IntOpenHashMap closures = new Int2IntOpenHashMap();
    private final IntArrayList scratch = new IntArrayList();

    /** The states with the current stamp are in the scratch list. */
    private final int[] stamps;

    private int stamp;
    private final int[][] actions;
    private final BitSet convergent = new BitSet();

    private final boolean converges;
    private final boolean cyclic;

    public ListedSpace(Lts lts, Limits limits) {
        this.lts = lts;
        semantics = new Semantics(lts, limits);
        sets.intern();
        stamps = new int[lts.states()];
        actions = new int[lts.states()][];

        for (int s = 0; s < lts.states(); s++) convergent.set(s, lts.isStable(s));
        lts.reversed().closeSilently(convergent);
        converges = convergent.cardinality() == lts.states();
        cyclic = Bisimilarity.count(SilentCycles.components(lts)) < lts.states();
    }

    @Override
    public Alphabet alphabet() {
        return lts.alphabet();
    }

    @Override
    public int[] actions(int state) {
        if (actions[state] == null) {
            IntArrayList enabled = new IntArrayList();
            for (int t = lts.first(state); t < lts.first(state + 1); t++) {
                if (enabled.isEmpty() || enabled.topInt() != lts.action(t)) enabled.add(lts.action(t));
            }
            actions[state] = enabled.toIntArray();
        }
        return actions[state];
    }

    @Override
    public int[] successors(int state, int action) {
        int first = lts.first(state, action);
        int[] targets = new int[lts.first(state, action + 1) - first];
        for (int i = 0; i < targets.length; i++) targets[i] = lts.target(first + i);
        return targets;
    }

    @Override
    public boolean enables(int state, int action) {
        return lts.has(state, lts.first(state, action), action);
    }

    @Override
    public boolean converges() {
        return converges;
    }

    @Override
    public boolean isListed() {
        return true;
    }

    @Override
    public boolean driftsInOneMove() {
        return cyclic;
    }

    @Override
    public int singleton(int state) {
        return sets.intern(state);
    }

    @Override
    public boolean isSingleton(int set) {
        return sets.length(set) == 1;
    }

    @Override
    public boolean contains(int set, int state) {
        return sets.contains(set, state);
    }

    @Override
    public int any(int set) {
        return sets.get(set, 0);
    }

    @Override
    public int[] members(int set) {
        return sets.toArray(set);
    }

    @Override
    public int union(int a, int b) {
        begin();
        for (int state : members(a)) add(state);
        for (int state : members(b)) add(state);
        return finish();
    }

    @Override
    public int minus(int a, int b) {
        return b == EMPTY ? a : filter(a, state -> !contains(b, state));
    }

    @Override
    public int after(int set, int action) {
        long key = (long) set << 32 | action;
        int known = afters.getOrDefault(key, -1);
        if (known >= 0) return known;
        begin();
        for (int i = 0; i < sets.length(set); i++) addSuccessors(sets.get(set, i), action);
        int after = finish();
        afters.put(key, after);
        return after;
    }

    @Override
    public int closure(int set) {
        int known = closures.getOrDefault(set, -1);
        if (known >= 0) return known;
        begin();
        for (int state : members(set)) add(state);
        for (int i = 0; i < scratch.size(); i++) addSuccessors(scratch.getInt(i), Alphabet.SILENT);
        int closure = finish();
        closures.put(set, closure);
        return closure;
    }

    @Override
    public int stable(int set) {
        return filter(set, lts::isStable);
    }

    @Override
    public int fitting(int set, int state, Fit fit) {
        int[] menu = actions(state);
        return filter(set, member -> switch (fit) {
            case WITHIN -> isSubset(actions(member), menu);
            case COVERING -> isSubset(menu, actions(member));
            case EQUAL -> Arrays.equals(menu, actions(member));
            case CONVERGENT ->
                Arrays.equals(menu, actions(member))
                        && Arrays.stream(menu)
                                .allMatch(action -> !convergesAfter(state, action) || convergesAfter(member, action));
        });
    }

    @Override
    public int satisfying(int set, Hml formula) {
        return filter(set, state -> semantics.holds(formula, state));
    }

    /** How many ints all sets hold together. */
    int volume() {
        return sets.volume();
    }

    private boolean convergesAfter(int state, int action) {
        return Arrays.stream(successors(state, action)).anyMatch(convergent::get);
    }

    private static boolean isSubset(int[] small, int[] large) {
        int found = 0;
        for (int i = 0; i < large.length && found < small.length; i++) {
            if (large[i] == small[found]) found++;
        }
        return found == small.length;
    }

    private int filter(int set, IntPredicate test) {
        int[] members = members(set);
        int kept = 0;
        for (int member : members) {
            if (test.test(member)) members[kept++] = member;
        }
        return kept == members.length ? set : sets.intern(members, kept);
    }

    private void begin() {
        scratch.clear();
        if (++stamp == 0) {
            Arrays.fill(stamps, 0);
            stamp = 1;
        }
    }

    private void addSuccessors(int state, int action) {
        for (int t = lts.first(state, action); lts.has(state, t, action); t++) add(lts.target(t));
    }

    private void add(int state) {
        if (stamps[state] != stamp) scratch.add(state);
        stamps[state] = stamp;
    }

    private int finish() {
        Arrays.sort(scratch.elements(), 0, scratch.size());
        return sets.intern(scratch.elements(), scratch.size());
    }
}
