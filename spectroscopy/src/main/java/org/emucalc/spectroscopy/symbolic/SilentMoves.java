package org.emucalc.spectroscopy.symbolic;

import java.util.List;
import org.emucalc.mucalc.engine.diagram.DiagramAlgebra;
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.term.Term;

/**
 * The algebra of a compiled game, in which a whole silent path is one move. Such moves change one register, keep the
 * context and cost nothing, so their part of ECpre is a {@link Closure} and they need no place in the arena.
 */
final class SilentMoves implements EnergyAlgebra<Diagram> {
    private final DiagramAlgebra arena;
    private final Diagram delaying;
    private final Diagram drifting;
    private final Closure best;
    private final Closure worst;

    /** The attacker may move p silently in the positions {@code delaying}, and the defender q in {@code drifting}. */
    SilentMoves(DiagramSystem system, DiagramAlgebra arena, Lattice budgets, Diagram delaying, Diagram drifting) {
        this.arena = arena;
        this.delaying = delaying;
        this.drifting = drifting;
        best = Closure.joining(system, budgets);
        worst = Closure.meeting(system, Layout.Q, budgets);
    }

    /** The defender must end its path with another move in the same round, so a silent cycle is no refuge. */
    @Override
    public Diagram ecpre(List<Term> guards, List<Diagram> functions) {
        Diagram others = arena.ecpre(guards, functions);
        Diagram drifted = drifting.ite(worst.apply(drifting.ite(others, bottom())), others);
        return min(drifted, best.within(delaying, functions.get(0)));
    }

    @Override
    public Diagram top() {
        return arena.top();
    }

    @Override
    public Diagram bottom() {
        return arena.bottom();
    }

    @Override
    public Diagram assertion(Term term) {
        return arena.assertion(term);
    }

    @Override
    public Diagram min(Diagram f, Diagram g) {
        return arena.min(f, g);
    }

    @Override
    public Diagram max(Diagram f, Diagram g) {
        return arena.max(f, g);
    }

    @Override
    public Diagram negate(Diagram f) {
        return arena.negate(f);
    }
}
