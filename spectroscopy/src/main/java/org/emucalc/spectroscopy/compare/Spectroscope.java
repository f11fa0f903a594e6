package org.emucalc.spectroscopy.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.model.View;
import org.emucalc.spectroscopy.model.Viewed;
import org.emucalc.spectroscopy.schedule.ClassificationRun;
import org.emucalc.spectroscopy.schedule.ComparisonRun;
import org.emucalc.spectroscopy.schedule.Operand;
import org.emucalc.spectroscopy.schedule.RunSettings;
import org.emucalc.spectroscopy.system.TransitionSystem;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.schedule.DeepStack;

/** Answers questions about transition systems. It holds only settings, and each run has tables of its own. */
public final class Spectroscope {
    private Limits limits = Limits.none();
    private EngineChoice engine = EngineChoice.AUTO;
    private boolean exact;
    private int threads = Runtime.getRuntime().availableProcessors();
    private RunSettings.Allowances allowances = RunSettings.Allowances.USUAL;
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

    /** The most threads to use; by default one for each core. Answers and formulas are the same for every number. */
    public Spectroscope threads(int count) {
        if (count < 1 || count > Solver.MAX_THREADS) {
            throw new IllegalArgumentException(
                    "the number of threads lies in 1.." + Solver.MAX_THREADS + ", unlike " + count);
        }
        threads = count;
        return this;
    }

    /** For tests. */
    Spectroscope allowances(RunSettings.Allowances value) {
        allowances = value;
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
        return onDeepStack(() -> new Operand(Viewed.view(system), settings(), limits).holds(formula, limits));
    }

    /** Counts the classes of all states under some notions of one spectrum. */
    public Classes classes(TransitionSystem system, List<Notion> notions) {
        Spectrum spectrum = spectrum(notions);
        return onDeepStack(() -> {
            ClassificationRun run = new ClassificationRun(Viewed.view(system), spectrum, false, settings(), limits);
            Map<Notion, Integer> counts = new LinkedHashMap<>();
            LimitException limit = null;
            for (Notion notion : notions) {
                progress.accept("counting the classes of " + notion);
                try {
                    counts.put(notion, LimitException.translating(() -> run.count(notion)));
                } catch (LimitException e) {
                    limit = e;
                }
            }
            return new Classes(run.states(), counts, limit);
        });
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
        View view = Viewed.view(system);
        return onDeepStack(() -> {
            ClassificationRun run = new ClassificationRun(view, notion.spectrum(), true, settings(), limits);
            return new Quotient(view.name(), run.states(), run.quotient(notion));
        });
    }

    private Comparison compare(TransitionSystem left, TransitionSystem right, List<Notion> notions, int directions) {
        spectrum(notions);
        ComparisonRun run = new ComparisonRun(List.copyOf(notions), directions, exact, settings(), progress);
        return new Comparison(notions, onDeepStack(() -> run.run(Viewed.view(left), Viewed.view(right), limits)));
    }

    private RunSettings settings() {
        return new RunSettings(engine != EngineChoice.SYMBOLIC, engine != EngineChoice.EXPLICIT, threads, allowances);
    }

    /** Formulas are built and evaluated by recursion, and can be as deep as a system is long. */
    private static <T> T onDeepStack(Supplier<T> work) {
        return DeepStack.call(() -> LimitException.translating(work));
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
