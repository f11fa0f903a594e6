package org.emucalc.spectroscopy.compare;

import java.util.List;
import java.util.function.Consumer;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.model.Viewed;
import org.emucalc.spectroscopy.system.TransitionSystem;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.schedule.DeepStack;

/** Answers questions about transition systems. It holds only settings, and each run has tables of its own. */
public final class Spectroscope {
    /** Formulas are built and evaluated by recursion, and can be as deep as a system is long. */
    private static final long STACK_BYTES = 2L << 30;

    private Limits limits = Limits.none();
    private EngineChoice engine = EngineChoice.AUTO;
    private boolean exact;
    private Consumer<String> progress = status -> {};

    /** A spectroscope with no limits. */
    public Spectroscope() {}

    public Spectroscope limits(Limits value) {
        limits = value;
        return this;
    }

    public Spectroscope engine(EngineChoice choice) {
        engine = choice;
        return this;
    }

    /** Whether comparisons also solve the full, uncapped game, for the least prices of all distinguishing formulas. */
    public Spectroscope exact(boolean on) {
        exact = on;
        return this;
    }

    /** Has {@code listener} told now and then, from some thread, what is being done and what is settled. */
    public Spectroscope progress(Consumer<String> listener) {
        progress = listener;
        return this;
    }

    /** Decides all named notions of a spectrum, both ways. At a limit, the rest is undecided. */
    public Comparison compare(TransitionSystem left, TransitionSystem right, Spectrum spectrum) {
        return compare(left, right, spectrum.notions());
    }

    /** Decides some notions of one spectrum, both ways. */
    public Comparison compare(TransitionSystem left, TransitionSystem right, List<Notion> notions) {
        return compare(left, right, notions, 2);
    }

    /** Decides only left ≼ right. */
    public Comparison preorder(TransitionSystem left, TransitionSystem right, List<Notion> notions) {
        return compare(left, right, notions, 1);
    }

    /** Whether a formula is true of the initial state; throws {@link LimitException} at a limit. */
    public boolean holds(TransitionSystem system, Hml formula) {
        return DeepStack.call(STACK_BYTES, () -> new Operand(Viewed.view(system), engine, limits).holds(formula));
    }

    /** Counts the classes of all states under some notions of one spectrum. */
    public Classes classes(TransitionSystem system, List<Notion> notions) {
        Spectrum spectrum = spectrum(notions);
        return DeepStack.call(
                STACK_BYTES,
                () -> new Reducing(Viewed.view(system), spectrum, engine, limits).classes(notions, progress));
    }

    /**
     * Whether every system is equivalent to its quotient under this notion. That fails for the weak notions that see
     * stable states only: merging a stable state with an unstable one can cost it its stability.
     */
    public static boolean canMinimize(Notion notion) {
        Price e = notion.coordinate();
        boolean stableOnly = notion.spectrum() == Spectrum.WEAK && e.get(3) == 0 && e.get(4) > 0;
        return notion.spectrum().notions().contains(notion) && !stableOnly;
    }

    /**
     * Merges the reachable states that are equivalent.
     *
     * @throws IllegalArgumentException unless {@link #canMinimize}
     */
    public Quotient minimize(TransitionSystem system, Notion notion) {
        if (!canMinimize(notion)) {
            throw new IllegalArgumentException("a quotient by " + notion + " need not be equivalent to its system");
        }
        return DeepStack.call(
                STACK_BYTES,
                () -> new Reducing(Viewed.view(system), notion.spectrum(), engine, limits).minimize(notion));
    }

    private Comparison compare(TransitionSystem left, TransitionSystem right, List<Notion> notions, int directions) {
        spectrum(notions);
        Comparing comparing = new Comparing(List.copyOf(notions), engine, limits);
        return DeepStack.call(
                STACK_BYTES,
                () -> comparing.run(List.of(Viewed.view(left), Viewed.view(right)), directions, exact, progress));
    }

    private static Spectrum spectrum(List<Notion> notions) {
        if (notions.isEmpty()
                || notions.stream()
                        .anyMatch(notion -> notion.spectrum() != notions.get(0).spectrum())) {
            throw new IllegalArgumentException("expected one or more notions of one spectrum");
        }
        return notions.get(0).spectrum();
    }
}
