package org.emucalc.spectroscopy.lts;

import java.util.BitSet;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.symbolic.limit.Limits;

/** The equivalences that partition refinement decides. */
public enum Bisimilarity {
    STRONG,
    BRANCHING,
    /** Stability-respecting branching bisimilarity: the finest weak notion, whose quotient keeps all weak verdicts. */
    STABILITY_RESPECTING;

    /** The reduction that keeps every verdict and minimal budget of a spectrum. */
    public static Bisimilarity soundFor(Spectrum spectrum) {
        return spectrum == Spectrum.WEAK ? STABILITY_RESPECTING : STRONG;
    }

    /** Each state's class, numbered from 0. */
    public int[] classes(Lts lts, Limits limits) {
        if (this == STRONG) return Refinement.classes(lts, false, limits);
        int[] component = SilentCycles.components(lts);
        LtsBuilder acyclic = merged(lts, component, true);
        // To respect stability is to treat it as one more action.
        for (int s = 0; this == STABILITY_RESPECTING && s < lts.states(); s++) {
            if (lts.isStable(s)) acyclic.add(component[s], lts.alphabet().size(), component[s]);
        }
        int[] classes = Refinement.classes(acyclic.build(count(component), 0), true, limits);
        for (int s = 0; s < component.length; s++) component[s] = classes[component[s]];
        return component;
    }

    /** One state for each class. The classes may be coarser than this equivalence's own. */
    public Lts quotient(Lts lts, int[] classes) {
        LtsBuilder quotient = merged(lts, classes, this != STRONG);
        if (this == STABILITY_RESPECTING) {
            // A class without a stable member must stay unstable. Whether it can diverge is not the question.
            BitSet right = new BitSet();
            for (int s = 0; s < lts.states(); s++) {
                boolean leaves = false;
                for (int t = lts.first(s); lts.has(s, t, Alphabet.SILENT); t++) {
                    leaves |= classes[lts.target(t)] != classes[s];
                }
                if (leaves || lts.isStable(s)) right.set(classes[s]);
            }
            for (int c = right.nextClearBit(0), count = count(classes); c < count; c = right.nextClearBit(c + 1)) {
                quotient.add(c, Alphabet.SILENT, c);
            }
        }
        return quotient.build(count(classes), classes[lts.initial()]);
    }

    public Lts reduce(Lts lts, Limits limits) {
        return quotient(lts, classes(lts, limits));
    }

    /** The number of classes. */
    public static int count(int[] classes) {
        int highest = 0;
        for (int c : classes) highest = Math.max(highest, c);
        return highest + 1;
    }

    private static LtsBuilder merged(Lts lts, int[] classes, boolean dropsInert) {
        LtsBuilder builder = new LtsBuilder(lts.alphabet());
        for (int s = 0; s < lts.states(); s++) {
            for (int t = lts.first(s); t < lts.first(s + 1); t++) {
                boolean inert = lts.action(t) == Alphabet.SILENT && classes[s] == classes[lts.target(t)];
                if (!(inert && dropsInert)) builder.add(classes[s], lts.action(t), classes[lts.target(t)]);
            }
        }
        return builder;
    }
}
