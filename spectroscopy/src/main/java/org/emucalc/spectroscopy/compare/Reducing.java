package org.emucalc.spectroscopy.compare;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.lts.Bisimilarity;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.lts.LtsBuilder;
import org.emucalc.spectroscopy.lts.Mark;
import org.emucalc.spectroscopy.model.View;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;

/** Counts and merges the classes of one system. */
final class Reducing {
    private final View view;
    private final Spectrum spectrum;
    private final Limits limits;
    private final Operand operand;

    Reducing(View view, Spectrum spectrum, EngineChoice choice, Limits limits) {
        this.view = view;
        this.spectrum = spectrum;
        this.limits = limits;
        // The state that marks lead to must be told from the system's own, which takes a list.
        operand = new Operand(view, view.marks().isEmpty() ? choice : EngineChoice.EXPLICIT, limits);
    }

    Classes classes(List<Notion> notions, Consumer<String> progress) {
        Lts lts = operand.equivalent(spectrum);
        int own = ownStates(lts);
        Bisimilarity finest = Bisimilarity.soundFor(spectrum);
        // What comes from diagrams is that quotient already.
        int[] reduced = operand.isListed()
                ? finest.classes(lts, limits)
                : IntStream.range(0, lts.states()).toArray();
        Classifier classifier =
                new Classifier(operand.isListed() ? finest.quotient(lts, reduced) : lts, spectrum, limits);
        Map<Notion, Integer> counts = new LinkedHashMap<>();
        LimitException limit = null;
        for (Notion notion : notions) {
            progress.accept("counting the classes of " + notion);
            try {
                int[] classes = classifier.classes(notion);
                BitSet inhabited = new BitSet();
                for (int s = 0; s < own; s++) inhabited.set(classes[reduced[s]]);
                counts.put(notion, inhabited.cardinality());
            } catch (LimitException e) {
                limit = e;
            }
        }
        return new Classes(
                operand.states().add(BigInteger.valueOf(view.model().omittedStates() + own - lts.states())),
                counts,
                limit);
    }

    Quotient minimize(Notion notion) {
        Lts listed = operand.equivalent(spectrum);
        Lts lts = listed.reachable();
        Lts reduced = operand.isListed() ? Bisimilarity.soundFor(spectrum).reduce(lts, limits) : lts;
        int[] classes = new Classifier(reduced, spectrum, limits).classes(notion);
        boolean blind = spectrum == Spectrum.WEAK && notion.coordinate().get(4) == 0;
        Lts quotient =
                unmarked((blind ? Bisimilarity.BRANCHING : Bisimilarity.soundFor(spectrum)).quotient(reduced, classes));
        BigInteger before = operand.states().subtract(BigInteger.valueOf(listed.states() - ownStates(lts)));
        return new Quotient(view.name(), before, quotient.reachable());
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
