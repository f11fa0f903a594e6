package org.emucalc.spectroscopy.schedule;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.lts.Bisimilarity;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.lts.Semantics;
import org.emucalc.spectroscopy.model.EncodedSystem;
import org.emucalc.spectroscopy.model.Model;
import org.emucalc.spectroscopy.model.RuleSystem;
import org.emucalc.spectroscopy.model.View;
import org.emucalc.spectroscopy.symbolic.order.OrderSearch;
import org.emucalc.spectroscopy.symbolic.quotient.DiagramQuotient;
import org.emucalc.spectroscopy.symbolic.system.DiagramSystem;
import org.emucalc.spectroscopy.symbolic.system.OrderedSystem;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.schedule.Coroutine;
import org.emucalc.symbolic.schedule.Portfolio;
import org.jspecify.annotations.Nullable;

/**
 * One of the user's systems, with its states found: as a list if they are few, and else as a diagram. One attempt may
 * ask for its {@link #equivalent} while others take it {@link #ordered}.
 */
public final class Operand {
    /** Up to here a system that does not reduce can still be listed in good time. */
    private static final BigInteger LISTABLE = BigInteger.valueOf(300_000);

    /** The number of states, with the one that marks lead to if they are listed. */
    final BigInteger states;

    private final RunSettings settings;
    private View view;
    private final @Nullable Lts listed;
    private final @Nullable OrderedSystem ordered;

    /** Those in which its states were found, until a refinement takes them. */
    private @Nullable DiagramSystem diagrams;

    /** A listed system with the verdicts of another, and whether it is known to be that one's quotient. */
    record Equivalent(Lts lts, boolean isMinimal) {}

    /** What such a list is wanted for. */
    enum Purpose {
        /** Other attempts may do without it, and have the other threads. */
        GAMES,
        /** The numbers of its states will be printed, so the kernel must count its steps exactly. */
        WRITING,
        COUNTING
    }

    public Operand(View view, RunSettings settings, Limits limits) {
        this.view = view;
        this.settings = settings;
        boolean mayChoose = settings.mayList() && settings.mayEncode() && !isEncoded();
        Lts few =
                mayChoose ? view.list(settings.allowances().fewStates(), limits).orElse(null) : null;
        listed = few != null || (settings.mayEncode() && findStructure(limits)) ? few : view.list(limits);
        diagrams = listed == null ? encode(limits) : null;
        ordered = diagrams == null ? null : diagrams.source();
        states = listed != null
                ? BigInteger.valueOf(listed.states())
                : requireNonNull(diagrams).size(0);
    }

    /** Whether a formula is true of the initial state. */
    public boolean holds(Hml formula, Limits limits) {
        return diagrams != null ? diagrams.holds(formula, 0) : checker(limits).test(formula);
    }

    boolean isListed() {
        return listed != null;
    }

    /**
     * Whether it has diagrams that are more than its list in binary. From now on a CCS process is the rules that it
     * amounts to, since threads cannot share the terms of its file.
     */
    boolean findStructure(Limits limits) {
        view.model()
                .rules(limits)
                .ifPresent(rules -> view = new View(view.name(), rules, view.renaming(), view.marks()));
        return isEncoded() || view.model() instanceof RuleSystem;
    }

    boolean cameAsList() {
        return view.model() instanceof Model.Listed;
    }

    /** Whether both are known to be rules, and have no variable in common. */
    boolean hasRulesApartFrom(Operand other) {
        return view.model() instanceof RuleSystem own
                && other.view.model() instanceof RuleSystem theirs
                && Collections.disjoint(own.variables(), Set.copyOf(theirs.variables()));
    }

    /** Evaluates formulas with tables of its own. */
    Predicate<Hml> checker(Limits limits) {
        Lts lts = listed;
        if (lts != null) return formula -> new Semantics(lts, limits).holds(formula, lts.initial());
        List<DiagramSystem> own = new ArrayList<>();
        return formula -> {
            if (own.isEmpty()) own.add(DiagramSystem.of(ordered(limits), limits));
            return own.get(0).holds(formula, 0);
        };
    }

    /** The system to play on if it stays diagrams. */
    OrderedSystem ordered(Limits limits) {
        return ordered != null ? ordered : encode(limits).source();
    }

    /** A list with the same verdicts. Refinement on diagrams takes turns with listing, if the states are few enough. */
    Equivalent equivalent(Bisimilarity bisimilarity, Purpose purpose, Limits limits) {
        if (listed != null) return new Equivalent(listed, false);
        boolean listable = settings.mayList() && !isEncoded() && states.compareTo(LISTABLE) <= 0;
        if (!listable) return refine(bisimilarity, purpose, limits);
        return new Portfolio<Equivalent>(settings.allowances().turn(), 1)
                .add(new Coroutine<>(own -> refine(bisimilarity, purpose, own)), limits, 0)
                .add(new Coroutine<>(own -> new Equivalent(view.list(own), false)), limits, 1)
                .run();
    }

    private Equivalent refine(Bisimilarity bisimilarity, Purpose purpose, Limits limits) {
        DiagramSystem system = diagrams != null ? diagrams : DiagramSystem.of(ordered(limits), limits);
        diagrams = null;
        system.manager.setLimits(limits);
        system.manager.setThreads(purpose == Purpose.COUNTING ? settings.threads() : 1);
        int threads = purpose == Purpose.GAMES ? 1 : settings.threads();
        // Nothing says how the bits of a file of diagrams go with another system's, so games on it are a last resort.
        boolean persistent = purpose != Purpose.GAMES || isEncoded();
        return new Equivalent(DiagramQuotient.of(system, bisimilarity, threads).find(persistent), true);
    }

    private DiagramSystem encode(Limits limits) {
        return OrderSearch.encode(view, settings.allowances().order(), limits);
    }

    private boolean isEncoded() {
        return view.model() instanceof EncodedSystem;
    }
}
