package org.emucalc.spectroscopy.compare;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.lts.Semantics;
import org.emucalc.spectroscopy.model.View;
import org.emucalc.spectroscopy.symbolic.DiagramQuotient;
import org.emucalc.spectroscopy.symbolic.DiagramSystem;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;

/** One of the user's systems, listed or as diagrams, whichever suits it. Formulas are confirmed here, unreduced. */
final class Operand {
    /** Up to here listing is quicker than encoding. */
    private static final int SMALL = 30_000;

    /** Up to here listing is better than a game on diagrams of a system that does not reduce. */
    private static final BigInteger LISTABLE = BigInteger.valueOf(300_000);

    private static final int FEW_BLOCKS = 4096;

    final View view;

    private final EngineChoice choice;
    private final Limits limits;
    private @Nullable Lts listed;
    private @Nullable DiagramSystem diagrams;
    private @Nullable DiagramQuotient refinement;
    private @Nullable Lts quotient;

    /** The quotient is known to have more blocks than this, or to need too much memory for them. */
    private int tooFewBlocks;

    Operand(View view, EngineChoice choice, Limits limits) {
        this.view = view;
        this.choice = choice;
        this.limits = limits;
        if (choice == EngineChoice.AUTO) listed = view.list(SMALL, limits).orElse(null);
        if (listed != null) return;
        if (choice == EngineChoice.EXPLICIT || view.model().rules(limits).isEmpty()) {
            listed = view.list(limits);
        } else {
            diagrams = DiagramSystem.of(List.of(view), limits);
        }
    }

    /** The number of states, with the one that marks lead to if they are listed. */
    BigInteger states() {
        return listed != null
                ? BigInteger.valueOf(listed.states())
                : requireNonNull(diagrams).size(0);
    }

    boolean holds(Hml formula) {
        return listed != null
                ? new Semantics(listed, limits).holds(formula, listed.initial())
                : requireNonNull(diagrams).holds(formula, 0);
    }

    /** A listed system with the same verdicts, if the effort of this round finds one. */
    Optional<Lts> equivalent(Spectrum spectrum, Effort effort) {
        if (listed == null && quotient == null) {
            // Numbering the classes loses the structure that diagrams live on, so it must be worth it.
            BigInteger worthwhile =
                    states().shiftRight(3).min(BigInteger.valueOf((long) FEW_BLOCKS * Math.min(effort.scale(), 16)));
            int maxBlocks = Math.max(FEW_BLOCKS, worthwhile.intValue());
            if (maxBlocks <= tooFewBlocks) return Optional.empty();
            quotient = effort.within(slice -> refinement(spectrum).finish(maxBlocks, slice))
                    .orElse(null);
            if (effort.obstacle().isPresent()) tooFewBlocks = maxBlocks;
            if (quotient == null && choice == EngineChoice.AUTO && states().compareTo(LISTABLE) <= 0) {

                listed = view.list(View.MAX_LISTED, limits).orElse(null);
            }
        }
        return Optional.ofNullable(quotient != null ? quotient : listed);
    }

    /** A listed system with the same verdicts, whatever it takes. */
    Lts equivalent(Spectrum spectrum) {
        return equivalent(spectrum, new Effort(limits))
                .orElseGet(() -> refinement(spectrum).finish(250_000, limits));
    }

    private DiagramQuotient refinement(Spectrum spectrum) {
        if (refinement == null) refinement = new DiagramQuotient(requireNonNull(diagrams), spectrum);
        return refinement;
    }
}
