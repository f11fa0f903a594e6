package org.emucalc.mucalc.extract;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.emucalc.mucalc.engine.diagram.DiagramAlgebra;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.eval.Subformula;
import org.emucalc.mucalc.eval.Valuation;
import org.emucalc.mucalc.eval.Watch;
import org.emucalc.mucalc.eval.shortcut.Attractors;
import org.emucalc.mucalc.eval.shortcut.Shortcuts;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.term.Term;

/**
 * The iterates of a formula as a list of wishes, the earliest of each μ first. A system that always takes the first wish
 * that it can afford does at least as well as {@link Ranking} asks, and needs no rank in its memory.
 */
final class Preferences {
    /** A move that satisfies {@code guard} and leaves enough for {@code then}. */
    record Wish(Diagram guard, Diagram then) {}

    private final DiagramAlgebra algebra;
    private final Evaluator<Diagram> evaluator;
    private final Map<Term, Diagram> guards = new HashMap<>();
    private final Set<Wish> wishes = new LinkedHashSet<>();
    private int iterates;

    private Preferences(DiagramAlgebra algebra, PositiveForm formula, Diagram value) {
        this.algebra = algebra;
        evaluator = new Evaluator<>(
                algebra,
                new Valuation<>(formula, value, algebra.scopes()),
                Shortcuts.onPlays(formula.root(), value, algebra.scopes()),
                new Watch<>(value.manager().limits()));
    }

    /** One list for each goal that the system pursues in turn. Winning plays must stay within {@code states}. */
    static List<List<Wish>> of(SolvedGame solved, Diagram states) {
        Objective objective = solved.game().game().objective();
        Diagram top = states.manager().top();
        if (objective instanceof Objective.Safe) return List.of(List.of(new Wish(top, solved.value())));
        PositiveForm formula = new PositiveForm(Attractors.formula(objective));
        Preferences preferences = new Preferences(
                solved.game().algebraWithin(states),
                formula,
                states.ite(solved.value(), states.manager().bottom()));
        // The variable of an outermost ν has the game's value already.
        Subformula root = formula.root();
        Subformula body = root.kind == Subformula.Kind.NU ? root.body() : root;
        List<Subformula> goals =
                objective instanceof Objective.Gr1 gr1 && !gr1.guarantees().isEmpty()
                        ? body.operands.stream().filter(Subformula::isLeast).toList()
                        : List.of(body);
        List<List<Wish>> lists = new ArrayList<>();
        for (Subformula goal : goals) {
            preferences.wishes.clear();
            preferences.collect(goal, top);
            lists.add(List.copyOf(preferences.wishes));
        }
        return lists;
    }

    private void collect(Subformula psi, Diagram guard) {
        switch (psi.kind) {
            case MU -> climb(psi, guard);
            case NU -> {
                evaluator.valuation.bind(psi, evaluator.value(psi));
                collect(psi.body(), guard);
            }
            case OR -> psi.operands.forEach(operand -> collect(operand, guard));
            case AND -> {
                // A named objective conjoins only an assertion and a modality.
                Diagram narrower = guard.and(guard(psi.operands.get(0).terms.get(0)));
                collect(psi.operands.get(1), narrower);
            }
            case SYS -> {
                for (int i = 0; i < psi.terms.size(); i++) {
                    Diagram then = evaluator.value(psi.operands.get(i));
                    if (!then.isBottom()) wishes.add(new Wish(guard.and(guard(psi.terms.get(i))), then));
                }
            }
            default -> {}
        }
    }

    /** Without jumps, since each step of a climb is a move. */
    private void climb(Subformula fixpoint, Diagram guard) {
        Diagram iterate = algebra.bottom();
        while (true) {
            Diagram next = evaluator.body(fixpoint, iterate);
            if (next.equals(iterate)) return;
            guard.manager().limits().check();
            Ranking.requireFew(++iterates);
            collect(fixpoint.body(), guard);
            iterate = next;
        }
    }

    private Diagram guard(Term term) {
        return guards.computeIfAbsent(term, algebra::assertion);
    }
}
