package org.emucalc.spectroscopy.lts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * An immutable labelled transition system. The transitions of state s are numbered from {@code first(s)} up to
 * {@code first(s + 1)}, sorted by action and target, so the silent ones come first.
 */
public final class Lts {
    private final Alphabet alphabet;
    private final int[] first;

    /** The action in the high half, the target in the low one. */
    private final long[] transitions;

    private final int initial;

    Lts(Alphabet alphabet, int[] first, long[] transitions, int initial) {
        this.alphabet = alphabet;
        this.first = first;
        this.transitions = transitions;
        this.initial = initial;
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    public int states() {
        return first.length - 1;
    }

    public int transitions() {
        return first[states()];
    }

    public int initial() {
        return initial;
    }

    public int first(int state) {
        return first[state];
    }

    /** The first transition of a state whose action is this one or a later one. */
    public int first(int state, int action) {
        int found = Arrays.binarySearch(transitions, first[state], first[state + 1], (long) action << 32);
        return found < 0 ? -found - 1 : found;
    }

    public int action(int transition) {
        return (int) (transitions[transition] >> 32);
    }

    public int target(int transition) {
        return (int) transitions[transition];
    }

    /** Whether a transition belongs to a state, given that it is not an earlier state's, and has this action. */
    public boolean has(int state, int transition, int action) {
        return transition < first[state + 1] && action(transition) == action;
    }

    public boolean isStable(int state) {
        return !has(state, first[state], Alphabet.SILENT);
    }

    public Lts startingAt(int state) {
        return new Lts(alphabet, first, transitions, state);
    }

    public Lts reversed() {
        LtsBuilder builder = new LtsBuilder(alphabet);
        for (int s = 0; s < states(); s++) {
            for (int t = first[s]; t < first[s + 1]; t++) builder.add(target(t), action(t), s);
        }
        return builder.build(states(), initial);
    }

    public Lts relabelled(UnaryOperator<String> renaming) {
        if (alphabet.labels().stream().allMatch(label -> renaming.apply(label).equals(label))) return this;
        LtsBuilder builder = new LtsBuilder(new Alphabet());
        builder.addAll(this, 0, renaming);
        return builder.build(states(), initial);
    }

    /** Both systems side by side: this one's states, then the other's. */
    public Lts plus(Lts other) {
        LtsBuilder builder = new LtsBuilder(new Alphabet());
        builder.addAll(this, 0, UnaryOperator.identity());
        builder.addAll(other, states(), UnaryOperator.identity());
        return builder.build(states() + other.states(), initial);
    }

    /** The part that the initial state reaches, numbered breadth first. */
    public Lts reachable() {
        int[] number = new int[states()];
        Arrays.fill(number, -1);
        number[initial] = 0;
        IntArrayList order = IntArrayList.of(initial);
        LtsBuilder builder = new LtsBuilder(alphabet);
        for (int i = 0; i < order.size(); i++) {
            for (int t = first[order.getInt(i)]; t < first[order.getInt(i) + 1]; t++) {
                if (number[target(t)] < 0) {
                    number[target(t)] = order.size();
                    order.add(target(t));
                }
                builder.add(i, action(t), number[target(t)]);
            }
        }
        return builder.build(order.size(), 0);
    }

    /** Adds to {@code states} all that they reach by silent steps. */
    public void closeSilently(BitSet states) {
        IntArrayList pending = new IntArrayList();
        for (int s = states.nextSetBit(0); s >= 0; s = states.nextSetBit(s + 1)) {
            if (!isStable(s)) pending.push(s);
        }
        while (!pending.isEmpty()) {
            int s = pending.popInt();
            for (int t = first[s]; has(s, t, Alphabet.SILENT); t++) {
                if (!states.get(target(t))) pending.push(target(t));
                states.set(target(t));
            }
        }
    }

    /** Makes something of a transition. */
    @FunctionalInterface
    public interface Step<T> {
        T of(int source, String label, int target);
    }

    /** All transitions, by source. */
    public <T> List<T> steps(Step<T> step) {
        List<T> steps = new ArrayList<>();
        for (int s = 0; s < states(); s++) {
            for (int t = first[s]; t < first[s + 1]; t++) steps.add(step.of(s, alphabet.label(action(t)), target(t)));
        }
        return steps;
    }
}
