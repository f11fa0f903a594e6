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
    private @Nullable Lts quotient;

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
        if (listed == null && quotient == null && effort.isEarly()) {
            // Numbering the classes loses the structure that diagrams live on, so it must be worth it.
            BigInteger worthwhile = states().shiftRight(3).min(BigInteger.valueOf((long) FEW_BLOCKS * effort.scale()));
            int maxBlocks = Math.max(FEW_BLOCKS, worthwhile.intValue());
            quotient = effort.within(slice -> DiagramQuotient.of(requireNonNull(diagrams), spectrum, maxBlocks, slice))
                    .orElse(null);
            if (quotient == null && choice == EngineChoice.AUTO && states().compareTo(LISTABLE) <= 0) {

                listed = view.list(View.MAX_LISTED, limits).orElse(null);
            }
        }
        return Optional.ofNullable(quotient != null ? quotient : listed);
    }

    /** A listed system with the same verdicts, whatever it takes. */
    Lts equivalent(Spectrum spectrum) {
        return equivalent(spectrum, new Effort(limits))
                .orElseGet(() -> DiagramQuotient.of(requireNonNull(diagrams), spectrum, 250_000, limits));
    }
}
