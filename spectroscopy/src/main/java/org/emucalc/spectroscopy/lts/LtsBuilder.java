package org.emucalc.spectroscopy.lts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/** Collects transitions in any order; repetitions count once. */
public final class LtsBuilder {
    private final Alphabet alphabet;
    private final IntArrayList sources = new IntArrayList();
    private final LongArrayList steps = new LongArrayList();

    public LtsBuilder(Alphabet alphabet) {
        this.alphabet = alphabet;
    }

    public void add(int source, String label, int target) {
        add(source, alphabet.add(label), target);
    }

    public void add(int source, int action, int target) {
        sources.add(source);
        steps.add((long) action << 32 | target);
    }

    /** How many transitions were added. */
    public int size() {
        return sources.size();
    }

    /** Adds a system's transitions, with its states shifted and its labels renamed. */
    public void addAll(Lts lts, int shift, UnaryOperator<String> renaming) {
        int[] actions = lts.alphabet().labels().stream()
                .map(renaming)
                .mapToInt(alphabet::add)
                .toArray();
        for (int s = 0; s < lts.states(); s++) {
            for (int t = lts.first(s); t < lts.first(s + 1); t++) {
                add(s + shift, actions[lts.action(t)], lts.target(t) + shift);
            }
        }
    }

    public Lts build(int states, int initial) {
        int[] first = new int[states + 1];
        for (int i = 0; i < size(); i++) first[sources.getInt(i)]++;
        for (int s = 0; s < states; s++) first[s + 1] += first[s];
        long[] sorted = new long[size()];
        for (int i = size() - 1; i >= 0; i--) sorted[--first[sources.getInt(i)]] = steps.getLong(i);
        int kept = 0;
        for (int s = 0; s < states; s++) {
            int from = first[s];
            if (first[s + 1] - from > 1) Arrays.sort(sorted, from, first[s + 1]);
            first[s] = kept;
            for (int i = from; i < first[s + 1]; i++) {
                if (kept == first[s] || sorted[kept - 1] != sorted[i]) sorted[kept++] = sorted[i];
            }
        }
        first[states] = kept;
        return new Lts(alphabet, first, kept < sorted.length / 2 ? Arrays.copyOf(sorted, kept) : sorted, initial);
    }
}
