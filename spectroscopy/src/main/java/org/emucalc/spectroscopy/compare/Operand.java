package org.emucalc.spectroscopy.compare;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.lts.Bisimilarity;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.lts.Semantics;
import org.emucalc.spectroscopy.model.EncodedSystem;
import org.emucalc.spectroscopy.model.ProcessReduction;
import org.emucalc.spectroscopy.model.View;
import org.emucalc.spectroscopy.symbolic.Blueprint;
import org.emucalc.spectroscopy.symbolic.DiagramSystem;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;

/** One of the user's systems, listed or as diagrams, whichever suits it. Formulas are confirmed here, unreduced. */
final class Operand {
    /** Up to here listing is quicker than encoding. */
    private static final int SMALL = 30_000;

    /** Up to here a system that does not reduce can still be listed in good time. */
    private static final BigInteger LISTABLE = BigInteger.valueOf(300_000);

    final View view;
    private final EngineChoice choice;
    private final Limits limits;
    private final BigInteger states;
    private @Nullable Lts listed;
    private @Nullable DiagramSystem diagrams;
    private @Nullable Blueprint blueprint;
    private @Nullable Reduction reduction;

    Operand(View view, EngineChoice choice, Limits limits) {
        this.view = view;
        this.choice = choice;
        this.limits = limits;
        if (choice == EngineChoice.AUTO && !isEncoded()) {
            listed = view.list(SMALL, limits).orElse(null);
        }
        if (listed == null && (choice == EngineChoice.EXPLICIT || !hasStructure())) listed = view.list(limits);
        states = listed != null
                ? BigInteger.valueOf(listed.states())
                : diagrams().size(0);
    }

    /** The number of states, with the one that marks lead to if they are listed. */
    BigInteger states() {
        return states;
    }

    boolean isListed() {
        return listed != null;
    }

    /** Whether it has diagrams that are more than its list in binary. */
    boolean hasStructure() {
        return isEncoded() || view.model().rules(limits).isPresent();
    }

    boolean holds(Hml formula) {
        return listed != null
                ? new Semantics(listed, limits).holds(formula, listed.initial())
                : diagrams().holds(formula, 0);
    }

    /** The system to play on if none can be listed. */
    Blueprint reduced() {
        return reduction == null ? diagrams().blueprint() : reduction.blueprint;
    }

    /** The memory that its diagrams take. */
    long bytes() {
        return (diagrams == null ? 0 : diagrams.bytes()) + (reduction == null ? 0 : reduction.bytes());
    }

    /** A listed system with the same verdicts, if there is one already or {@code search} finds one. */
    Optional<Lts> equivalent(Spectrum spectrum, Function<Reduction, Optional<Lts>> search) {
        if (listed != null) return Optional.of(listed);
        if (reduction == null) {
            Bisimilarity bisimilarity = Bisimilarity.soundFor(spectrum);
            Optional<View> smaller = ProcessReduction.of(view, bisimilarity, limits);
            DiagramSystem system =
                    smaller.map(each -> DiagramSystem.of(List.of(each), limits)).orElseGet(this::diagrams);
            reduction = new Reduction(system, bisimilarity);
            // A refinement leaves large tables behind, which should go with it.
            if (smaller.isEmpty()) diagrams = null;
        }
        return search.apply(reduction);
    }

    /** Lists the system itself, if that is allowed and not too much. */
    void listIfPossible() {
        if (listed == null
                && isListable()
                && (reduction == null || reduction.quotient().isEmpty())) {
            listed = view.list(View.MAX_LISTED, limits).orElse(null);
        }
    }

    /** A listed system with the same verdicts, whatever it takes. */
    Lts equivalent(Spectrum spectrum) {
        if (isListable()) {
            Optional<Lts> small = equivalent(spectrum, own -> own.ifSmall(new Effort(limits)));
            if (small.isPresent()) return small.get();
            listIfPossible();
        }
        return equivalent(spectrum, own -> Optional.of(own.finish(limits))).orElseThrow();
    }

    private boolean isListable() {
        return choice == EngineChoice.AUTO && !isEncoded() && states.compareTo(LISTABLE) <= 0;
    }

    private boolean isEncoded() {
        return view.model() instanceof EncodedSystem;
    }

    private DiagramSystem diagrams() {
        if (diagrams == null) {
            diagrams = blueprint == null
                    ? DiagramSystem.of(List.of(view), limits)
                    : DiagramSystem.joint(List.of(blueprint), limits);
            blueprint = diagrams.blueprint();
        }
        return diagrams;
    }
}
