package org.emucalc.spectroscopy.schedule;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.lts.Bisimilarity;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.lts.LtsBuilder;
import org.emucalc.spectroscopy.lts.Mark;
import org.emucalc.spectroscopy.model.View;
import org.emucalc.symbolic.limit.Limits;

/** Counts and merges the classes of one system. */
public final class ClassificationRun {
    private final View view;
    private final Spectrum spectrum;

    /** The number of states that the run is about, without the one that marks lead to. */
    private final BigInteger states;

    /** For each of those that are listed, its state in the quotient by the finest notion. */
    private final int[] finestClasses;

    private final Lts finest;
    private final Classifier classifier;

    /** A run that is {@code minimizing} is about the reachable states, and any other about all that are declared. */
    public ClassificationRun(View view, Spectrum spectrum, boolean minimizing, RunSettings settings, Limits limits) {
        this.view = view;
        this.spectrum = spectrum;
        Bisimilarity bisimilarity = Bisimilarity.soundFor(spectrum);
        // The state that marks lead to must be told from the system's own, which takes a list.
        Operand operand = new Operand(view, view.marks().isEmpty() ? settings : settings.listingOnly(), limits);

        Operand.Equivalent found = operand.equivalent(
                bisimilarity, minimizing ? Operand.Purpose.WRITING : Operand.Purpose.COUNTING, limits);
        Lts lts = minimizing ? found.lts().reachable() : found.lts();
        int[] classes =
                found.isMinimal() ? IntStream.range(0, lts.states()).toArray() : bisimilarity.classes(lts, limits);
        finest = found.isMinimal() ? lts : bisimilarity.quotient(lts, classes);
        finestClasses = Arrays.copyOf(classes, ownStates(lts));
        long omitted = minimizing ? 0 : view.model().omittedStates();
        states = operand.states.add(
                BigInteger.valueOf(omitted + finestClasses.length - found.lts().states()));
        classifier = new Classifier(finest, spectrum, settings, limits);
    }

    public BigInteger states() {
        return states;
    }

    /** The number of a notion's classes. Asking for coarser notions first saves work. */
    public int count(Notion notion) {
        int[] classes = classifier.classes(notion);
        BitSet inhabited = new BitSet();
        for (int state : finestClasses) inhabited.set(classes[state]);
        return inhabited.cardinality();
    }

    /** One state for each of a notion's classes. */
    public Lts quotient(Notion notion) {
        boolean blind = spectrum == Spectrum.WEAK && notion.coordinate().get(4) == 0;
        Bisimilarity merging = blind ? Bisimilarity.BRANCHING : Bisimilarity.soundFor(spectrum);
        return unmarked(merging.quotient(finest, classifier.classes(notion))).reachable();
    }

    /** The number of states but the one that marks lead to. */
    private int ownStates(Lts lts) {
        boolean marked = view.marks().stream().anyMatch(mark -> lts.alphabet().find(mark.label()) >= 0);
        return lts.states() - (marked ? 1 : 0);
    }

    /** Takes the marks out again. A class that was marked divergent gets a silent loop, and so still is. */
    private Lts unmarked(Lts lts) {
        if (view.marks().isEmpty()) return lts;
        LtsBuilder plain = new LtsBuilder(new Alphabet());
        for (int s = 0; s < lts.states(); s++) {
            for (int t = lts.first(s); t < lts.first(s + 1); t++) {
                String label = lts.alphabet().label(lts.action(t));
                if (view.marks().stream().noneMatch(mark -> mark.label().equals(label))) {
                    plain.add(s, label, lts.target(t));
                } else if (label.equals(Mark.DIVERGENT.label())) {
                    plain.add(s, Alphabet.SILENT, s);
                }
            }
        }
        return plain.build(lts.states(), lts.initial());
    }
}
