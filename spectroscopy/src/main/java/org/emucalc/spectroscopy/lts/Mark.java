package org.emucalc.spectroscopy.lts;

import java.util.BitSet;
import java.util.Set;
import java.util.function.UnaryOperator;

/** A property of states that is made observable, as a step into a fresh state with no steps. */
public enum Mark {
    /** The state lies on a cycle of silent steps. */
    DIVERGENT("δ"),
    /** No visible step will ever follow, even after silent ones. */
    COMPLETED("✓"),
    /** There is no step at all: completion, where silent steps are observed. */
    DEADLOCKED("✓");

    private final String label;

    Mark(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public static Lts apply(Lts lts, Set<Mark> marks) {
        if (marks.isEmpty()) return lts;
        LtsBuilder marked = new LtsBuilder(new Alphabet());
        marked.addAll(lts, 0, UnaryOperator.identity());
        int unmarked = marked.size();
        for (Mark mark : marks) mark.states(lts).stream().forEach(s -> marked.add(s, mark.label, lts.states()));
        return marked.size() == unmarked ? lts : marked.build(lts.states() + 1, lts.initial());
    }

    private BitSet states(Lts lts) {
        if (this == DIVERGENT) return SilentCycles.members(lts);
        BitSet active = new BitSet();
        int counted = this == DEADLOCKED ? Alphabet.SILENT : Alphabet.SILENT + 1;
        for (int s = 0; s < lts.states(); s++) active.set(s, lts.first(s, counted) < lts.first(s + 1));
        lts.reversed().closeSilently(active);
        active.flip(0, lts.states());
        return active;
    }
}
